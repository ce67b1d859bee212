// The option `positions`: where each element and each piece of framing lies, as events among the others.
import type { Text } from "../text/text.js";
import { KINDS, SPAN, type EventBuffer } from "./events.js";
import type { Failure } from "./diagnosis/candidates.js";
import type { Reader } from "./reader.js";

/** §9.2: the parts of the data that are not the value of a visible element. */
export type FramingRegion =
  | "byteOrderMark"
  | "leadingSkip"
  | "alignmentFill"
  | "initiator"
  | "prefixLength"
  | "padding"
  | "unused"
  | "terminator"
  | "trailingSkip"
  | "separator"
  | "layer"
  | "content";

export interface Span {
  /** "open" and "close" enclose an occurrence. "rewind" gives back a separator that has just been taken. */
  readonly region: FramingRegion | "open" | "close" | "rewind";
  readonly start: number;
  readonly end: number;
  readonly layer: number;
  readonly lsb: boolean;
  /** Of an occurrence of an array, from 1. */
  readonly index?: number;
}

/** The events of a parse that failed, and were taken back. */
interface Attempt extends Pick<Failure, "site" | "id" | "position"> {
  /** Where they stood, counted as `base + n`. */
  readonly at: number;
  readonly slots: readonly unknown[];
}

export class Spans {
  /** That of the failure which would be reported. */
  attempt: Attempt | undefined = undefined;

  constructor(private readonly events: EventBuffer) {}

  /** From `start` to the reader. */
  mark(reader: Reader, id: number, region: Span["region"], start: number, index?: number): void {
    this.events.add(id * KINDS + SPAN, {
      region,
      start,
      end: reader.position,
      layer: reader.depth,
      lsb: reader.lsb,
      index,
    });
  }

  framing(reader: Reader, id: number, region: FramingRegion, start: number): void {
    if (reader.position > start) this.mark(reader, id, region, start);
  }

  /** The next `bits` bits, which are at hand if they are text. */
  content(reader: Reader, id: number, bits: number, text?: Text): void {
    const { position, depth: layer, lsb } = reader;
    const add = (region: FramingRegion, start: number, end: number): void =>
      this.events.add(id * KINDS + SPAN, { region, start: position + start, end: position + end, layer, lsb });
    if (!text?.pad) return add("content", 0, bits);
    const { coding } = text;
    const window = reader.window.over(coding, bits);
    const { units, start, end } = window;
    const first = text.trimStart(units, start, end);
    const whole = coding.wholeCharacters(units, first, end);
    const last = text.trimEnd(units, first, whole);
    const [from, to] = [window.bitsIn(first - start), last < whole ? window.bitsIn(last - start) : bits];
    if (from > 0) add("padding", 0, from);
    add("content", from, to);
    if (to < bits) add("padding", to, bits);
  }

  /** The slots from `events.n` up to `end` have just been taken back, while this failure is the one to report. */
  takenBack(end: number, cause: Failure): void {
    const { slots, base, n } = this.events;
    const attempt = this.attemptOf(cause);
    if (attempt === undefined) {
      const { site, id, position } = cause;
      this.attempt = { at: base + n, slots: slots.slice(n, end), site, id, position };
    } else if (base + n < attempt.at) {
      this.attempt = { ...attempt, at: base + n, slots: slots.slice(n, attempt.at - base).concat(attempt.slots) };
    }
  }

  attemptOf({ site, id, position }: Failure): Attempt | undefined {
    const { attempt } = this;
    return attempt?.site === site && attempt.id === id && attempt.position === position ? attempt : undefined;
  }
}
