// The lengths of parsed elements, for dfdl:valueLength and dfdl:contentLength.
import { Measure } from "../retained.js";
import type { Coding } from "../text/coding.js";
import type { Text } from "../text/text.js";
import type { Reader } from "./reader.js";

/** §18.5.3, for the text in the next `bits` bits. */
export function measureText(reader: Reader, bits: number, text: Text): Measure {
  const { coding } = text;
  const window = reader.window.over(coding, bits);
  const { units, start, end } = window;
  const from = text.trimStart(units, start, end);
  const to = text.trimEnd(units, from, coding.wholeCharacters(units, from, end));
  const characters = [coding.countCharacters(units, from, to), coding.countCharacters(units, start, end)];
  return new Measure(window.bitsIn(to - start) - window.bitsIn(from - start), bits, ...characters);
}

/** §18.5.3, for a complex element whose content began at `start`, and which ends here. */
export function measureComplex(reader: Reader, start: number, valueBits: number, coding: Coding | undefined): Measure {
  const end = reader.position;
  const characters = (bits: number): number | undefined => {
    if (coding === undefined) return undefined;
    if (coding.characterBits !== undefined) return Math.floor(bits / coding.characterBits);
    reader.seek(start);
    const { units, start: from, end: to } = reader.window.over(coding, bits);
    reader.seek(end);
    return coding.countCharacters(units, from, to);
  };
  return new Measure(valueBits, end - start, characters(valueBits), characters(end - start));
}
