// Small formats for the tests of encodings, with data in hex.
import { compile } from "../../dist/index.js";
import { schemaOf } from "../support/schemas.js";
import { byteByByte } from "../support/streams.js";

export const bytes = (hex) => new Uint8Array(Buffer.from(hex.replaceAll(" ", ""), "hex"));
export const hex = (units) => units && Buffer.from(units).toString("hex");

/** The root is the element `r`. */
export const formatOf = (body, defaults, options) =>
  compile({ text: schemaOf(body, { lengthKind: "delimited", ...defaults }, options) });

export async function parseByteByByte(format, data) {
  const parser = byteByByte(data).pipe(format.createParser({ records: "/r" }));
  return (await parser.toArray())[0];
}

export async function reads(t, format, data, value) {
  t.strictSame(format.parse(bytes(data)).r, value, `reads ${data}`);
  t.strictSame(await parseByteByByte(format, bytes(data)), value, "byte by byte");
}

export function writes(t, format, value, data) {
  t.equal(hex(format.unparse({ r: value })), hex(bytes(data)), `writes ${data}`);
}

export async function bothWays(t, format, data, value) {
  await reads(t, format, data, value);
  writes(t, format, value, data);
}
