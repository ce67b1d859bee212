// The many forms in which a program can hold bytes.

/** By its tag, since one from another realm fails `instanceof`. */
export function isBuffer(value: unknown): value is ArrayBufferLike {
  return /^\[object (Shared)?ArrayBuffer\]$/.test(Object.prototype.toString.call(value));
}

/** A view of the bytes of any buffer or view; undefined for anything else. A detached buffer is a `TypeError`. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (value instanceof Uint8Array && value.length > 0) return value;
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return typeof value === "object" && isBuffer(value) ? new Uint8Array(value) : undefined;
}
