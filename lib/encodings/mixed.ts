import type { Charset } from "./charset.js";
import { encodeToArray } from "./encode.js";
import { isControl, SHIFT_IN, SHIFT_OUT } from "./shifts.js";
import { REPLACEMENT } from "./strings.js";

export interface DoubleByteCodes {
  /** By code. A few codes stand for a letter and a combining mark. */
  readonly texts: ReadonlyMap<number, string>;
  readonly codes: ReadonlyMap<string, number>;
}

const SUB = 0x3f;

/** An EBCDIC code page of single-byte and double-byte characters. Text starts and ends in the single-byte state. */
export class MixedCharset implements Charset {
  readonly unitBits = 8;
  readonly alignment = 8;
  readonly fixedUnits = undefined;
  readonly bitOrder = undefined;
  readonly selfSynchronizing = false;
  readonly asciiCompatible = false;
  readonly table = undefined;
  readonly maxUnits = 4;
  readonly name: string;
  private readonly singleCodes = new Map<string, number>();

  constructor(
    readonly singleByte: Charset,
    private readonly doubleByte: DoubleByteCodes,
  ) {
    this.name = singleByte.name;
    singleByte.table!.forEach((character, byte) => {
      const isCharacter = character !== REPLACEMENT && byte !== SHIFT_OUT && byte !== SHIFT_IN;
      if (isCharacter) this.singleCodes.set(String.fromCharCode(character), byte);
    });
  }

  /** A run counts as a whole, with its shift codes. In separated text, that is one character. */
  unitsAt(units: Uint8Array, at: number, end: number): number {
    if (at >= end) return 0;
    if (units[at] !== SHIFT_OUT) return 1;
    let stop = at + 1;
    while (stop < end && !isControl(units[stop])) stop++;
    if (stop === end) return 0;
    return units[stop] === SHIFT_IN ? stop + 1 - at : stop - at;
  }

  decode(units: Uint8Array, start: number, end: number, strict: boolean): string | undefined {
    let text = "";
    for (let at = start; at < end;) {
      let stop = at;
      while (stop < end && units[stop] !== SHIFT_OUT && units[stop] !== SHIFT_IN) stop++;
      text += this.singleByte.decode(units, at, stop, false);
      at = stop + 1;
      if (stop === end || units[stop] === SHIFT_IN) continue;
      for (; at < end && !isControl(units[at]); at++) {
        const isWhole = at + 1 < end && !isControl(units[at + 1]);
        text += (isWhole && this.doubleByte.texts.get((units[at] << 8) | units[++at])) || "\ufffd";
      }
    }
    return strict && text.includes("\ufffd") ? undefined : text;
  }

  encode(text: string, strict: boolean): Uint8Array | undefined {
    return encodeToArray(this, text, strict);
  }

  encodeInto(text: string, target: Uint8Array, at: number, strict: boolean): number {
    const { codes } = this.doubleByte;
    let next = at;
    let inRun = false;
    for (let i = 0; i < text.length;) {
      const pair = text.slice(i, i + 2);
      const character = codes.has(pair) || text.codePointAt(i)! > 0xffff ? pair : text[i];
      const known = this.singleCodes.get(character) ?? codes.get(character);
      if (known === undefined && strict) return -1;
      const code = known ?? SUB;
      const isDouble = code > 0xff;
      if (isDouble !== inRun) target[next++] = isDouble ? SHIFT_OUT : SHIFT_IN;
      if (isDouble) target[next++] = code >>> 8;
      target[next++] = code & 0xff;
      inRun = isDouble;
      i += character.length;
    }
    if (inRun) target[next++] = SHIFT_IN;
    return next - at;
  }
}
