// RFC 8259 §7: the characters of a string.
import { isSurrogate } from "../encodings/strings.js";
import { codePointAt, widthOf } from "../values/utf8-characters.js";
import { digitValues, HIGH_BITS, holds, holdsUnusual } from "./byte-window.js";
import { stringOfUnits, unitsFor, type ByteWindow } from "./byte-window.js";

export const QUOTE = 0x22;
export const BACKSLASH = 0x5c;

const plain = new Uint8Array(256).map((_, code) =>
  Number(code >= 0x20 && code < 0x80 && code !== QUOTE && code !== BACKSLASH),
);

/** What each byte stands for after a backslash, or -1. */
const escapes = new Int8Array(256).fill(-1);
for (const [at, letter] of [...'"\\/bfnrt'].entries()) escapes[letter.charCodeAt(0)] = '"\\/\b\f\n\r\t'.charCodeAt(at);

/** Negative unless there are four hexadecimal digits. */
function codeOfDigits(bytes: Uint8Array, at: number): number {
  const high = (digitValues[bytes[at]] << 12) | (digitValues[bytes[at + 1]] << 8);
  return high | (digitValues[bytes[at + 2]] << 4) | digitValues[bytes[at + 3]];
}

function decode(input: ByteWindow, allowsSurrogates: boolean): string {
  const { bytes } = input;
  const units = unitsFor(input.end - input.at);
  let { at } = input;
  let count = 0;
  for (;;) {
    let code = bytes[at];
    if (plain[code] === 1) at++;
    else if (code === BACKSLASH) {
      const isNumbered = bytes[at + 1] === 0x75;
      code = isNumbered ? codeOfDigits(bytes, at + 2) : escapes[bytes[at + 1]];
      if (code < 0) break;
      at += isNumbered ? 6 : 2;
    } else {
      code = codePointAt(bytes, at);
      if (code < 0 || (isSurrogate(code) && !allowsSurrogates)) break;
      at += widthOf(code);
      if (code > 0xffff) {
        units[count++] = 0xd7c0 + (code >> 10);
        code = 0xdc00 | (code & 0x3ff);
      }
    }
    units[count++] = code;
  }
  input.at = at;
  return stringOfUnits(count);
}

/** Reads characters up to the closing quote, or anything that is ill-formed or not all there. */
export function readString(input: ByteWindow, allowsSurrogates: boolean): string {
  const { bytes, view, at: start } = input;
  let at = start;
  for (; ; at += 4) {
    const word = view.getInt32(at, true);
    if ((holdsUnusual(word) | holds(word, QUOTE) | holds(word, BACKSLASH)) & HIGH_BITS) break;
  }
  while (plain[bytes[at]] === 1) at++;
  if (bytes[at] !== QUOTE && at < input.end) return decode(input, allowsSurrogates);
  input.at = at;
  return input.cut(start, at);
}
