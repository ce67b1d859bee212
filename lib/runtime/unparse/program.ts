// What a generated unparser offers to the code that runs it.
import type { Pause } from "./blobs.js";
import type { Sites } from "./sites.js";
import type { UnparseState } from "./state.js";

/** What one variant of the unparser is generated for. */
export interface UnparserPlan {
  readonly validate: boolean;
}

export interface UnparserProgram extends Sites {
  run(state: UnparseState): Generator<Pause, void, unknown>;
}
