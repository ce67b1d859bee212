// The option `positions`: joins a parser's spans and its elements into events that say where they lie.
import { ParseError } from "../../diagnostics/errors.js";
import type { Element, ElementInfo, Elements } from "../../runtime/elements.js";
import { END, KINDS, LEAF, SPAN, START } from "../../runtime/parse/events.js";
import type { Parsing } from "../../runtime/parse/parsing.js";
import type { FramingRegion, Span } from "../../runtime/parse/spans.js";
import type { Value } from "../../values/types.js";

/** In bits from the start of the data, or of what the innermost layer decodes. */
export interface Position {
  readonly start: number;
  /** Exclusive. On `startElement` it is not known yet, and equals `start`. */
  readonly end: number;
  /** How many layers lie around it, if any do. */
  readonly layer?: number;
  /** On the start and end of an array's occurrence: which it is, from 1. */
  readonly index?: number;
  /** Present where bits are counted from the low end of each byte. */
  readonly leastSignificantBitFirst?: true;
}

export type PositionedEvent = { readonly element: Element; readonly position: Position } & (
  | { readonly type: "startElement" | "endElement" }
  | { readonly type: "value"; readonly value: Value | null }
  | { readonly type: "framing"; readonly region: FramingRegion }
);

function positionOf({ start, end, layer, index, lsb }: Span): Position {
  let position: Position = index === undefined ? { start, end } : { start, end, index };
  if (lsb) position = { ...position, leastSignificantBitFirst: true };
  return layer > 0 ? { ...position, layer } : position;
}

export class Locator {
  /** An occurrence that has begun, and its spans so far. It may yet turn out to give no event. */
  private pending: { element: ElementInfo; open: Span; spans: Span[] } | undefined = undefined;
  /** It waits for the next event, which may give it back. */
  private separator: { element: ElementInfo; span: Span } | undefined = undefined;
  private ended: ElementInfo | undefined = undefined;

  constructor(
    private readonly elements: Elements,
    private readonly give: (event: PositionedEvent) => void,
  ) {}

  /** Takes one event of the parser's buffer. */
  take(code: number, value: unknown): void {
    const kind = code & (KINDS - 1);
    const element = this.elements.get((code - kind) / KINDS);
    if (kind === SPAN) this.span(element, value as Span);
    else if (kind === START || kind === LEAF) this.begin(kind === LEAF ? (value as Value | null) : undefined);
    if (kind === LEAF || kind === END) this.ended = element;
  }

  /** Once the parse has failed: the events that led to the failure, and that have not been given. */
  attempt({ state, error }: Parsing): PositionedEvent[] {
    const replayed: PositionedEvent[] = [];
    const replay = new Locator(this.elements, (event) => replayed.push(event));
    const { slots: buffered, base, head, n } = state.events;
    const attempt = error instanceof ParseError ? state.spans?.attemptOf(state.diagnosis.cause) : undefined;
    const end = Math.min(n, attempt ? attempt.at - base : n);
    // What an unordered sequence holds, for one, was never taken back and never given.
    if (end >= head) [replay.pending, replay.separator, replay.ended] = [this.pending, this.separator, this.ended];
    const slots = buffered.slice(head, Math.max(head, end)).concat(attempt?.slots ?? []);
    for (let at = 0; at < slots.length; at += 2) replay.take(slots[at] as number, slots[at + 1]);
    replay.begin();
    return replayed;
  }

  private span(element: ElementInfo, span: Span): void {
    const { region } = span;
    if (region === "rewind") {
      if (this.separator && this.separator.span.start >= span.start) this.separator = undefined;
      return;
    }
    const isOwn = region !== "open" && region !== "close" && region !== "separator";
    if (isOwn && this.pending?.element === element) return void this.pending.spans.push(span);
    this.flush();
    if (region === "open") this.pending = { element, open: span, spans: [] };
    else if (region === "separator") this.separator = { element, span };
    else if (region !== "close") this.framing(element, span);
    else if (this.ended === element) {
      this.ended = undefined;
      this.give({ type: "endElement", element, position: positionOf(span) });
    }
  }

  /** Starts the pending occurrence. A value that has no content lies at its start. */
  private begin(value?: Value | null): void {
    const { pending } = this;
    this.pending = undefined;
    this.flush();
    if (!pending) return;
    const { element, open, spans } = pending;
    this.give({ type: "startElement", element, position: positionOf(open) });
    const content = value === undefined ? undefined : spans.find(({ region }) => region === "content");
    if (value !== undefined && !content) {
      this.give({ type: "value", element, value, position: positionOf({ ...open, index: undefined }) });
    }
    for (const span of spans) {
      if (span === content) this.give({ type: "value", element, value: value!, position: positionOf(span) });
      else this.framing(element, span);
    }
  }

  private flush(): void {
    const { pending, separator } = this;
    this.pending = this.separator = undefined;
    if (separator) this.framing(separator.element, separator.span);
    for (const span of pending?.spans ?? []) this.framing(pending!.element, span);
  }

  private framing(element: ElementInfo, span: Span): void {
    if (span.end === span.start) return;
    this.give({ type: "framing", element, region: span.region as FramingRegion, position: positionOf(span) });
  }
}

/** The arguments of an event's listeners. */
export function argumentsOf(event: PositionedEvent): unknown[] {
  const { element, position } = event;
  if (event.type === "value") return [element, event.value, position];
  return event.type === "framing" ? [element, event.region, position] : [element, position];
}
