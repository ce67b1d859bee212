// Blobs as files.
import { randomUUID } from "node:crypto";
import { appendFileSync, mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** The URI of a file in the folder that does not exist yet. */
export function newBlobFile(directory: string): string {
  return pathToFileURL(path.resolve(directory, `${randomUUID()}.blob`)).href;
}

export function appendToBlobFile(uri: string, bytes: Uint8Array): void {
  const file = fileURLToPath(uri);
  mkdirSync(path.dirname(file), { recursive: true });
  appendFileSync(file, bytes);
}

export function removeBlobFile(uri: string): void {
  rmSync(fileURLToPath(uri), { force: true });
}
