// Ways to use the API that worked in release 0.2.0, which passes this file as it stands.
import { once } from "node:events";
import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { finished, pipeline } from "node:stream/promises";
import t from "tap";
import * as api from "../../dist/index.js";
import { warningsOf } from "../streams/formats.js";
import { chunksOf } from "../support/streams.js";
import { samples } from "./samples.js";

const { schema, data, records } = samples.shop;
const format = await api.compile(schema);
const infoset = format.parse(data);
const sales = infoset.shop.sale;
const source = () => Readable.from(chunksOf(data, 5));

t.test("both builds export what they did", async (t) => {
  const errors = ["Dfdl", "Limit", "Parse", "SchemaDefinition", "Unparse", "Validation"].map((kind) => `${kind}Error`);
  for (const build of [api, createRequire(import.meta.url)("../../dist/commonjs/index.js")]) {
    for (const name of [...errors, "ProcessingFault", "SchemaFault", "checksumLayer", "compile"])
      t.type(build[name], "function");
    t.equal(build.nilRecord, Symbol.for("dfdl-stream.nil"));
  }
});

t.test("listeners, with or without resume, need no reader", async (t) => {
  for (const prepare of [(parser) => parser, (parser) => parser.resume()]) {
    const seen = [];
    const parser = format
      .createParser({ records })
      .on("value", ({ name }, value) => name === "units" && seen.push(value));
    source().pipe(prepare(parser));
    await Promise.all(["finish", "end", "close"].map((event) => once(parser, event)));
    t.strictSame(seen, [2n, null, 9n]);
  }
  const paths = [];
  await pipeline(
    source(),
    format.createParser({ validate: true }).on("validationError", ({ path }) => paths.push(path)),
  );
  t.strictSame(paths, ["/shop/sale[2]/item-name"]);
});

t.test("short output can be read after the writing has finished", async (t) => {
  const parser = format.createParser({ records });
  await finished(parser.end(data), { readable: false });
  t.strictSame(await parser.toArray(), sales);
  const unparser = format.createUnparser();
  await new Promise((resolve) => unparser.end(infoset, resolve));
  t.strictSame([unparser.read(), unparser.bitLength], [data, data.length * 8]);
});

t.test("a parser feeds an unparser in every form", async (t) => {
  for (const options of [{}, { records }, { infoset: "xml" }, { infoset: "json" }, { records, infoset: "ndjson" }]) {
    t.strictSame(await pipeline(source(), format.createParser(options), format.createUnparser(options), buffer), data);
    const parsed = Readable.toWeb(source()).pipeThrough(format.createWebParser(options));
    t.strictSame(await buffer(parsed.pipeThrough(format.createWebUnparser(options))), data);
  }
});

t.test("one frozen object of options serves every call", async (t) => {
  const options = Object.freeze({ root: "shop", records, variables: { comma: "," }, mine: 1, highWaterMark: 2 });
  await warningsOf(async () => {
    const { parse, unparse, createParser, createUnparser } = await api.compile(schema, options);
    t.strictSame(unparse(parse(data, options), options), new Uint8Array(data));
    t.strictSame(await pipeline(source(), createParser(options), createUnparser(options), buffer), data);
  });
});

t.test("bad data is an error even if nothing reads", async (t) => {
  const [parseError] = await once(format.createParser({ records }).end(data.subarray(0, -3)), "error");
  t.type(parseError, api.ParseError);
  const unparser = format.createUnparser({ repeat: true });
  unparser.write(infoset);
  t.type((await once(unparser.end({ shop: { sail: [] } }), "error"))[0], api.UnparseError);
});
