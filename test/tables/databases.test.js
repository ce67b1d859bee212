// JSON and objects on their way to a database, and back from one.
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import t from "tap";
import { compile } from "../../dist/index.js";
import { failure } from "../support/streams.js";
import { everyType, nested, opened, rows, run } from "./formats.js";

const format = await compile(nested);
const unparse = (pieces, options) => text(Readable.from(pieces).pipe(format.createUnparser(options)));

t.test("big numbers can be strings, which unparse as they did", async (t) => {
  const { format, data } = await opened(everyType);
  for (const infoset of ["json", "ndjson"]) {
    const { bytes } = await run(format, data, { repeat: true, infoset, bigNumbersAsStrings: true });
    const { r } = JSON.parse(String(bytes).split(infoset === "json" ? "\0" : "\n")[1]);
    t.hasStrict(r, { u32: 2 ** 32 - 1, i64: "9223372036854775807", endless: "-1", d9: "1.15", f32: -0 });
    t.strictSame(Buffer.concat(await format.createUnparser({ repeat: true, infoset }).end(bytes).toArray()), data);
  }
});

t.test("null is absent where an element is optional and not nillable", async (t) => {
  const records = [
    { id: 1, note: null, mark: null, box: { w: null, t: null }, code: null, line: null },
    { id: 2, mark: null, box: null, code: 7, line: [{ q: [null] }] },
    { id: 3, mark: {}, box: null, code: 1, line: [] },
  ].map((r) => ({ r }));
  const expected = "#1;n~;b#2;xc7;lq~;#3;y!c1;";
  t.equal(await unparse(records, { repeat: true }), expected);
  t.equal(
    await unparse(
      records.map((each) => JSON.stringify(each)),
      { repeat: true, infoset: "ndjson" },
    ),
    expected,
  );
  for (const r of [
    { id: null, box: {} },
    { id: 1, box: { t: [null] } },
  ]) {
    t.throws(() => format.unparse({ r }), { name: "UnparseError" });
    t.match(await failure(unparse([JSON.stringify({ r })], { infoset: "json" })), { name: "UnparseError" });
  }
});

t.test("records, or roots, may come as one JSON array", async (t) => {
  const lines = { records: "/r/line", infoset: "json", header: { r: { id: 1, mark: null, box: {} } } };
  t.equal(await unparse([...'[{"q":[1]},\n{"q":[2,3]}]'], lines), "#1;blq1;lq2;q3;");
  t.equal(await unparse(["[]"], lines), "#1;b");
  const roots = JSON.stringify([1, 2].map((id) => ({ r: { id, box: {} } })));
  t.equal(await unparse([roots], { ...rows, infoset: "json" }), "#1;b#2;b");
  for (const bad of ['[[{"q":[1]}]]', '[{"q":[1]}'])
    t.match(await failure(unparse([bad], lines)), { name: "UnparseError" });
});
