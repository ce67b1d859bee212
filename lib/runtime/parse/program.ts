// What a generated parser offers to the code that runs it.
import type { ElementEncodings } from "./element-encodings.js";
import type { Site } from "./sites.js";
import type { ParseState } from "./state.js";

/** What a generated parser yields when it has enough events. Otherwise it yields nothing, to wait for data. */
export const PAUSE = 1;

/** A generated parser. `run` gives whether the data was well-formed. */
export interface ParserProgram {
  readonly sites: readonly Site[];
  /** The most arrays that lie one within another. */
  readonly arrayDepth: number;
  /** Of a format that is text, whose errors give a line and a column. */
  readonly textEncoding?: string;
  readonly encodings?: ElementEncodings;
  run(state: ParseState, repeat?: boolean): Generator<typeof PAUSE | undefined, boolean>;
  /** Gives what rewrites the final events, from `events.head` up to `ready`, before they are handed over. */
  rewriter?(state: ParseState): (ready: number) => void;
}
