// §18.4: answers to the questions that paths ask of the elements that are kept. A kept element is its value, or an
// object with its own kept children; it is `null` if nilled, and undefined if absent.
import { ProcessingFault, SchemaFault } from "../diagnostics/faults.js";

/**
 * §9.5.2 makes this a processing error, and Daffodil a schema definition error. So the parser may backtrack from it,
 * and reports it as an error of the schema only if it is what the parse fails of.
 */
export class AbsentFault extends ProcessingFault {}

export function absent(name: string): never {
  throw new AbsentFault(`the element ${name} does not exist here`);
}

export function valueless(kept: null | undefined, name: string): never {
  if (kept === undefined) absent(name);
  throw new AbsentFault(`the element ${name} is nilled, and has no value`);
}

export function unfinished(name: string): never {
  throw new SchemaFault(`the expression needs the element ${name}, which has not been parsed yet`);
}

export function item<Kept>(items: readonly Kept[], index: number, name: string): Kept {
  if (index >= 1 && index <= items.length) return items[index - 1];
  throw new ProcessingFault(`the index ${index} is outside the array ${name}, which has ${items.length} occurrence(s)`);
}

/** For a step without an index, among siblings that share a name. */
export function only<Kept>(items: readonly Kept[], name: string): Kept | undefined {
  if (items.length > 1)
    throw new SchemaFault(`the path is ambiguous: there are ${items.length} elements named ${name}`);
  return items[0];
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
