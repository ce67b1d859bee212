// What the name of a file leads to, and whether two names lead to one file.
import { fstatSync, lstatSync, readlinkSync, realpathSync, statSync, type BigIntStats } from "node:fs";
import path from "node:path";
import { UsageError } from "../exit.js";

/** A path, or a descriptor that the command was started with. */
export type FileName = string | number;

export const STDIN = 0;
export const STDOUT = 1;

const MOST_LINKS = 40;

export function describeFile(file: FileName): string {
  if (typeof file === "string") return file;
  return ["standard input", "standard output", "standard error"][file] ?? `/dev/fd/${file}`;
}

/** The file of an argument, where "-" or none means the standard stream. */
export function fileOr(standard: number, name: string | undefined): FileName {
  return name === undefined || name === "-" ? standard : name;
}

function realFolder(folder: string): string | undefined {
  try {
    return realpathSync.native(folder);
  } catch {
    return undefined;
  }
}

/**
 * Follows links, even to a file that does not exist yet. A name such as /dev/stdout gives its descriptor: to open that
 * anew would lose its position, and whether it appends. A name that leads nowhere is left for `open` to refuse.
 */
export function followLinks(file: FileName): FileName {
  if (typeof file === "number") return file;
  for (let name = file, links = 0; links < MOST_LINKS; links++) {
    const folder = realFolder(path.dirname(name));
    if (folder === undefined) return name;
    const base = path.basename(name);
    if (/^\d+$/.test(base) && folder === realFolder("/dev/fd")) return Number(base);
    const real = path.join(folder, base);
    if (!lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) return real;
    const target = readlinkSync(real);
    // `path.join` would take ".." out, though a link may come before it.
    name = path.isAbsolute(target) ? target : folder + path.sep + target;
  }
  return file;
}

/** Undefined for a terminal, a socket or /dev/null, where what is written does not replace what is read. */
function identify(file: FileName): { key: string; isPipe: boolean } | undefined {
  let stats: BigIntStats | undefined;
  try {
    const options = { bigint: true, throwIfNoEntry: false } as const;
    stats = typeof file === "number" ? fstatSync(file, options) : statSync(file, options);
  } catch {
    return undefined;
  }
  if (stats === undefined) return { key: String(followLinks(file)), isPipe: false };
  if (!stats.isFile() && !stats.isFIFO() && !stats.isBlockDevice()) return undefined;
  // Windows gives no number to a pipe.
  return stats.ino === 0n ? undefined : { key: `${stats.dev}:${stats.ino}`, isPipe: stats.isFIFO() };
}

export interface NamedOutput {
  readonly file: FileName;
  /** What asked for it, such as its flag. */
  readonly label: string;
}

export function namedOutput(flag: string, file: FileName): NamedOutput {
  return { file, label: typeof file === "number" ? describeFile(file) : flag };
}

/** Refuses an output that is also an input, or another output, by whatever name or link. */
export function refuseOverwriting(inputs: readonly FileName[], outputs: readonly NamedOutput[]): void {
  const taken = new Map(inputs.map((file) => [identify(file)?.key, describeFile(file)]));
  for (const { file, label } of outputs) {
    const identity = identify(file);
    if (identity === undefined) continue;
    const other = taken.get(identity.key);
    if (other !== undefined) throw new UsageError(`${label} would write over ${other}`);
    // Outputs may share a pipe, as they do after 2>&1.
    if (!identity.isPipe) taken.set(identity.key, describeFile(file));
  }
}
