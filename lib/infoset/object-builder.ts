import type { ElementInfo } from "../runtime/elements.js";
import { withOccurrence } from "../runtime/occurrences.js";
import type { InfosetSink } from "../runtime/sink.js";
import type { Value } from "../values/types.js";

type Members = Record<string, unknown>;

function define(object: Members, key: string, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Builds a plain object for each top-level element, and hands it over once it is whole. */
export class ObjectBuilder implements InfosetSink {
  private current: Members | undefined = undefined;
  private readonly ancestors: (Members | undefined)[] = [];

  constructor(private readonly onTop: (value: unknown, element: ElementInfo) => void) {}

  start(): void {
    this.ancestors.push(this.current);
    this.current = {};
  }

  end(element: ElementInfo): void {
    const value = this.current;
    this.current = this.ancestors.pop();
    this.add(element, value);
  }

  leaf(element: ElementInfo, value: Value | null): void {
    this.add(element, value);
  }

  emptyArray(element: ElementInfo): void {
    const { current } = this;
    if (current !== undefined && !Object.hasOwn(current, element.row.key)) define(current, element.row.key, []);
  }

  private add(element: ElementInfo, value: unknown): void {
    const { current } = this;
    if (current === undefined) return this.onTop(value, element);
    const { key, isArray } = element.row;
    if (!isArray)
      return define(current, key, Object.hasOwn(current, key) ? withOccurrence(current[key], value) : value);
    // Nothing that a plain object inherits is an array.
    const occurrences = current[key];
    if (Array.isArray(occurrences)) occurrences.push(value);
    else define(current, key, [value]);
  }
}
