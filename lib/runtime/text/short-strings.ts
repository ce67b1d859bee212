import type { Reader } from "../parse/reader.js";
import type { Text } from "./text.js";

const BITS = 10;

/** Fixed fields of up to 8 bytes are mostly codes and symbols, which repeat. This remembers those seen lately. */
export class ShortStrings {
  private readonly keys = new Int32Array(2 << BITS);
  private readonly strings = new Array<string | undefined>(1 << BITS).fill(undefined);
  private readonly firstMask: number;
  private readonly secondMask: number;

  constructor(
    private readonly text: Text,
    private readonly length: number,
  ) {
    const mask = (bytes: number): number => (bytes >= 4 ? -1 : bytes <= 0 ? 0 : (1 << (bytes * 8)) - 1);
    this.firstMask = mask(length);
    this.secondMask = mask(length - 4);
  }

  /** As `Text.at`. */
  at(reader: Reader, view: DataView, start: number): string | undefined {
    const first = view.getInt32(start, true) & this.firstMask;
    const second = view.getInt32(start + 4, true) & this.secondMask;
    const slot = Math.imul(first ^ Math.imul(second, 0x85ebca6b), 0x9e3779b1) >>> (32 - BITS);
    const known = this.strings[slot];
    const { keys } = this;
    if (keys[slot * 2] === first && keys[slot * 2 + 1] === second && known !== undefined) return known;
    return this.learn(reader, start, slot, first, second);
  }

  private learn(reader: Reader, start: number, slot: number, first: number, second: number): string | undefined {
    const string = this.text.at(reader, start, start + this.length);
    // With shift codes, the same bytes can mean other text.
    if (this.text.coding.shifts) return string;
    // Each replacement is counted where it is decoded.
    if (string === undefined || (reader.hasReplaced && string.includes("\ufffd"))) return string;
    this.keys[slot * 2] = first;
    this.keys[slot * 2 + 1] = second;
    return (this.strings[slot] = string);
  }
}
