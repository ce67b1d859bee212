// §18.4: answers to the questions that paths ask of the elements that are kept. A kept element is its value, or an
// object with its own kept children; it is `null` if nilled, and undefined if absent.
import { ProcessingFault, SchemaFault, UnguardedFault } from "../diagnostics/faults.js";

/** A schema definition error (Appendix F), except in a discriminator (§9.5.2). */
export function absent(name: string, discriminating = false): never {
  const Fault = discriminating ? ProcessingFault : SchemaFault;
  throw new Fault(`the element ${name} does not exist here; test for it with fn:exists`);
}

export function valueless(kept: null | undefined, name: string, discriminating = false): never {
  if (kept === undefined) absent(name, discriminating);
  throw new UnguardedFault(`the element ${name} is nilled, and has no value`);
}

export function unfinished(name: string): never {
  throw new SchemaFault(`the expression needs the element ${name}, which has not been parsed yet`);
}

export function item<Kept>(items: readonly Kept[], index: number, name: string): Kept {
  if (index >= 1 && index <= items.length) return items[index - 1];
  throw new UnguardedFault(`the index ${index} is outside the array ${name}, which has ${items.length} occurrence(s)`);
}

/** For a step without an index, among siblings that share a name. */
export function atMostOne(count: number, name: string): number {
  if (count > 1) throw new SchemaFault(`the path is ambiguous: there are ${count} elements named ${name}`);
  return count;
}

export function only<Kept>(items: readonly Kept[], name: string): Kept | undefined {
  return items[atMostOne(items.length, name) - 1];
}

/** §18.5.3: the lengths of an element's value and of its content. */
export class Measure {
  constructor(
    private readonly valueBits: number,
    private readonly contentBits: number,
    private readonly valueCharacters?: number,
    private readonly contentCharacters?: number,
  ) {}

  valueLength(units: string): number {
    if (Number.isNaN(this.valueBits)) throw new SchemaFault("the valueLength of an element is not known until its end");
    return lengthIn(units, this.valueBits, this.valueCharacters);
  }

  contentLength(units: string): number {
    return lengthIn(units, this.contentBits, this.contentCharacters);
  }
}

export function lengthIn(units: string, bits: number, characters: number | undefined): number {
  if (units === "bits") return bits;
  if (units === "bytes") return Math.floor(bits / 8);
  if (units !== "characters") throw new SchemaFault('the units of a length must be "bits", "bytes" or "characters"');
  if (characters === undefined) throw new SchemaFault("only text has a length in characters");
  return characters;
}
