// Chromium is the one that CHROMIUM names, or else the one on the PATH.
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

export async function openPage(t) {
  const onPath = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM || onPath.find(existsSync);
  if (!executablePath) throw new Error("Install chromium, or set CHROMIUM to its path.");
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  t.teardown(() => browser.close());
  return browser.newPage();
}
