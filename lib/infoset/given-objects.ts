// Reads the objects and values that a program gives an unparser, however they are made.
import { bytesOf, isBuffer } from "../values/bytes.js";
import type { Member } from "./members.js";
import { shapeError } from "./reader.js";

export type Members = Readonly<Record<string, unknown>>;

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  return typeof value === "object"
    ? `a value of class ${Object.getPrototypeOf(value)?.constructor?.name ?? "Object"}`
    : `a ${typeof value}`;
}

/** Whether this is a method, or something that every object has. */
const isMachinery = (key: string, value: unknown): boolean =>
  typeof value === "function" || key === "__proto__" || value === (Object.prototype as Members)[key];

/** An object's own keys, and also those of `members` that it inherits or does not list, as with a class's getters. */
export function membersOf(value: unknown, members: readonly Member[], path: string | undefined): Members {
  if (Object.prototype.toString.call(value) !== "[object Object]")
    throw shapeError(`expected an object but found ${describe(value)}`, path);
  const found: Record<string, unknown> = { ...(value as Members) };
  for (const { key } of members) {
    if (Object.hasOwn(found, key)) continue;
    const inner = (value as Members)[key];
    if (inner !== undefined && !isMachinery(key, inner)) found[key] = inner;
  }
  return found;
}

/** An unparser may need a value after the callback of its write, by when the program may have changed it. */
export function ownCopy(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Date) return new Date(value);
  if (value instanceof URL) return new URL(value);
  const isBytes = ArrayBuffer.isView(value) ? ((value as Uint8Array).BYTES_PER_ELEMENT ?? 1) === 1 : isBuffer(value);
  return isBytes ? new Uint8Array(bytesOf(value)!) : value;
}
