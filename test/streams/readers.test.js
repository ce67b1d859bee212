// A parser's output waits for its reader, or else the reader is told that some has gone.
import { once } from "node:events";
import { PassThrough, Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import t from "tap";
import { failure } from "../support/streams.js";
import { dataOf, drain, list, numbers, records, settle, textOf, warningsOf } from "./formats.js";

const all = numbers(1000);
const source = () => Readable.from([dataOf(all)]);
const ignore = () => {};

t.test("records and text wait for a late reader, whatever is told of bad data", async (t) => {
  const parsers = [
    (options) => list.createParser(options).on("validationError", ignore),
    (options) => list.createParser(options).on("reject", ignore),
    (options) => list.createParser(options).on("recoverableError", ignore),
    (options) => list.createParser({ ...options, validate: true, recover: true, report: ignore, reject: ignore }),
  ];
  const late = async (output) => {
    await settle();
    return output.toArray();
  };
  for (const parser of parsers) {
    t.strictSame(await pipeline(source(), parser({ records }), late), all);
    t.strictSame(JSON.parse(textOf(await pipeline(source(), parser({ infoset: "json" }), late))), { r: { n: all } });
  }
});

t.test("a parser that only checks, or has listeners for elements, runs by itself", async (t) => {
  const data = dataOf([...all, 9000]);
  let count = 0;
  const counter = () => count++;
  await pipeline([data], list.createParser({ validate: true }).on("validationError", counter));
  await pipeline([data], list.createParser({ validate: true, report: counter }));
  t.equal(count, 2);
  await pipeline([data], list.createParser({ records }).on("value", counter));
  await pipeline([data], list.createParser({ infoset: "xml" }).once("value", counter));
  t.equal(count, 1004);
});

const readers = {
  "for await": async (parser) => (await drain(parser)).error,
  toArray: (parser) => failure(parser.toArray()),
  pipeline: (parser) => failure(pipeline(parser, new PassThrough({ objectMode: true }).resume())),
  pipe: async (parser) => (await drain(parser.pipe(new PassThrough({ objectMode: true })))).error,
  data: async (parser) => (await once(parser.on("data", ignore), "error"))[0],
  readable: async (parser) => (await once(parser.on("readable", ignore), "error"))[0],
  read: (parser) => failure((async () => parser.read())()),
};

t.test("a reader that comes after output was discarded gets an error", async (t) => {
  for (const [name, read] of Object.entries(readers)) {
    for (const options of [{}, { records }, { infoset: "xml" }, { positions: true }]) {
      for (const step of ["write", "end"]) {
        const parser = list.createParser(options).on("value", ignore).on("error", ignore);
        parser[step](dataOf([1, 2]));
        await settle();
        t.match(await read(parser), { code: "OUTPUT_DISCARDED" }, `${name} after ${step}, ${Object.keys(options)}`);
      }
    }
  }
});

t.test("a reader that a listener brings is in time only before the first record", async (t) => {
  const readFrom = (name) => {
    const parser = list.createParser({ records }).end(dataOf(all));
    return new Promise((resolve) => {
      parser.on("startElement", function listener(element) {
        if (element.name === name) resolve(drain(parser.off("startElement", listener)));
      });
    });
  };
  t.strictSame(await readFrom("r"), { items: all });
  t.match(await readFrom("n"), { error: { code: "OUTPUT_DISCARDED" } });
});

t.test("pause keeps the output for a reader, as does a reader that has left for a while", async (t) => {
  const parser = list.createParser({ records }).on("value", ignore).pause().end(dataOf(all));
  await settle();
  for await (const n of parser.iterator({ destroyOnReturn: false })) if (n === 9) break;
  await settle();
  t.strictSame(await drain(parser), { items: all.slice(10) });
});

t.test("a listener that comes late takes nothing from the output", async (t) => {
  const parser = list.createParser({ infoset: "json" });
  const output = parser.toArray();
  parser.write("1;2;");
  await settle();
  const values = [];
  parser.on("value", (_, value) => values.push(value)).end("3;4;");
  t.strictSame([JSON.parse(textOf(await output)), values], [{ r: { n: [1, 2, 3, 4] } }, [3, 4]]);
});

t.test("a listener that comes too late to be called is a warning, and the records still wait", async (t) => {
  const parser = list.createParser({ records });
  parser.write("1;2;");
  await settle();
  t.match(await warningsOf(() => parser.on("value", ignore).end("3;")), [{ code: "DFDL_LATE_LISTENER" }]);
  t.strictSame(await drain(parser), { items: [1, 2, 3] });
});

t.test("a listener wakes a parser that waits, also after removeAllListeners", async (t) => {
  const parser = list.createParser().removeAllListeners().end(dataOf(all));
  await settle();
  let last;
  await once(
    parser.on("value", (_, value) => (last = value)),
    "end",
  );
  t.equal(last, 999);
});
