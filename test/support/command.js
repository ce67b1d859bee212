// Runs the command `dfdl`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { inCheckout } from "./project.js";

/** The environment is empty, as tap's loaders would add seconds to each start. */
export const start = (cwd, line) =>
  spawn(process.execPath, [inCheckout("dist/cli/main.js"), ...line.split(" ")], { cwd, env: {} });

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
