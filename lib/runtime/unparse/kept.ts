// §18.4: the elements that expressions can reach. A path may ask about one that has not come yet, and then waits.
import { SchemaFault, UnguardedFault } from "../../diagnostics/faults.js";
import type { FacetCheck } from "../../values/facets.js";
import type { Value } from "../../values/types.js";
import { absent, valueless } from "../retained.js";
import { FEW, type Awaited, type Scheduler, type Task } from "./scheduler.js";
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

/** About what an item takes in memory. */
function bytesOf({ valueLength, children }: Item): number {
  return 120 + (valueLength === undefined ? 0 : 280) + (children === undefined ? 0 : 300);
}

/** An occurrence after the first that has not come yet. Each is awaited by itself, so that it wakes no other's tasks. */
class Coming implements Awaited {
  waiters: Task | undefined = undefined;
  provider: Task | undefined = undefined;

  constructor(private readonly slot: Slot) {}

  describe(): string {
    return this.slot.describe();
  }
}

/** The children of one name in one complex element. Its own waiters are woken by the first, and when it is closed. */
export class Slot implements Awaited {
  waiters: Task | undefined = undefined;
  provider: Task | undefined = undefined;
  count = 0;
  /** Whether no more can come. */
  closed = false;
  first: Item | undefined = undefined;
  readonly items: Item[] | undefined;
  private coming: Map<number, Coming> | undefined = undefined;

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
    if (item !== undefined && this.items !== undefined && this.items.push(item) > FEW)
      scheduler.checkMemory(this.count * bytesOf(item));
    const awaited = this.count === 1 ? this : this.coming?.get(this.count);
    if (awaited?.waiters === undefined) return;
    this.coming?.delete(this.count);
    scheduler.wake(awaited);
    scheduler.settle();
  }

  close(scheduler: Scheduler): void {
    this.closed = true;
    if (this.coming !== undefined) for (const awaited of this.coming.values()) scheduler.wake(awaited);
    this.coming = undefined;
    scheduler.wake(this);
    scheduler.settle();
  }

  /** What to wait for until there is an occurrence of this index, or can be none. */
  occurrence(index: number): Awaited {
    if (index <= 1) return this;
    this.coming ??= new Map();
    if (!this.coming.has(index)) this.coming.set(index, new Coming(this));
    return this.coming.get(index)!;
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
  return slot.closed ? undefined : scheduler.block(slot.occurrence(at), undefined);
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
  return index <= slot.count || (!slot.closed && scheduler.block(slot.occurrence(index), false));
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
