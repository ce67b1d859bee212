// Where a command writes. Each write is whole, or else fails with a message that names the file.
import { closeSync, fstatSync, openSync, statSync, writeSync } from "node:fs";
import { cannot, isSystemError, UsageError } from "../exit.js";
import { describeFile, followLinks, STDOUT, type FileName } from "./names.js";

export interface Output {
  readonly isTerminal: boolean;
  write(chunk: Uint8Array | string): Promise<void>;
  /** The output is whole. Only now does a regular file change. */
  commit(): Promise<void>;
  /** Comes last, whether or not there was a commit. */
  close(): void;
}

/** The same for any kind of file, with the system's own errors. */
export interface Sink {
  readonly isTerminal?: boolean;
  write(bytes: Uint8Array): void | Promise<void>;
  commit?(): void | Promise<void>;
  close?(): void;
}

/** The reader of an output has gone. */
export class ClosedPipe extends UsageError {}

/** The reader of the main output may have had enough, as `head` does. */
export function allowClosedPipe(error: unknown): void {
  if (!(error instanceof ClosedPipe)) throw error;
}

const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

/** The system may write only a part, and tells why at the next attempt. */
export function writeAll(fd: number, bytes: Uint8Array, position?: number): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(fd, bytes, done, bytes.length - done, position === undefined ? null : position + done);
    } catch (error) {
      if (!isSystemError(error) || error.code !== "EAGAIN") throw error;
      Atomics.wait(neverSignalled, 0, 0, 1);
    }
  }
}

/** `process.stdout` waits well on a pipe or a terminal, but takes a short write to a file for a whole one. */
function descriptorSink(fd: number): Sink {
  const stats = fstatSync(fd);
  if (fd !== STDOUT || stats.isFile() || stats.isBlockDevice()) return { write: (bytes) => writeAll(fd, bytes) };
  const stdout = process.stdout.on("error", () => {});
  return {
    isTerminal: stdout.isTTY,
    write: (bytes) =>
      new Promise((resolve, reject) => stdout.write(bytes, (error) => (error ? reject(error) : resolve()))),
  };
}

async function openSink(file: FileName): Promise<Sink> {
  const target = followLinks(file);
  if (typeof target === "number") return descriptorSink(target);
  const name = String(file);
  const existing = statSync(name, { throwIfNoEntry: false });
  const mayBeRegular = existing?.isFile() ?? !/(^|\/)$/.test(name);
  if (mayBeRegular) return new (await import("./whole-file.js")).WholeFile(target, existing);
  const fd = openSync(name, "w");
  return { write: (bytes) => writeAll(fd, bytes), close: () => closeSync(fd) };
}

export async function openOutput(file: FileName): Promise<Output> {
  async function attempt<Result>(action: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await action();
    } catch (error) {
      const failure = cannot("write", describeFile(file), error);
      throw isSystemError(error) && error.code === "EPIPE" ? new ClosedPipe(failure.message) : failure;
    }
  }
  const sink = await attempt(() => openSink(file));
  return {
    isTerminal: sink.isTerminal ?? false,
    write: (chunk) => attempt(() => sink.write(typeof chunk === "string" ? Buffer.from(chunk) : chunk)),
    commit: () => attempt(() => sink.commit?.()),
    close: () => sink.close?.(),
  };
}

/** Has `fill` write an output, and commits it if that succeeds. */
export async function withOutput(file: FileName, fill: (output: Output) => Promise<void>): Promise<void> {
  const output = await openOutput(file);
  try {
    await fill(output);
    await output.commit();
  } finally {
    output.close();
  }
}
