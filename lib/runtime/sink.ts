import type { Value } from "../values/types.js";
import type { ElementInfo } from "./elements.js";

/** Takes a parsed infoset, in order. Nothing given to it is ever taken back. */
export interface InfosetSink {
  /** A complex element that is not nilled opens. */
  start(element: ElementInfo): void;
  end(element: ElementInfo): void;
  /** A whole simple element, or with `null` a whole nilled element of either kind. */
  leaf(element: ElementInfo, value: Value | null): void;
  /** The parser came to this array and found no occurrence. */
  emptyArray(element: ElementInfo): void;
}
