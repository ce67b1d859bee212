// Preloaded with --import: writes the process's peak resident memory, in bytes, to descriptor 3 as it exits.
import { existsSync, readFileSync, writeSync } from "node:fs";

process.on("exit", () => {
  // On Linux, maxRSS starts from that of the parent process, and VmHWM does not.
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  const kibibytes = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  writeSync(3, String(kibibytes * 1024));
});
