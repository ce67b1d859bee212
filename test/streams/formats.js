// What the tests of streams share: small formats, and ways to watch a stream.
import { setImmediate } from "node:timers/promises";
import { compile } from "../../dist/index.js";
import { element, root, schemaOf, simpleType } from "../support/schemas.js";

export const formatOf = (body, defaults) => compile({ text: schemaOf(body, defaults) });

const many = 'minOccurs="0" maxOccurs="unbounded" terminator=";" textNumberPattern="#0"';

/** Numbers that each end with ";". One above 5000 is invalid. */
export const list = await formatOf(
  root(element("n", "#small", many)) + simpleType("small", "xs:int", "", '<xs:maxInclusive value="5000"/>'),
);
export const words = await formatOf(root(element("s", "string", many)), 'lengthKind="delimited" encoding="UTF-8"');
export const records = "/r/n";

export const numbers = (count) => Array.from({ length: count }, (_, n) => n);
export const dataOf = (values) => Buffer.from(values.map((value) => `${value};`).join(""));
export const xmlOf = (values) => `<r>${values.map((value) => `<n>${value}</n>`).join("")}</r>`;
export const textOf = (chunks) => String(Buffer.concat(chunks));

/** Waits for everything that needs no timer and no I/O. */
export async function settle() {
  for (let turn = 0; turn < 5; turn++) await setImmediate();
}

/** What a `for await` loop gets, and the error that ends it. */
export async function drain(readable) {
  const items = [];
  try {
    for await (const item of readable) items.push(item);
  } catch (error) {
    return { items, error };
  }
  return { items };
}

/** Writes each input, and gives the output as text. */
export async function written(stream, ...inputs) {
  for (const input of inputs) stream.write(input);
  return textOf(await stream.end().toArray());
}

/** The process warnings that some work causes. They are not printed. */
export async function warningsOf(work) {
  const printers = process.listeners("warning");
  const warnings = [];
  process.removeAllListeners("warning").on("warning", (warning) => warnings.push(warning));
  try {
    await work();
    await settle();
  } finally {
    process.removeAllListeners("warning");
    for (const printer of printers) process.on("warning", printer);
  }
  return warnings;
}
