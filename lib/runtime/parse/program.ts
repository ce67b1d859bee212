// What a generated parser offers to the code that runs it.
import type { PAUSE } from "./events.js";
import type { ProgramFacts } from "./program-facts.js";
import type { ParseState } from "./state.js";

/** A generated parser. `run` gives whether the data was well-formed. */
export interface ParserProgram extends ProgramFacts {
  run(state: ParseState, repeat?: boolean): Generator<typeof PAUSE | undefined, boolean>;
  /** Gives what rewrites the final events, from `events.head` up to `ready`, before they are handed over. */
  rewriter?(state: ParseState): (ready: number) => void;
}
