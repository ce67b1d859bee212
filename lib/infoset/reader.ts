import { UnparseError } from "../diagnostics/errors.js";
import type { Limits } from "../diagnostics/limits.js";
import type { InputForm } from "./forms.js";

/**
 * Turns one form of the infoset into the entries of an `InfosetQueue`, a few at a time. Every method throws an
 * `UnparseError` for malformed input. After each `write`, and after `end`:
 *
 *     do { more = reader.fill(); runTheUnparser(); } while (more);
 */
export interface InfosetReader<Input = unknown> {
  /** Takes the next piece of input: bytes or text, an event object, or an object. `fill` must have returned false. */
  write(input: Input): void;
  /** No more input will come. `fill` then ends the queue with END_OF_DOCUMENT. */
  end(): void;
  /** Moves input to the queue. True if it paused with input still in hand. */
  fill(): boolean;
}

export type InfosetForm = InputForm | "events" | "objects";

/** What `createReader(form, elements, queue, options)` in `readers.ts` takes. */
export interface ReaderOptions {
  /** Any number of root elements may come, rather than exactly one. */
  readonly repeat?: boolean;
  /** The input holds only the elements at this path. The reader supplies the elements around them. */
  readonly records?: string;
  /** With `records`: the content that precedes them, in the shape `{rootName: {...}}`. */
  readonly header?: unknown;
  /** With `records`: the content that follows them, in the same shape, or a function that gives it once they end. */
  readonly trailer?: unknown;
  readonly limits?: Partial<Limits>;
}

/** The input is not well-formed XML or JSON, or not a well-formed series of events. */
export function syntaxError(detail: string, infosetLine?: number): UnparseError {
  return new UnparseError("INFOSET_SYNTAX", detail, { infosetLine });
}

/** The input is well-formed, but is not an infoset of this format. */
export function shapeError(detail: string, path?: string, infosetLine?: number): UnparseError {
  return new UnparseError("INFOSET_SHAPE", detail, { path, infosetLine });
}
