// The writers that the rows of `forms.ts` choose from.
import type { Warning } from "../diagnostics/errors.js";
import type { InfosetSink } from "../runtime/sink.js";

export { JsonWriter } from "./json-writer.js";
export { XmlWriter } from "./xml-writer.js";

export interface WriterOptions {
  /** In JSON, decimals and integers of 64 bits or more are strings, so that no reader rounds them to a double. */
  readonly bigNumbersAsStrings?: boolean;
  /** In CSV, a string that a spreadsheet would run as a formula gets no apostrophe before it. */
  readonly verbatimFormulas?: boolean;
}

/** Turns the infoset into text or bytes. */
export interface InfosetWriter extends InfosetSink {
  /** About how much there is to take. */
  readonly length: number;
  /** Where it must first load something: it takes nothing until this has settled. */
  load?(): Promise<void>;
  /** Takes events from `from`, and gives the slot at which it stopped: `to`, or one that it leaves to its other methods. */
  deliver(slots: readonly unknown[], from: number, to: number): number;
  /** The next piece of the output that has become final. It is empty if there is none. */
  take(): string | Uint8Array;
  /** Takes back a piece that nothing will read again, to use its memory for another. */
  recycle?(piece: Uint8Array): void;
  /** One input is done, and another parser is to go on with the output. Gives the warning about that input. */
  endInput?(): Warning | void;
  /** Ends the output, so that readers take it as whole, or else refuse it. Only the first call counts. */
  finish?(isWhole: boolean): Warning | void;
}
