// GFD.207 §11.1: the byte order mark at the start of a document.
import { preferredName } from "../encodings/names.js";

export type MarkedEncoding = "UTF-8" | "UTF-16" | "UTF-32";

/** The encoding that a mark stands for. */
export type ByteOrderMark = "UTF-8" | "UTF-16BE" | "UTF-16LE" | "UTF-32BE" | "UTF-32LE";

export const markBytes: Readonly<Record<ByteOrderMark, readonly number[]>> = {
  "UTF-8": [0xef, 0xbb, 0xbf],
  "UTF-16BE": [0xfe, 0xff],
  "UTF-16LE": [0xff, 0xfe],
  "UTF-32BE": [0x00, 0x00, 0xfe, 0xff],
  "UTF-32LE": [0xff, 0xfe, 0x00, 0x00],
};

/** Defined for the names that leave room for a mark: not for those that give the byte order themselves. */
export function markedEncoding(name: string): MarkedEncoding | undefined {
  const preferred = preferredName(name);
  return preferred === "UTF-8" || preferred === "UTF-16" || preferred === "UTF-32" ? preferred : undefined;
}

export function marksOf(encoding: MarkedEncoding): ByteOrderMark[] {
  return encoding === "UTF-8" ? [encoding] : [`${encoding}BE`, `${encoding}LE`];
}
