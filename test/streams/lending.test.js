// Where values only go to a writer, hexBinary is a view of the parser's buffer. No one may be able to tell.
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import t from "tap";
import { compile } from "../../dist/index.js";
import { complex, element, root, schemaOf, sequence, sized } from "../support/schemas.js";
import { chunksOf } from "../support/streams.js";

const SIZE = 100;
const COUNT = 900;
const data = Buffer.from(
  Array.from({ length: (SIZE + 1) * COUNT }, (_, at) => (at % (SIZE + 1) === SIZE ? 59 : at % 251)),
);
const values = Array.from({ length: COUNT }, (_, at) => data.subarray(at * (SIZE + 1), at * (SIZE + 1) + SIZE));
const digits = values.map((value) => value.toString("hex").toUpperCase());

const field = element("h", "hexBinary", `${sized(SIZE)} terminator=";" minOccurs="0" maxOccurs="300"`);
const group = complex("g", 'minOccurs="0" maxOccurs="unbounded"', sequence(field));
const format = await compile({ text: schemaOf(root(group), 'lengthKind="implicit"') });

for (const size of [SIZE, 997, 1e6]) {
  t.test(`values that wait while more data comes, in chunks of ${size}`, async (t) => {
    const xml = await text(Readable.from(chunksOf(data, size)).pipe(format.createParser({ infoset: "xml" })));
    t.same(xml.match(/(?<=<h>)\w+/g), digits);
  });
}

t.test("a listener that comes late gets values of their own", async (t) => {
  const parser = format.createParser({ infoset: "xml" }).resume();
  const seen = [];
  await new Promise((resolve) => parser.write(data.subarray(0, 50 * SIZE), resolve));
  parser.on("value", (element, value) => seen.push(value));
  await new Promise((resolve) => parser.on("end", resolve).end(data.subarray(50 * SIZE)));
  t.same(
    seen.map((value) => Buffer.from(value.buffer)),
    values,
  );
});
