// The text of a copybook, whatever it was saved as.
import { charsetNamed } from "../../encodings/index.js";

const CARD_COLUMNS = 80;

function decodeAs(encoding: string, bytes: Uint8Array, strict = false): string | undefined {
  return charsetNamed(encoding).decode(bytes, 0, bytes.length, strict);
}

function countOf(bytes: Uint8Array, test: (byte: number, at: number) => boolean): number {
  return bytes.filter(test).length;
}

/** A member that came from a mainframe unconverted has no line ends, but 80 columns to each line. */
function fromEbcdic(bytes: Uint8Array): string {
  const text = decodeAs("IBM037", bytes)!;
  return /[\n\x85]/.test(text)
    ? text.replaceAll("\x85", "\n")
    : text.replace(RegExp(`.{${CARD_COLUMNS}}`, "g"), "$&\n");
}

/** COBOL is mostly ASCII characters and many spaces, which tells the encodings apart without a byte order mark. */
export function decodeCopybook(bytes: Uint8Array): string {
  const zerosAt = (parity: number): number => countOf(bytes, (byte, at) => byte === 0 && at % 2 === parity);
  const [highFirst, highLast] = [0, 1].map((parity) => zerosAt(parity) > bytes.length / 4);
  if (highFirst && highLast) return decodeAs(bytes[0] === 0 ? "UTF-32BE" : "UTF-32LE", bytes)!;
  if (highFirst || highLast) return decodeAs(highFirst ? "UTF-16BE" : "UTF-16LE", bytes)!;
  if (countOf(bytes, (byte) => byte === 0x40) > countOf(bytes, (byte) => byte === 0x20)) return fromEbcdic(bytes);
  return decodeAs("UTF-8", bytes, true) ?? decodeAs("ISO-8859-1", bytes)!;
}
