// Runs the command `dfdl`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { inCheckout } from "./project.js";

const main = inCheckout("dist/cli/main.js");

/** tap gives its loaders to every child, where they cost time and catch signals. `env -i` takes them out again. */
export const start = (cwd, line, stdio = "pipe") =>
  spawn("env", ["-i", process.execPath, main, ...line.split(" ")], { cwd, stdio });

export async function finish(child) {
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => (output[name] += chunk));
  const [status, signal] = await once(child, "close");
  return { status, signal, ...output };
}

export function dfdl(cwd, line, input = "") {
  const child = start(cwd, line);
  child.stdin.on("error", () => {}).end(input);
  return finish(child);
}

/** Runs a script of the POSIX shell, in which `dfdl` is the command. tap's loaders, which write files, are left out. */
export function shell(cwd, script) {
  const env = { PATH: process.env.PATH, NODE: process.execPath, MAIN: main };
  const stdio = ["ignore", "pipe", "pipe"];
  return finish(
    spawn("sh", ["-c", `unset NODE_OPTIONS\ndfdl() { "$NODE" "$MAIN" "$@"; }\n${script}`], { cwd, env, stdio }),
  );
}
