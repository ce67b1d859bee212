// A command's input and output.
import { createWriteStream, openSync, rmSync, statSync } from "node:fs";
import { chmod, open, realpath, rename, stat } from "node:fs/promises";
import path from "node:path";
import type { Readable, Writable } from "node:stream";
import { onInterrupt, UsageError } from "./exit.js";

export interface Input {
  readonly stream: Readable;
  /** In bytes, where it is known. */
  readonly size?: number;
}

export async function openInput(file: string | undefined): Promise<Input> {
  if (file === undefined || file === "-") return { stream: process.stdin };
  const stats = await stat(file).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ENOENT" ? new UsageError(`there is no file ${file}`) : error;
  });
  if (stats.isDirectory()) throw new UsageError(`${file} is a folder`);
  return { stream: (await open(file)).createReadStream(), size: stats.isFile() ? stats.size : undefined };
}

/** Keeps the file that a flag names for writing from being one of the others. */
export function refuseSameFile(flag: string, file: string | undefined, ...others: (string | undefined)[]): void {
  const identity = (name: string): string => {
    const stats = statSync(name, { bigint: true, throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.dev}:${stats.ino}` : path.resolve(name);
  };
  const same = others.find((other) => file !== undefined && other !== undefined && identity(other) === identity(file));
  if (same !== undefined) throw new UsageError(`${flag} would write over ${same}`);
}

/**
 * Has `write` fill a file, or standard output, and end it. A regular file is written under another name and renamed
 * once it is whole, so that a failure or a signal leaves what was there before.
 */
export async function withOutput(file: string | undefined, write: (output: Writable) => Promise<void>): Promise<void> {
  if (file === undefined || file === "-") return write(process.stdout);
  const existing = await stat(file).catch(() => undefined);
  if (existing !== undefined && !existing.isFile()) return write(createWriteStream(file));
  const target = existing === undefined ? file : await realpath(file);
  const temporary = path.join(path.dirname(target), `.dfdl-${crypto.randomUUID()}.part`);
  const remove = (): void => rmSync(temporary, { force: true });
  const stopWatching = onInterrupt(remove);
  try {
    let fd: number;
    try {
      fd = openSync(temporary, "wx", existing?.mode);
    } catch (error) {
      throw new UsageError(`cannot write ${file}: ${(error as Error).message.split(",")[0]}`);
    }
    await write(createWriteStream(temporary, { fd }));
    if (existing !== undefined) await chmod(temporary, existing.mode);
    await rename(temporary, target);
  } finally {
    remove();
    stopWatching();
  }
}
