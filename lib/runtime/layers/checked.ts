// A layer may be a user's JavaScript, so what it gives is checked before it is used.
import { SchemaFault } from "../../diagnostics/faults.js";
import { bytesOf } from "../../values/bytes.js";
import type { Layer, LayerStep } from "./layer.js";

const isByte = (value: unknown): boolean => typeof value === "number" && (value & 0xff) === value;

function describe(value: unknown): string {
  return value instanceof Object ? `a value of class ${value.constructor.name}` : `a value of type ${typeof value}`;
}

/** @param what names the result in a message */
export function checkedBytes(layer: Layer, what: string, given: unknown): Uint8Array {
  if (given instanceof Uint8Array) return given;
  if (Array.isArray(given) && given.every(isByte)) return Uint8Array.from(given);
  const isWide = ((given as Partial<Uint16Array> | undefined)?.BYTES_PER_ELEMENT ?? 1) > 1;
  const bytes = isWide ? undefined : bytesOf(given);
  if (bytes) return bytes;
  throw new SchemaFault(`the layer ${layer.name} must give a Uint8Array as ${what}, but gave ${describe(given)}`);
}

/** @param available the bytes that the decoder was given */
export function checkedStep(layer: Layer, step: LayerStep | undefined, available: number): LayerStep {
  const { consumed = NaN, output, done = false } = step ?? {};
  if (!Number.isInteger(consumed) || consumed < 0 || consumed > available) {
    const expected = `{ consumed, output, done } from decode, with consumed from 0 to ${available}`;
    throw new SchemaFault(`the layer ${layer.name} must give ${expected}`);
  }
  return { consumed, output: checkedBytes(layer, "the output of decode", output), done };
}
