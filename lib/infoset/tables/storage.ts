// The commonest ways to store a value, as small numbers, which V8 tells apart sooner than the names of types.
import type { PrimitiveType } from "../../values/types.js";
import type { ScalarType } from "./column-types.js";

export const STRUCT = 0;
export const TEXT = 1;
export const BITS_8 = 2;
export const BITS_16 = 3;
export const BITS_32 = 4;
export const BITS_64 = 5;
const OTHER = 6;

const storages: Partial<Record<ScalarType["type"], number>> = {
  ...{ string: TEXT, int8: BITS_8, int16: BITS_16, int32: BITS_32, int64: BITS_64 },
  ...{ uint8: BITS_8, uint16: BITS_16, uint32: BITS_32, uint64: BITS_64 },
};

const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** @param scalar the type of the element's column, unless that is a struct */
export function storageOf(type: PrimitiveType | "complex", scalar: ScalarType | undefined): number {
  if (!scalar) return STRUCT;
  // The values of other types may be too large, or no bigints.
  if (scalar.type === "int64" && type !== "long") return OTHER;
  const storage = storages[scalar.type] ?? OTHER;
  return storage === BITS_64 && !isLittleEndian ? OTHER : storage;
}
