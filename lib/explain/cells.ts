// A row in words, for both the terminal and the page. All that is given here is safe to print.
import { printable } from "../diagnostics/errors.js";
import type { Charset } from "../encodings/index.js";
import { LINE, type Explanation } from "./index.js";
import { LONGEST_VALUE, type Row } from "./rows.js";
import type { Value } from "../index.js";

export const hex = (byte: number): string => byte.toString(16).padStart(2, "0");

/** A byte as one narrow character of a single-byte encoding, or else of ASCII. */
export function glyph(byte: number, charset: Charset | undefined): string {
  const character = String.fromCharCode(charset?.table?.[byte] ?? (byte < 0x80 ? byte : 0));
  return /^[ -~\xa1-\xac\xae-\u017f\u0386-\u045f€]$/.test(character) ? character : "·";
}

/** "12", or "12.3" for bit 3 of that byte. In a layer, it has a "+" in front. */
export function offsetOf({ position: { start, layer = 0 } }: Row): string {
  return `${"+".repeat(layer)}${Math.floor(start / 8)}${start % 8 === 0 ? "" : `.${start % 8}`}`;
}

export function sizeOf({ kind, position, end }: Row): string {
  if (end === undefined || kind === "branch") return "";
  const bits = end - position.start;
  return bits % 8 === 0 ? `${bits / 8}` : `${bits} bit${bits === 1 ? "" : "s"}`;
}

export function labelOf({ kind, name, region }: Row): string {
  if (kind === "branch") return printable(`${name} (not taken)`);
  const words = region === "content" ? "hidden" : region?.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return printable([name, words && `(${words})`].filter(Boolean).join(" "));
}

/** Up to `most` of the bytes that the row touches, and whether it has more. */
function bytesOf({ lines }: Explanation, { kind, position }: Row, most: number): { bytes: number[]; more: string } {
  if (kind === "complex" || position.layer || position.start === position.end) return { bytes: [], more: "" };
  const [first, end] = [Math.floor(position.start / 8), Math.ceil(position.end / 8)];
  const offsets = Array.from({ length: Math.min(end - first, most) }, (_, index) => first + index);
  return {
    bytes: offsets.flatMap((at) => lines.get(Math.floor(at / LINE))?.[at % LINE] ?? []),
    more: end - first > most ? "…" : "",
  };
}

/** Hex; or, for a row that shares a byte, bits, with a dot for each that is not its own. */
export function dataOf(explanation: Explanation, row: Row): string {
  const { start, end, leastSignificantBitFirst } = row.position;
  const isWhole = start % 8 === 0 && end % 8 === 0;
  const { bytes, more } = bytesOf(explanation, row, isWhole ? 8 : 2);
  const bitsOf = (byte: number, index: number): string =>
    [...byte.toString(2).padStart(8, "0")]
      .map((digit, place) => {
        const bit = start - (start % 8) + index * 8 + (leastSignificantBitFirst ? 7 - place : place);
        return bit >= start && bit < end ? digit : ".";
      })
      .join("");
  return bytes.map(isWhole ? hex : bitsOf).join(" ") + more;
}

function shown(value: Value | null): string {
  if (value === null) return "nil";
  const text = value instanceof Uint8Array ? Buffer.from(value).toString("hex").toUpperCase() : String(value);
  const start = text.slice(0, LONGEST_VALUE);
  return printable(typeof value === "string" ? JSON.stringify(start) : start) + (start.length < text.length ? "…" : "");
}

/** The value; or for other rows their bytes as text, if they are text in the element's encoding. */
export function valueOf(explanation: Explanation, row: Row): string {
  if (row.value !== undefined) return shown(row.value);
  if (row.reason) return printable(row.reason().replaceAll("\n", "\\n"));
  const { bytes, more } = bytesOf(explanation, row, 40);
  if (row.position.start % 8 !== 0 || row.position.end % 8 !== 0) return "";
  const charset = explanation.charsetOf(row.element);
  const text = charset?.decode(Uint8Array.from(bytes), 0, bytes.length, false) ?? String.fromCharCode(...bytes);
  const isText = charset ? /^(?:[^\p{C}\ufffd]|[\t\r\n\x85])+\ufffd?$/u.test(text) : /^[ -~\t\r\n]+$/.test(text);
  return isText ? printable(JSON.stringify(text)) + more : "";
}

export const rowCount = (count: number): string => `${count.toLocaleString("en")} row${count === 1 ? "" : "s"}`;

export function afterNote({ after }: Explanation): string | undefined {
  if (after === "unparsed") return "the rest was not parsed";
  return after > 0 ? `${rowCount(after)} more; --offset shows another part` : undefined;
}
