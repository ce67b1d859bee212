// Turns a parser's positioned events into rows, and keeps only a window of them.
import type { Element, FramingRegion, Position, PositionedEvent, Value } from "../index.js";
import type { CatchAllNotice } from "../runtime/parse/events.js";

export interface Row {
  /** A complex element; the value of a simple one; framing; the place where a simple element failed; or a branch that failed before a catch-all was taken. */
  readonly kind: "complex" | "value" | "framing" | "failed" | "branch";
  readonly element: Element;
  /** The element's name, with its index if it is in an array. Empty for the framing of the parent. */
  readonly name: string;
  readonly region?: FramingRegion;
  readonly value?: Value | null;
  /** Why a branch failed. */
  readonly reason?: () => string;
  readonly parent: Row | undefined;
  readonly depth: number;
  readonly position: Position;
  /** In bits. Undefined for an element that did not end within the window. */
  end: number | undefined;
  /** Its place among all the rows, from 0. */
  readonly ordinal: number;
}

/** The characters of a value that are shown. */
export const LONGEST_VALUE = 100;

/** A copy of the start of a long value, so that a row does not keep all of it alive. */
function shortened(value: Value | null): Value | null {
  if (value instanceof Uint8Array) return value.length > LONGEST_VALUE ? value.slice(0, LONGEST_VALUE) : value;
  return typeof value === "string" && value.length > LONGEST_VALUE
    ? [...value.slice(0, LONGEST_VALUE + 1)].join("")
    : value;
}

const isWithin = (element: Element, { path }: Element): boolean => element.path.startsWith(`${path}/`);

export class Rows {
  /** The first rows, which are the window unless there is a failure or an offset. */
  private readonly head: Row[] = [];
  private tail: Row[] = [];
  private count = 0;
  private open: Row | undefined = undefined;
  /** The simple element that has started, and whether its value has come. */
  private simple: { element: Element; name: string; position: Position; hasValue: boolean } | undefined = undefined;
  /** The first row that reaches past the offset. */
  private focus: number | undefined = undefined;
  private failed = false;
  /** They wait for the separator before their choice, which comes late. */
  private catchAlls: CatchAllNotice[] = [];

  /** @param offset in bits */
  constructor(
    private readonly size: number,
    private readonly offset = Infinity,
  ) {}

  /** Whether the window around the offset is whole. */
  get isFull(): boolean {
    return this.focus !== undefined && this.count >= Math.max(this.size, this.focus + Math.ceil(this.size / 2));
  }

  take(event: PositionedEvent): void {
    const { element, position } = event;
    if (event.type === "endElement" || position.start >= this.catchAlls[0]?.start) this.addFailedBranches();
    const { simple, open } = this;
    if (event.type === "startElement") {
      const name = position.index === undefined ? element.name : `${element.name}[${position.index}]`;
      if (element.type !== "complex") this.simple = { element, name, position, hasValue: false };
      else this.open = this.add("complex", element, name, position);
    } else if (event.type === "endElement") {
      if (simple) this.simple = undefined;
      else if (open) [open.end, this.open] = [position.end, open.parent];
    } else {
      const name = simple?.name ?? (element === open?.element ? "" : element.name);
      if (event.type === "value") this.add("value", element, name, position, { value: shortened(event.value) });
      else if (event.type === "framing" && simple && event.region === "content")
        this.add("failed", element, name, position);
      else if (event.type === "framing")
        return void this.add("framing", element, name, position, { region: event.region });
      if (simple) simple.hasValue = true;
    }
  }

  takeCatchAll(notice: CatchAllNotice): void {
    this.catchAlls.push(notice);
  }

  /** Puts the events that led to the failure in the place of whatever was parsed of the same data instead. */
  fail(attempt: readonly PositionedEvent[]): void {
    this.failed = true;
    this.catchAlls = [];
    if (attempt.length > 0) this.returnTo(attempt[0]);
    for (const event of attempt) this.take(event);
    const { simple } = this;
    if (!simple || simple.hasValue) return;
    const last = this.tail.at(-1);
    const start =
      last?.element === simple.element ? Math.max(last.position.end, simple.position.start) : simple.position.start;
    this.add("failed", simple.element, simple.name, { ...simple.position, start, end: start });
  }

  /** The rows to show, and the count of those before and after them. */
  window(): { rows: Row[]; before: number; after: number } {
    const rows = this.failed || this.offset < Infinity ? this.tail.slice(-this.size) : this.head;
    const before = rows[0]?.ordinal ?? 0;
    return { rows, before, after: this.count - before - rows.length };
  }

  private addFailedBranches(): void {
    for (const { start, layer, failures } of this.catchAlls.splice(0)) {
      for (const { name, path, position, reason } of failures) {
        const place = `in ${path} at byte ${"+".repeat(layer)}${Math.floor(position / 8)}`;
        const details = { reason: () => `${reason()} ${place}` };
        this.add("branch", this.open!.element, name, { start, end: start, layer }, details);
      }
    }
  }

  private returnTo({ type, element, position }: PositionedEvent): void {
    const encloses = (row: Row): boolean =>
      row.kind === "complex" && (isWithin(element, row.element) || (type === "framing" && row.element === element));
    const isBefore = (row: Row): boolean => {
      const [{ start, layer = 0 }, own] = [row.position, position.layer ?? 0];
      if (layer !== own || row.region === "layer")
        return layer <= own && (layer < own ? row.region !== "layer" : start < position.start);
      return (
        start < position.start ||
        (start === position.start && (encloses(row) || (row.end === start && row.kind !== "branch")))
      );
    };
    let last = this.tail.at(-1);
    for (; this.tail.length > 0 && !isBefore(this.tail.at(-1)!); this.count--) last = this.tail.pop();
    let open = this.tail.at(-1) ?? last;
    while (open && !(encloses(open) && isBefore(open))) open = open.parent;
    this.open = open;
    for (; open; open = open.parent) open.end = undefined;
  }

  private add(
    kind: Row["kind"],
    element: Element,
    name: string,
    position: Position,
    { region, value, reason }: Pick<Row, "region" | "value" | "reason"> = {},
  ): Row {
    const end = kind === "complex" ? undefined : position.end;
    const parent = this.open;
    const row = {
      kind,
      element,
      name,
      region,
      value,
      reason,
      position,
      end,
      parent,
      depth: parent ? parent.depth + 1 : 0,
      ordinal: this.count++,
    };
    if (!position.layer && position.end > this.offset) this.focus ??= row.ordinal;
    if (this.head.length < this.size) this.head.push(row);
    if (this.tail.push(row) >= 3 * this.size) this.tail = this.tail.slice(-2 * this.size);
    return row;
  }
}
