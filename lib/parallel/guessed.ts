// Ranges whose bounds are guessed, so that no thread has to step over all the records first. Each is parsed as if it
// had the index of the first of them. Once those before it have proven its start, what it lacked can be added up.
import type { Boundary } from "../runtime/parse/ranges/boundaries.js";
import type { TextPosition } from "../runtime/parse/diagnosis/surroundings.js";
import type { Range } from "../streams/split/range.js";

/** The range from a guessed boundary to the end of the file. */
export function guessedFrom(known: Range, { offset, before }: Boundary): Range {
  return { ...known, start: offset, state: { ...known.state!, before: Buffer.from(before).toString("hex") } };
}

/** Moves a position as far as `to` is from `from`. */
function moved(position: TextPosition, from: TextPosition, to: TextPosition): TextPosition {
  const column = to.line === from.line ? position.column + to.column - from.column : to.column;
  return { line: position.line + to.line - from.line, column };
}

/**
 * The true range from the end of a guessed one to the end of the file. Undefined if the guessed one had an absent
 * occurrence, after which its end may be no boundary.
 * @param proven from the start of the guessed one
 * @param reached where the parser of the guessed one stopped
 */
export function provenAfter(proven: Range, guessed: Range, reached: Boundary): Range | undefined {
  const [state, assumed] = [proven.state!, guessed.state!];
  const records = reached.count + reached.rejected + 1 - guessed.index;
  if (reached.ordinal - assumed.ordinal !== records) return undefined;
  const textPosition = state.textPosition && moved(state.textPosition, assumed.textPosition!, reached.textPosition!);
  const counted = { ...state, ordinal: state.ordinal + records, textPosition };
  return guessedFrom({ ...proven, index: proven.index + records, state: counted }, reached);
}
