// The encodings of iconv-lite, which loads each one's tables when it is first named.
import iconv from "iconv-lite";
import { SchemaFault } from "../diagnostics/faults.js";
import type { Charset } from "./charset.js";
import { addedCodes, amendments, type Amendments } from "./east-asian.js";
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
  /** The codes that we write ourselves, and a pattern that splits text at their characters. */
  private readonly ownCodes: ReadonlyMap<string, number>;
  private readonly ownCharacters: RegExp | undefined;

  constructor(
    readonly name: string,
    singles: string[],
    private readonly amended: Amendments | undefined,
  ) {
    const added = addedCodes(amended ?? {});
    for (const [character, code] of added) this.meanings.set(code >>> 8, "").set(code, character);
    this.ownCodes = new Map([...added, ...Object.entries(amended?.variants ?? {})]);
    this.ownCharacters = amended && new RegExp(`([${[...this.ownCodes.keys()].join("")}])`);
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
    if (text !== "" && !this.isStandard(bytes)) return null;
    // U+FFFD may be the true meaning, and the GB18030 decoder does not check the range of four bytes.
    const doubtful = text.startsWith("\ufffd") || bytes.length === 4;
    return doubtful && !iconv.encode(text, this.name).equals(bytes) ? null : text;
  }

  unitsAt(units: Uint8Array, at: number, end: number): number {
    for (let length = 1; at + length <= end; length++) {
      const meaning = this.meaningOf(units, at, length);
      if (meaning === "") continue;
      // An unassigned code is malformed as a whole, unless its last byte is an ASCII character.
      const isOneCode = meaning !== null || (this.amended !== undefined && units[at + length - 1] >= 0x80);
      return isOneCode ? length : 1;
    }
    return 0;
  }

  /** Whether all these characters are the standard's own, where iconv-lite has a superset. */
  private isStandard(bytes: Uint8Array): boolean {
    const isStandard = this.amended?.isStandard;
    if (!isStandard) return true;
    for (let at = 0; at < bytes.length; at++) {
      if (!isStandard(bytes[at] > 0x80 ? (bytes[at] << 8) | bytes[++at] : bytes[at])) return false;
    }
    return true;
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
    let next = at;
    for (const piece of this.ownCharacters ? text.split(this.ownCharacters) : [text]) {
      const code = this.ownCodes.get(piece);
      const bytes = code === undefined ? this.encodeByTable(piece, strict) : [code >>> 8, code & 0xff];
      if (bytes === undefined) return -1;
      target.set(bytes, next);
      next += bytes.length;
    }
    return next - at;
  }

  private encodeByTable(text: string, strict: boolean): Uint8Array | undefined {
    const bytes = iconv.encode(text, this.name);
    // An unmappable character becomes "?", whose byte is never part of a longer sequence.
    if (strict && bytes.includes(QUESTION_MARK)) {
      if (bytes.filter((byte) => byte === QUESTION_MARK).length !== text.split("?").length - 1) return undefined;
    }
    return strict && !this.isStandard(bytes) ? undefined : bytes;
  }
}

/** Under the policy "replace", a standard has all of its superset, since data that is labelled so often does. */
function amendmentsOf(name: string, strict: boolean): Amendments | undefined {
  const amended = amendments[name];
  if (!amended?.isStandard) return amended;
  if (!strict) return { ...amended, isStandard: undefined };
  return { ...amended, variants: { ...amended.variants, ...amended.standardVariants } };
}

/** iconv-lite's names, which have no punctuation. */
export function iconvNames(): string[] {
  iconv.getCodec("ascii");
  return Object.keys(iconv.encodings ?? {}).filter((name) => !/^_|utf7|^(base64|hex|binary)$/.test(name));
}

export function iconvCharset(name: string, strict = false): Charset | undefined {
  const key = keyOf(name);
  if (["base64", "hex", "binary"].includes(key) || !iconv.encodingExists(name)) return undefined;
  if (key.includes("utf7")) {
    throw new SchemaFault(`Unsupported encoding ${JSON.stringify(name)}: its characters depend on a shift state`);
  }
  const singles = Array.from({ length: 256 }, (_, byte) => probe(name, Uint8Array.of(byte)));
  return singles.includes("")
    ? new MultiByteCharset(name.toUpperCase(), singles, amendmentsOf(name, strict))
    : new TableCharset({ name, characters: singles.join("") });
}
