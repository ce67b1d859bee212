// §18.4: the elements that expressions can reach. A path may ask about one that has not come yet, and then waits.
import { SchemaFault, UnguardedFault } from "../../diagnostics/faults.js";
import type { FacetCheck } from "../../values/facets.js";
import type { Value } from "../../values/types.js";
import { absent, valueless } from "../retained.js";
import type { Awaited, Scheduler, Task } from "./scheduler.js";
import type { Span } from "./span.js";

/** One occurrence. */
export class Item implements Awaited {
  waiters: Task | undefined = undefined;
  provider: Task | undefined = undefined;
  valueLength: Span | undefined = undefined;
  contentLength: Span | undefined = undefined;

  constructor(
    private readonly name: string,
    /** Undefined until it is computed, `null` if nilled, and `true` for a complex element that is not. */
    public value: Value | null | undefined,
    /** A `Slot` for each name that is asked for. */
    readonly children?: object,
    readonly check?: FacetCheck,
  ) {}

  describe(): string {
    return `the value of ${this.name}`;
  }

  give(scheduler: Scheduler, value: Value): void {
    this.value = value;
    scheduler.wake(this);
  }
}

/** The children of one name in one complex element. */
export class Slot implements Awaited {
  waiters: Task | undefined = undefined;
  provider: Task | undefined = undefined;
  count = 0;
  /** Whether no more can come. */
  closed = false;
  first: Item | undefined = undefined;
  readonly items: Item[] | undefined;

  constructor(
    readonly name: string,
    readonly many: boolean,
  ) {
    this.items = many ? [] : undefined;
  }

  describe(): string {
    return `the ${this.many ? "occurrences of" : "element"} ${this.name}`;
  }

  /** Without an item where only the count is asked for. */
  add(scheduler: Scheduler, item?: Item): void {
    this.count++;
    this.first ??= item;
    if (item !== undefined) this.items?.push(item);
    if (this.waiters === undefined || (item === undefined && this.count > 1)) return;
    scheduler.wake(this);
    scheduler.settle();
  }

  close(scheduler: Scheduler): void {
    this.closed = true;
    scheduler.wake(this);
    scheduler.settle();
  }
}

/** Undefined if it is absent, or if the scheduler is now blocked. */
export function child(scheduler: Scheduler, slot: Slot | undefined, index?: number): Item | undefined {
  if (slot === undefined) return undefined;
  if (index === undefined && slot.count > 1) {
    throw new SchemaFault(`the path is ambiguous: there are ${slot.count} elements named ${slot.name}`);
  }
  const at = index ?? 1;
  if (at <= slot.count) return at === 1 ? slot.first : slot.items?.[at - 1];
  return slot.closed ? undefined : scheduler.block(slot, undefined);
}

/** As `child`, where the index must lie within the array. */
export function indexed(scheduler: Scheduler, slot: Slot | undefined, index: number): Item | undefined {
  const found = child(scheduler, slot, index);
  if (found !== undefined || slot === undefined || scheduler.blocker !== undefined) return found;
  throw new UnguardedFault(
    `the index ${index} is outside the array ${slot.name}, which has ${slot.count} occurrence(s)`,
  );
}

export function exists(scheduler: Scheduler, slot: Slot | undefined, index = 1): boolean {
  if (slot === undefined || index < 1) return false;
  return index <= slot.count || (!slot.closed && scheduler.block(slot, false));
}

export function count(scheduler: Scheduler, slot: Slot | undefined): number {
  if (slot === undefined) return 0;
  return slot.closed || (!slot.many && !scheduler.mayWait && slot.count > 0) ? slot.count : scheduler.block(slot, 1);
}

function lacking<Placeholder>(scheduler: Scheduler, name: string, placeholder: Placeholder): Placeholder {
  return scheduler.blocker === undefined ? absent(name) : placeholder;
}

export function value(scheduler: Scheduler, item: Item | undefined, name: string, placeholder: Value): Value {
  if (item === undefined) return lacking(scheduler, name, placeholder);
  return item.value === undefined ? scheduler.block(item, placeholder) : (item.value ?? valueless(null, name));
}

export function nilled(scheduler: Scheduler, item: Item | undefined, name: string): boolean {
  return item === undefined ? lacking(scheduler, name, false) : item.value === null;
}

export function checkConstraints(scheduler: Scheduler, item: Item | undefined, name: string): boolean {
  if (item === undefined) return lacking(scheduler, name, true);
  if (item.value === undefined) return scheduler.block(item, true);
  return item.value === null || item.check?.(item.value) === undefined;
}

export function length(
  scheduler: Scheduler,
  item: Item | undefined,
  name: string,
  which: "valueLength" | "contentLength",
  units: string,
): number {
  if (item === undefined) return lacking(scheduler, name, 1);
  return (which === "valueLength" ? item.valueLength : item.contentLength)?.length(units) ?? 0;
}

/** The placeholder for a hexBinary. */
export const noBytes = new Uint8Array(0);
