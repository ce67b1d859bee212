// The writers that the rows of `forms.ts` choose from.
import type { InfosetSink } from "../runtime/sink.js";

export { JsonWriter } from "./json-writer.js";
export { XmlWriter } from "./xml-writer.js";

/** Turns the infoset into text or bytes. */
export interface InfosetWriter extends InfosetSink {
  /** About how much there is to take. */
  readonly length: number;
  /** The output that has become final since the last call. */
  take(): string | Uint8Array;
}
