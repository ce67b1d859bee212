import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

/** Starts Node. `peak` gives its peak resident memory in MB once it ends, and rejects if it fails. */
export function startMeasured(args) {
  const preload = new URL("report-memory.js", import.meta.url).href;
  const child = spawn(process.execPath, ["--import", preload, ...args], { stdio: ["pipe", "pipe", "pipe", "pipe"] });
  const peak = Promise.all([once(child, "close"), text(child.stderr), text(child.stdio[3])]).then(
    ([[status, signal], errors, bytes]) => {
      if (status !== 0) throw new Error(`exit ${status ?? signal}: ${errors.replace(/\s+/g, " ").slice(0, 300)}`);
      return Number(bytes) / 1e6;
    },
  );
  return { stdin: child.stdin, stdout: child.stdout, peak };
}

/** The arguments that make Node run `dfdl parse` or `dfdl unparse` on a workload. */
export function dfdlCommand(command, { schema, root, includePaths = [], tunables = {}, repeat }) {
  return [
    fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url)),
    ...[command, "-s", schema, "-r", root],
    ...includePaths.flatMap((path) => ["--include-path", path]),
    ...Object.entries(tunables).flatMap(([name, value]) => ["-T", `${name}=${value}`]),
    ...(repeat ? ["--stream"] : []),
  ];
}
