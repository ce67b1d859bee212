// Runs the tables of this folder. Each row is a title, a schema, and what is expected of it.
import { buffer } from "node:stream/consumers";
import t from "tap";
import { formatOf } from "../diagnostics/formats.js";
import { byteByByte } from "../support/streams.js";
import delimiters from "./delimiters.js";
import encodings from "./encodings.js";
import endOfParent from "./end-of-parent.js";
import lengths from "./lengths.js";
import positions from "./positions.js";
import statements from "./statements.js";

const defaults = 'textNumberPattern="#0" fillByte="%#r5F;" useNilForDefault="no" outputNewLine="%LF;"';

const bytesOf = (data) => Buffer.from(data, "latin1");

/** The result, or else the class and message of the error. */
async function outcome(run) {
  try {
    return await run();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

async function parseInPieces(format, bytes) {
  let value;
  for await (const record of byteByByte(bytes).pipe(format.createParser({ records: "/r" }))) value = record;
  return value;
}

/** Through events, which have a generated parser of their own. */
function copyInPieces(format, bytes) {
  const unparser = format.createUnparser();
  const parser = format.createParser().on("error", (error) => unparser.destroy(error));
  return buffer(byteByByte(bytes).pipe(parser).pipe(unparser));
}

async function check(t, title, body, { data, value, parse, unparse, error, message }) {
  const expect = async (what, run, wanted) => {
    const found = await outcome(run);
    if (error) t.match(String(found), new RegExp(`^${error}: [^]*${message.source}`), `${title}: ${what}`);
    else t.strictSame(found, wanted, `${title}: ${what}`);
  };
  if (!parse && !unparse) return expect("compile", () => formatOf(body, defaults));
  const format = await outcome(() => formatOf(body, defaults));
  if (typeof format === "string") return t.fail(`${title}: ${format}`);
  const bytes = data === undefined ? undefined : bytesOf(data);
  const shown = bytes?.toString("hex");
  if (parse) {
    await expect("parse", () => format.parse(bytes).r, value);
    await expect("parse in pieces", () => parseInPieces(format, bytes), value);
  }
  if (unparse) await expect("unparse", () => Buffer.from(format.unparse({ r: value })).toString("hex"), shown);
  if (parse && unparse) await expect("copy", async () => (await copyInPieces(format, bytes)).toString("hex"), shown);
}

for (const [name, rows] of Object.entries({ statements, encodings, positions, delimiters, lengths, endOfParent })) {
  await t.test(name, async (t) => {
    for (const [title, body, ...expectations] of rows) {
      for (const expectation of expectations) await check(t, title, body, expectation);
    }
  });
}
