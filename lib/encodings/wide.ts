import type { Charset } from "./charset.js";
import { encodeToArray } from "./encode.js";
import { codeList, isHighSurrogate, isLowSurrogate, isSurrogate, REPLACEMENT, stringOfCodes } from "./strings.js";

/** What UTF-16 and UTF-32 have in common. §11: a name that gives no byte order means big-endian. */
abstract class WideCharset implements Charset {
  readonly unitBits = 8;
  readonly alignment = 8;
  readonly bitOrder = undefined;
  readonly selfSynchronizing = false;
  readonly asciiCompatible = false;
  readonly table = undefined;
  protected readonly littleEndian: boolean;

  constructor(
    readonly name: string,
    readonly maxUnits: number,
    readonly fixedUnits: number | undefined,
  ) {
    this.littleEndian = name.endsWith("LE");
  }

  abstract unitsAt(units: Uint8Array, at: number, end: number): number;
  abstract decode(units: Uint8Array, start: number, end: number, strict: boolean): string | undefined;
  abstract encodeInto(text: string, target: Uint8Array, at: number, strict: boolean): number;

  encode(text: string, strict: boolean): Uint8Array | undefined {
    return encodeToArray(this, text, strict);
  }

  protected read16(units: Uint8Array, at: number): number {
    return this.littleEndian ? units[at] | (units[at + 1] << 8) : (units[at] << 8) | units[at + 1];
  }

  protected write16(target: Uint8Array, at: number, code: number): void {
    target[at] = this.littleEndian ? code : code >> 8;
    target[at + 1] = this.littleEndian ? code >> 8 : code;
  }
}

const loneSurrogates = /\p{Surrogate}/gu;

/** §11.2.2: at a fixed width, a surrogate is a character like any other. */
export class Utf16 extends WideCharset {
  constructor(name: string, width: "fixed" | "variable") {
    super(name, 2, width === "fixed" ? 2 : undefined);
  }

  unitsAt(units: Uint8Array, at: number, end: number): number {
    if (end - at < 2) return 0;
    if (this.fixedUnits !== undefined || !isHighSurrogate(this.read16(units, at))) return 2;
    if (end - at < 4) return 0;
    return isLowSurrogate(this.read16(units, at + 2)) ? 4 : 2;
  }

  decode(units: Uint8Array, start: number, end: number, strict: boolean): string | undefined {
    const codes = codeList((end - start) >> 1);
    let surrogates = false;
    for (let i = 0; i < codes.length; i++) {
      codes[i] = this.read16(units, start + 2 * i);
      surrogates ||= isSurrogate(codes[i]);
    }
    const raw = stringOfCodes(codes);
    const variable = this.fixedUnits === undefined;
    const text = variable && surrogates ? raw.replace(loneSurrogates, "\ufffd") : raw;
    const oddByte = (end - start) % 2 === 1;
    if (strict) return oddByte || text !== raw ? undefined : text;
    // A high surrogate and half of its partner are one fragment, already replaced.
    return oddByte && !(variable && isHighSurrogate(raw.charCodeAt(raw.length - 1))) ? `${text}\ufffd` : text;
  }

  encodeInto(text: string, target: Uint8Array, at: number, strict: boolean): number {
    for (let i = 0; i < text.length; i++) {
      let code = text.charCodeAt(i);
      if (isSurrogate(code) && this.fixedUnits === undefined) {
        const high = isHighSurrogate(code);
        if (high ? !isLowSurrogate(text.charCodeAt(i + 1)) : !isHighSurrogate(text.charCodeAt(i - 1))) {
          if (strict) return -1;
          code = REPLACEMENT;
        }
      }
      this.write16(target, at + 2 * i, code);
    }
    return 2 * text.length;
  }
}

export class Utf32 extends WideCharset {
  /** Where the more significant half of a character lies; the other half is at `2 - upper`. */
  private readonly upper = this.littleEndian ? 2 : 0;

  constructor(name: string) {
    super(name, 4, 4);
  }

  unitsAt(_units: Uint8Array, at: number, end: number): number {
    return end - at < 4 ? 0 : 4;
  }

  decode(units: Uint8Array, start: number, end: number, strict: boolean): string | undefined {
    const codes = codeList((end - start) >> 2);
    let isFirstPlane = (end - start) % 4 === 0;
    for (let i = 0; i < codes.length && isFirstPlane; i++) {
      codes[i] = this.read16(units, start + 4 * i + 2 - this.upper);
      isFirstPlane = this.read16(units, start + 4 * i + this.upper) === 0 && !isSurrogate(codes[i]);
    }
    return isFirstPlane ? stringOfCodes(codes) : this.decodeAny(units, start, end, strict);
  }

  private decodeAny(units: Uint8Array, start: number, end: number, strict: boolean): string | undefined {
    const codes: number[] = [];
    for (let at = start; at < end; at += 4) {
      const whole = end - at >= 4;
      const code = whole ? this.read16(units, at + this.upper) * 0x10000 + this.read16(units, at + 2 - this.upper) : 0;
      if (!whole || code > 0x10ffff || isSurrogate(code)) {
        if (strict) return undefined;
        codes.push(REPLACEMENT);
      } else if (code > 0xffff) {
        codes.push(0xd800 + ((code - 0x10000) >> 10), 0xdc00 + (code & 0x3ff));
      } else {
        codes.push(code);
      }
    }
    return stringOfCodes(codes);
  }

  encodeInto(text: string, target: Uint8Array, at: number, strict: boolean): number {
    let next = at;
    for (let i = 0; i < text.length; i++, next += 4) {
      let code = text.codePointAt(i) as number;
      if (code > 0xffff) i++;
      if (isSurrogate(code)) {
        if (strict) return -1;
        code = REPLACEMENT;
      }
      this.write16(target, next + this.upper, code >> 16);
      this.write16(target, next + 2 - this.upper, code & 0xffff);
    }
    return next - at;
  }
}
