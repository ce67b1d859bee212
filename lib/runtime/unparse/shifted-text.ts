// Fitting text to a length, in an encoding with shift codes. They take room, and neighbours share them.
import { joined, SHIFT_OUT } from "../../encodings/shifts.js";
import type { Tape } from "./tape.js";

/** A double-byte character, in separated text. */
const DOUBLE = 4;

export const isDoubleByte = (character: Uint8Array): boolean => character.length === DOUBLE;

/**
 * The most of some separated text that takes no more than `room` bytes once it is joined.
 * @param starts where each character starts
 */
export function truncateShifted(text: Uint8Array, starts: number[], keeps: "left" | "right", room: number): Uint8Array {
  let kept = 0;
  let inRun = false;
  for (const start of keeps === "left" ? starts : starts.toReversed()) {
    const isDouble = text[start] === SHIFT_OUT;
    const units = isDouble ? DOUBLE : 1;
    room -= isDouble && inRun ? 2 : units;
    if (room < 0) break;
    kept += units;
    inRun = isDouble;
  }
  return keeps === "left" ? text.subarray(0, kept) : text.subarray(text.length - kept);
}

/** Separated text between double-byte pad characters. */
export class DoubleBytePadding {
  /** @param onLeft how many of so many pad characters go before the text */
  constructor(
    private readonly text: Uint8Array,
    private readonly pad: Uint8Array,
    private readonly onLeft: (pads: number) => number,
  ) {}

  /** The bytes that it takes with so many pad characters. */
  size(pads: number): number {
    const { nearest, moreLeft, moreRight } = this.parts(pads);
    return nearest.length + 2 * (moreLeft + moreRight);
  }

  mostPads(room: number): number {
    let pads = Math.floor((room - this.size(0)) / 2);
    while (pads > 0 && this.size(pads) > room) pads--;
    return pads;
  }

  write(tape: Tape, pads: number): void {
    const { nearest, moreLeft, moreRight } = this.parts(pads);
    if (nearest.length < 2) return tape.units(nearest, nearest.length, 8);
    // The further pad characters go just within the first and the last shift code.
    const bare = this.pad.subarray(1, 3);
    tape.units(nearest, 1, 8);
    tape.repeat(bare, moreLeft, 8);
    tape.units(nearest.subarray(1), nearest.length - 2, 8);
    tape.repeat(bare, moreRight, 8);
    tape.units(nearest.subarray(-1), 1, 8);
  }

  /** The text joined with the nearest pad character on each side, and how many more there are. */
  private parts(pads: number): { nearest: Uint8Array; moreLeft: number; moreRight: number } {
    const left = this.onLeft(pads);
    const right = pads - left;
    const first = (count: number): Iterable<number> => (count > 0 ? this.pad : []);
    const nearest = joined(Uint8Array.from([...first(left), ...this.text, ...first(right)]));
    return { nearest, moreLeft: Math.max(0, left - 1), moreRight: Math.max(0, right - 1) };
  }
}
