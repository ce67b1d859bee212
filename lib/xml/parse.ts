import { decodeXml, XmlDecoder } from "./decoder.js";
import { XmlError } from "./errors.js";
import { GeneralReader } from "./general-reader.js";
import type { XmlElement } from "./tree.js";
import { TreeBuilder, type DepthLimit } from "./tree-builder.js";
import { UsualReader } from "./usual-reader.js";

const defaultDepthLimit: DepthLimit = { depth: 1000, name: "of 1000 elements" };

/** The line of the first bytes that cannot be decoded. In UTF-16 and UTF-32, it is near enough. */
function undecodableLine(bytes: Uint8Array): number {
  const decoder = new XmlDecoder();
  let line = 1;
  try {
    for (let start = 0, end; start < bytes.length; start = end) {
      end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
      line += decoder.write(bytes.subarray(start, end)).split("\n").length - 1;
    }
  } catch {
    return line;
  }
  return line;
}

/** As `decodeXml`, with the file and line in its errors. */
export function decodeXmlFile(source: Uint8Array | string, file: string): string {
  try {
    return decodeXml(source);
  } catch (error) {
    if (!(error instanceof XmlError) || typeof source === "string") throw error;
    throw new XmlError(error.detail, { file, line: undecodableLine(source) });
  }
}

/** Parses a whole document and gives its root element. Throws an `XmlError` or `LimitError` with the file and line. */
export function parseXml(source: Uint8Array | string, file: string, limit = defaultDepthLimit): XmlElement {
  const document = { file, text: decodeXmlFile(source, file) };
  const newTree = (): TreeBuilder => new TreeBuilder(document, limit);
  return new UsualReader(newTree()).read() ?? new GeneralReader(newTree()).read();
}
