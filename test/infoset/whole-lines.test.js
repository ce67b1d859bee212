import { Readable } from "node:stream";
import t from "tap";
import { compile } from "../../dist/index.js";
import { complex, element, root, schemaOf, sequence } from "../support/schemas.js";

const pair = sequence('separator=","', element("a", "int"), element("b", "int"));
const pairs = await compile({ text: schemaOf(complex("pair", 'terminator=";"', pair)) });
const words = await compile({
  text: schemaOf(root(element("w", "string", 'minOccurs="64" maxOccurs="unbounded" terminator=";"'))),
});

/** The pieces that the parser gives, and whether it then fails. */
async function outputOf(format, chunks, options) {
  const pieces = [];
  const parser = Readable.from(chunks).pipe(format.createParser({ ...options, infoset: "ndjson" }));
  try {
    for await (const piece of parser) pieces.push(String(piece));
    return { pieces, failed: false };
  } catch (error) {
    return { pieces, failed: error.name };
  }
}

t.test("after an error, NDJSON ends with the last whole line, however the data is cut", async (t) => {
  const data = "1,2;3,x;";
  for (let size = 1; size <= data.length; size++) {
    const chunks = data.match(new RegExp(`.{1,${size}}`, "g"));
    t.same(await outputOf(pairs, chunks, { repeat: true }), {
      pieces: ['{"pair":{"a":1,"b":2}}\n'],
      failed: "ParseError",
    });
  }
});

t.test("a line is held up to 2^22 characters, and flows beyond that", async (t) => {
  const word = "x".repeat(2 ** 16);
  const data = (count) => Array(count).fill(`${word};`);
  const short = await outputOf(words, data(63));
  t.same([short.pieces.length, short.failed], [0, "ParseError"]);
  const long = await outputOf(words, data(70));
  t.ok(long.pieces.length > 1, "it came in pieces");
  t.ok(long.pieces.join("") === `${JSON.stringify({ r: { w: Array(70).fill(word) } })}\n`, "and is whole");
});
