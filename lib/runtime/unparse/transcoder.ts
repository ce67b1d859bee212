// Text goes from UTF-8 to the units of the commonest encodings with no string between.
import type { Charset } from "../../encodings/index.js";
import { utf8 } from "../../encodings/utf8.js";
import type { Utf8Text } from "../../values/utf8-text.js";
import { Suspects } from "../text/suspects.js";

// In place of a unit, or of a count of them.
/** There is a character that is left to the charset. */
export const UNSUITED = -1;
/** There is one that may start a delimiter, or need escaping. */
export const SUSPECT = -2;

/** In code units or in bytes. With a branch, V8 need not look the property up. */
export const lengthOf = (text: string | Utf8Text): number =>
  typeof text === "string" ? text.length : text.end - text.start;

export class Transcoder {
  private static readonly known = new WeakMap<Charset, Transcoder>();
  /** The bytes of a code unit of UTF-16 or UTF-32, or else 1. */
  readonly width: number;
  readonly noSuspects = new Suspects([]);
  private readonly littleEndian: boolean;
  /** Each character of Latin-1 in the charset. */
  private readonly latin: readonly (Uint8Array | undefined)[];

  private constructor(private readonly charset: Charset) {
    const [, bits = 8, order] = /^UTF-(16|32)(BE|LE)?$/.exec(charset.name) ?? [];
    this.width = charset.table === undefined ? Number(bits) / 8 : 1;
    this.littleEndian = order === "LE";
    this.latin = Array.from({ length: 256 }, (_, code) => charset.encode(String.fromCharCode(code), true));
  }

  static to(charset: Charset): Transcoder {
    if (!Transcoder.known.has(charset)) Transcoder.known.set(charset, new Transcoder(charset));
    return Transcoder.known.get(charset)!;
  }

  /** For each character of Latin-1: its one code unit, or UNSUITED or SUSPECT. */
  latinUnits(suspects: Suspects): Int16Array {
    return (suspects.latinUnits ??= this.tableFor(suspects));
  }

  /** Whether the text's own bytes are its units. */
  keeps(text: Utf8Text): boolean {
    return text.isAscii ? this.charset.asciiCompatible : this.charset === utf8;
  }

  /**
   * As the charset's own when that is strict, but it gives SUSPECT too. It needs room for three bytes more.
   * @param view of the target
   */
  encodeInto(text: string | Utf8Text, target: Uint8Array, view: DataView, to: number, suspects: Suspects): number {
    let count = UNSUITED;
    if (typeof text !== "string" && this.charset === utf8) count = copy(text, view, to);
    else if (typeof text !== "string" && (count = this.convert(text, view, to, suspects)) !== UNSUITED) return count;
    else count = this.charset.encodeInto(text.toString(), target, to, true);
    const isClear = suspects === this.noSuspects || suspects.next(target, to, to + count, this.width) >= to + count;
    return isClear ? count : SUSPECT;
  }

  private tableFor(suspects: Suspects): Int16Array {
    const { width } = this;
    return Int16Array.from(this.latin, (units, code) => {
      if (units?.length !== width) return UNSUITED;
      if (suspects.next(units, 0, width, width) === 0) return SUSPECT;
      return width === 1 ? units[0] : code;
    });
  }

  private convert(
    { source: { bytes }, start, end }: Utf8Text,
    target: DataView,
    to: number,
    suspects: Suspects,
  ): number {
    const { width, littleEndian } = this;
    const latinUnits = this.latinUnits(suspects);
    let at = to;
    for (let from = start; from < end; at += width) {
      let code = bytes[from++];
      if (code >= 0x80) {
        if (code >= 0xf0) return UNSUITED;
        if (code < 0xe0) code = ((code & 0x1f) << 6) | (bytes[from++] & 0x3f);
        else code = ((code & 0x0f) << 12) | ((bytes[from++] & 0x3f) << 6) | (bytes[from++] & 0x3f);
      }
      const unit = code <= 0xff ? latinUnits[code] : this.wideUnit(code, suspects);
      if (unit < 0) return unit;
      if (width === 4) target.setInt32(at, unit, littleEndian);
      else if (width === 2) target.setUint16(at, unit, littleEndian);
      else target.setUint8(at, unit);
    }
    return at - to;
  }

  /** For a character of the first plane, beyond Latin-1. */
  private wideUnit(code: number, { starts }: Suspects): number {
    const { width } = this;
    if (width === 1) return UNSUITED;
    const firstByte = this.littleEndian ? code & 0xff : code >> (8 * width - 8);
    return starts[firstByte] === 0 ? code : UNSUITED;
  }
}

function copy({ source: { view }, start, end }: Utf8Text, target: DataView, to: number): number {
  for (let i = 0; start + i < end; i += 4) target.setInt32(to + i, view.getInt32(start + i, true), true);
  return end - start;
}
