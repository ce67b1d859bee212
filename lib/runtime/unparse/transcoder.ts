// Text goes from UTF-8 to the units of the commonest encodings with no string between.
import type { Charset } from "../../encodings/index.js";
import { utf8 } from "../../encodings/utf8.js";
import type { Utf8Text } from "../../values/utf8-text.js";

/** In place of a count of units: the text has a character that is left to the charset. */
const DECLINED = -1;

/** In code units or in bytes. With a branch, V8 need not look the property up. */
export const lengthOf = (text: string | Utf8Text): number =>
  typeof text === "string" ? text.length : text.end - text.start;

export class Transcoder {
  private static readonly known = new WeakMap<Charset, Transcoder>();
  /** The code unit of each character of Latin-1, or -1 if it has not just one. */
  readonly latinUnits: Int16Array;
  private readonly isUtf8: boolean;
  /** The bytes of a code unit of UTF-16 or UTF-32, or else 1. */
  readonly width: number;
  private readonly littleEndian: boolean;

  private constructor(private readonly charset: Charset) {
    this.latinUnits = Int16Array.from({ length: 256 }, (_, code) => {
      const units = charset.encode(String.fromCharCode(code), true);
      return units?.length === 1 ? units[0] : -1;
    });
    const [, bits = 8, order] = /^UTF-(16|32)(BE|LE)?$/.exec(charset.name) ?? [];
    this.isUtf8 = charset === utf8;
    this.width = charset.table === undefined ? Number(bits) / 8 : 1;
    this.littleEndian = order === "LE";
  }

  static to(charset: Charset): Transcoder {
    if (!Transcoder.known.has(charset)) Transcoder.known.set(charset, new Transcoder(charset));
    return Transcoder.known.get(charset)!;
  }

  /** Whether the text's own bytes are its units. */
  keeps(text: Utf8Text): boolean {
    return text.isAscii ? this.charset.asciiCompatible : this.isUtf8;
  }

  /**
   * As the charset's own, when that is strict. It needs room for three bytes more.
   * @param view of the target
   */
  encodeInto(text: string | Utf8Text, target: Uint8Array, view: DataView, to: number): number {
    if (typeof text === "string") return this.charset.encodeInto(text, target, to, true);
    const count = this.isUtf8 ? copy(text, view, to) : this.convert(text, view, to);
    return count === DECLINED ? this.charset.encodeInto(text.toString(), target, to, true) : count;
  }

  private convert({ source: { bytes }, start, end }: Utf8Text, target: DataView, to: number): number {
    const { width, littleEndian, latinUnits } = this;
    let at = to;
    for (let from = start; from < end; at += width) {
      let code = bytes[from++];
      if (code >= 0x80) {
        if (code >= 0xf0) return DECLINED;
        if (code < 0xe0) code = ((code & 0x1f) << 6) | (bytes[from++] & 0x3f);
        else code = ((code & 0x0f) << 12) | ((bytes[from++] & 0x3f) << 6) | (bytes[from++] & 0x3f);
      }
      if (width === 4) target.setInt32(at, code, littleEndian);
      else if (width === 2) target.setUint16(at, code, littleEndian);
      else if (code > 0xff || latinUnits[code] < 0) return DECLINED;
      else target.setUint8(at, latinUnits[code]);
    }
    return at - to;
  }
}

function copy({ source: { view }, start, end }: Utf8Text, target: DataView, to: number): number {
  for (let i = 0; start + i < end; i += 4) target.setInt32(to + i, view.getInt32(start + i, true), true);
  return end - start;
}
