// What a generated unparser offers to the code that runs it.
import type { Pause } from "./blobs.js";
import type { UnparseState } from "./state.js";

/** A term: its place in the schema, and the id of its element less the base of its function. */
export type Site = readonly [file: number, line: number, offset: number];

/** What one variant of the unparser is generated for. */
export interface UnparserPlan {
  readonly validate: boolean;
}

export interface UnparserProgram {
  readonly files: readonly string[];
  readonly sites: readonly Site[];
  run(state: UnparseState): Generator<Pause, void, unknown>;
}
