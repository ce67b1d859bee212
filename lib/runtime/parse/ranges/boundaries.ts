// Data is split at the boundaries between the occurrences of one array. The same generated loop serves to find the
// boundaries, and to parse from one to the next.
import type { TextPosition } from "../diagnosis/surroundings.js";

/** How far the array's loop has come. */
export interface Progress {
  /** Of the occurrence that comes next, from 1. Absent occurrences count. */
  readonly ordinal: number;
  /** The occurrences that were accepted, and those that `recover` rejected. */
  readonly count: number;
  readonly rejected: number;
}

/** A place from which a parser can go on. */
export interface Boundary extends Progress {
  /** In bytes from the start of the data. */
  readonly offset: number;
  /** The few bytes before it, which an error may show, and where in the text they start. */
  readonly before: Uint8Array;
  readonly textPosition: TextPosition | undefined;
}

/** What a parser needs to start amid the data. `header` is all that it looks at before it comes to the array. */
export interface Start {
  readonly boundary: Boundary;
  readonly header: Uint8Array;
}

/** What the compiler knows of the array. */
export interface ArrayFacts {
  /** The most occurrences that there can be. */
  readonly most: number;
  /** After this many, a parser may start at a guessed boundary: it need not know which occurrence comes there. */
  readonly guessableAfter: number;
  /** The bits of each occurrence, if that is fixed. */
  readonly fixedBits: number | undefined;
  /** The bits at the end of the data that could pass for occurrences, and not be any. */
  readonly doubtfulBits: number;
}

/** What generated code knows as `p.boundaries`. */
export interface Boundaries {
  /** The position from which the loop is to call `reach`. */
  readonly next: number;
  /** Where `enter` has moved to. */
  readonly progress: Progress;
  /** Whether the parser has come to where it was to stop. */
  readonly hasStopped: boolean;
  /** Whether it is going over the data before the array again, for what the occurrences need of it. */
  readonly isInHeader: boolean;
  /** At the start of the array. True if it has moved the reader to a later occurrence. */
  enter(facts: ArrayFacts): boolean;
  /** Before an occurrence. True if the parser is to stop. */
  reach(ordinal: number, count: number, rejected: number): boolean;
  /** The parser can go no further. It throws if that is too soon. */
  finish(): void;
}

export const AT_START: Progress = { ordinal: 1, count: 0, rejected: 0 };
