// The encodings of iconv-lite, which loads each one's tables when it is first named.
import iconv from "iconv-lite";
import { SchemaFault } from "../diagnostics/faults.js";
import type { Charset } from "./charset.js";
import { encodeToArray } from "./encode.js";
import { keyOf } from "./names.js";
import { asciiString } from "./strings.js";
import { TableCharset } from "./table.js";

const QUESTION_MARK = 0x3f;

/** What a fresh decoder makes of some bytes: "" while it waits for more. */
function probe(name: string, bytes: Uint8Array): string {
  return iconv.getDecoder(name, { stripBOM: false }).write(bytes as Buffer);
}

/** iconv-lite does not tell where characters end, so we ask it about one sequence at a time and keep the answers. */
class MultiByteCharset implements Charset {
  readonly unitBits = 8;
  readonly alignment = 8;
  readonly fixedUnits = undefined;
  readonly bitOrder = undefined;
  readonly selfSynchronizing = false;
  readonly table = undefined;
  readonly maxUnits = 4;
  readonly asciiCompatible: boolean;
  /** `meaningOf` each sequence of one or two bytes seen so far. A pair's first byte is never 0, so keys differ. */
  private readonly meanings = new Map<number, string | null>();

  constructor(
    readonly name: string,
    singles: string[],
  ) {
    this.asciiCompatible = singles.every((text, byte) => byte >= 0x80 || text === String.fromCharCode(byte));
  }

  /** The text of exactly these bytes, "" if they only begin a character, or null if they are malformed. */
  private meaningOf(units: Uint8Array, at: number, length: number): string | null {
    if (length > 2) return this.ask(units.subarray(at, at + length));
    const key = length === 1 ? units[at] : (units[at] << 8) | units[at + 1];
    let meaning = this.meanings.get(key);
    if (meaning === undefined) this.meanings.set(key, (meaning = this.ask(units.subarray(at, at + length))));
    return meaning;
  }

  private ask(bytes: Uint8Array): string | null {
    const text = probe(this.name, bytes);
    // U+FFFD may be the true meaning, and the GB18030 decoder does not check the range of four bytes.
    const doubtful = text.startsWith("\ufffd") || bytes.length === 4;
    return doubtful && !iconv.encode(text, this.name).equals(bytes) ? null : text;
  }

  unitsAt(units: Uint8Array, at: number, end: number): number {
    for (let length = 1; at + length <= end; length++) {
      const meaning = this.meaningOf(units, at, length);
      if (meaning !== "") return meaning === null ? 1 : length;
    }
    return 0;
  }

  decode(units: Uint8Array, start: number, end: number, strict: boolean): string | undefined {
    const ascii = this.asciiCompatible ? asciiString(units, start, end) : undefined;
    if (ascii !== undefined) return ascii;
    let text = "";
    for (let at = start; at < end;) {
      const length = this.unitsAt(units, at, end) || end - at;
      const meaning = this.meaningOf(units, at, length);
      if (!meaning && strict) return undefined;
      text += meaning || "\ufffd";
      at += length;
    }
    return text;
  }

  encode(text: string, strict: boolean): Uint8Array | undefined {
    return encodeToArray(this, text, strict);
  }

  encodeInto(text: string, target: Uint8Array, at: number, strict: boolean): number {
    const bytes = iconv.encode(text, this.name);
    // An unmappable character becomes "?", whose byte is never part of a longer sequence.
    if (strict && bytes.includes(QUESTION_MARK)) {
      if (bytes.filter((byte) => byte === QUESTION_MARK).length !== text.split("?").length - 1) return -1;
    }
    target.set(bytes, at);
    return bytes.length;
  }
}

export function iconvCharset(name: string): Charset | undefined {
  const key = keyOf(name);
  if (["base64", "hex", "binary"].includes(key) || !iconv.encodingExists(name)) return undefined;
  if (key.includes("utf7")) {
    throw new SchemaFault(`Unsupported encoding ${JSON.stringify(name)}: its characters depend on a shift state`);
  }
  const singles = Array.from({ length: 256 }, (_, byte) => probe(name, Uint8Array.of(byte)));
  return singles.includes("")
    ? new MultiByteCharset(name.toUpperCase(), singles)
    : new TableCharset({ name, characters: singles.join("") });
}
