// From a parser's state to a boundary, and back.
import { CONTEXT } from "../diagnosis/surroundings.js";
import type { ParseState } from "../state.js";
import type { Boundary, Progress } from "./boundaries.js";

/** The reader must be at the start of a byte. */
export function boundaryHere({ data, surroundings }: ParseState, progress: Progress): Boundary {
  const { position, bytes, pos } = data;
  // Lines are counted in whole code units, which are of up to 4 bytes.
  const shown = Math.min(CONTEXT, (pos >>> 5) * 4);
  const before = bytes.slice(pos / 8 - shown, pos / 8);
  const textPosition = surroundings.countedPosition(position - shown * 8);
  return { ...progress, offset: position / 8, before, textPosition };
}

/** From the end of the header, whose events and failures are forgotten. */
export function skipTo({ data, events, diagnosis, surroundings }: ParseState, boundary: Boundary): void {
  diagnosis.clear();
  surroundings.skipTo(boundary.textPosition);
  data.restartAt(boundary.offset * 8, boundary.before);
  events.head = events.n;
}
