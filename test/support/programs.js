// For the tests that start servers. What they start is stopped, and their folder removed, however they end.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A JVM that starts quickly, and binds IPv4 addresses as they are. */
export const jvmFlags = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Djava.net.preferIPv4Stack=true"];

export const scratch = mkdtempSync(join(tmpdir(), "dfdl-servers-"));

const logFile = join(scratch, "log");
const log = openSync(logFile, "a");
/** The `stdio` of a program whose output is shown only if the test fails. */
export const logged = ["ignore", log, log];

const running = new Set();

/** Kills a program and all that it started. */
export function kill(child) {
  if (!running.delete(child)) return;
  try {
    process.kill(-child.pid, "SIGKILL");
  } catch (error) {
    if (error.code !== "ESRCH") throw error;
  }
}

/** Starts a program in a process group of its own. */
export function start(command, args, options) {
  const child = spawn(command, args, { stdio: ["ignore", "inherit", "inherit"], ...options, detached: true });
  if (child.pid !== undefined) running.add(child);
  return child.on("exit", () => kill(child));
}

/** Runs a program that must succeed. */
export async function run(command, args, options) {
  const [status, signal] = await once(start(command, args, options), "exit");
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${status ?? signal}`);
}

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

process.on("exit", (status) => {
  running.forEach(kill);
  if (status !== 0) process.stderr.write(readFileSync(logFile));
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(1));
