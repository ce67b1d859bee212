// Blobs as files.
import { appendFileSync, closeSync, mkdirSync, openSync, readSync, realpathSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { quote } from "../diagnostics/errors.js";
import { ProcessingFault } from "../diagnostics/faults.js";

const PIECE_BYTES = 64 * 1024;

/** The URI of a file in the folder that does not exist yet. */
export function newBlobFile(directory: string): string {
  return pathToFileURL(path.resolve(directory, `${crypto.randomUUID()}.blob`)).href;
}

export function appendToBlobFile(uri: string, bytes: Uint8Array): void {
  const file = fileURLToPath(uri);
  mkdirSync(path.dirname(file), { recursive: true });
  appendFileSync(file, bytes);
}

export function removeBlobFile(uri: string): void {
  rmSync(fileURLToPath(uri), { force: true });
}

function* piecesOf(file: string, uri: string): Generator<Uint8Array> {
  const buffer = new Uint8Array(PIECE_BYTES);
  const descriptor = reading(uri, () => openSync(file, "r"));
  try {
    for (let count; (count = reading(uri, () => readSync(descriptor, buffer))) > 0;) yield buffer.subarray(0, count);
  } finally {
    closeSync(descriptor);
  }
}

function reading<Result>(uri: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    throw new ProcessingFault(`the blob ${quote(uri)} cannot be read (${(cause as { code?: string }).code})`, {
      cause,
    });
  }
}

function isWithin(directory: string, file: string): boolean {
  const relative = path.relative(directory, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** In a path every character is itself. A URL is refused if a part of it would be no part of the file's name. */
function fileNamed(directory: string, uri: string): string {
  if (!/^file:/i.test(uri)) return path.resolve(directory, uri);
  if (/[?#\t\n\r]/.test(uri))
    throw new ProcessingFault(`the blob ${quote(uri)} is a URL, in which "?", "#" and control characters need escapes`);
  return reading(uri, () => fileURLToPath(new URL(uri, pathToFileURL(directory + path.sep))));
}

/** A file in the folder, links followed, by its URL or its path from there. Each piece lasts until the next. */
export function readBlobFile(directory: string, uri: string): { size: number; pieces: Iterable<Uint8Array> } {
  const given = path.resolve(directory);
  const real = reading(uri, () => realpathSync(given));
  const named = fileNamed(given, uri);
  // The name is checked first, so that an error does not tell whether a file exists elsewhere.
  const file = isWithin(given, named) || isWithin(real, named) ? reading(uri, () => realpathSync(named)) : undefined;
  if (file === undefined || !isWithin(real, file)) {
    throw new ProcessingFault(`the blob ${quote(uri)} is outside the folder of blobs, ${quote(directory)}`);
  }
  const status = reading(uri, () => statSync(file));
  if (!status.isFile()) throw new ProcessingFault(`the blob ${quote(uri)} is not a file`);
  return { size: status.size, pieces: piecesOf(file, uri) };
}
