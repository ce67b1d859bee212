import { setImmediate } from "node:timers/promises";
import t from "tap";
import { compile, nilRecord } from "../../dist/index.js";
import { samples } from "../modules/samples.js";

const { schema, data } = samples.shop;
const format = await compile(schema);
const { sale: sales } = format.parse(data).shop;
const records = "/shop/sale";

/** A source that counts what is taken from it, and notes why it was cancelled. */
function source(items) {
  const iterator = items[Symbol.iterator]();
  const seen = { taken: 0 };
  const pull = (controller) => {
    const { done, value } = iterator.next();
    seen.taken++;
    if (done) controller.close();
    else controller.enqueue(value);
  };
  return [new ReadableStream({ pull, cancel: (reason) => void (seen.reason = reason) }), seen];
}

function* endless(first, next) {
  yield first;
  for (;;) yield next;
}

/** Reads slowly, so that an error is there before the output that precedes it has been taken. */
async function drain(items, transform) {
  const result = { items: [] };
  const stream = source(items)[0].pipeThrough(transform);
  await setImmediate();
  try {
    for await (const item of stream) result.items.push(await setImmediate(item));
  } catch (error) {
    result.error = error;
  }
  return result;
}

t.test("both directions", async (t) => {
  const bytes = [...data].map((byte) => Uint8Array.of(byte));
  t.strictSame(await drain(bytes, format.createWebParser({ records })), { items: sales });
  t.strictSame(await drain([data], format.createWebParser({ records: "/shop/sale/units" })), {
    items: [2n, nilRecord, 9n],
  });
  for (const options of [{}, { records }, { infoset: "xml" }]) {
    const parsed = await drain(bytes, format.createWebParser(options));
    const unparsed = await drain(parsed.items, format.createWebUnparser(options));
    t.strictSame([Buffer.concat(unparsed.items), unparsed.error], [data, undefined], JSON.stringify(options));
  }
});

t.test("an error comes after the output before it", async (t) => {
  const parsed = await drain([Buffer.concat([data, data.subarray(0, 1)])], format.createWebParser({ records }));
  t.strictSame([parsed.items, parsed.error.code], [sales, "LEFT_OVER_DATA"]);
  const infoset = format.parse(data);
  const unparsed = await drain([infoset, infoset, { shop: { sail: [] } }], format.createWebUnparser({ repeat: true }));
  t.strictSame([Buffer.concat(unparsed.items), unparsed.error.name], [Buffer.concat([data, data]), "UnparseError"]);
});

t.test("validation errors are reported, or else end the output", async (t) => {
  const reported = [];
  const report = (error) => reported.push(error.path);
  t.strictSame(await drain([data], format.createWebParser({ records, validate: true, report })), { items: sales });
  t.strictSame(reported, ["/shop/sale[2]/item-name"]);
  const { items, error } = await drain([data], format.createWebParser({ records, validate: true }));
  t.strictSame([items, error.name], [sales, "ValidationError"]);
});

t.test("a skipped record is never lost in silence", async (t) => {
  const damaged = [Buffer.from(String(data).replace("20240301", "2024XX01"))];
  const rejected = [];
  const reject = ({ bytes }) => rejected.push(String(Buffer.from(bytes)));
  const good = [sales[0], sales[2]];
  t.strictSame(await drain(damaged, format.createWebParser({ records, recover: true, reject })), { items: good });
  t.match(rejected, [/2024XX01/]);
  const { items, error } = await drain(damaged, format.createWebParser({ records, recover: true }));
  t.strictSame([items, error.name], [good, "ParseError"]);
});

t.test("a reader that stops holds the source back, and one that cancels cancels it", async (t) => {
  const infoset = format.parse(data);
  for (const [items, transform] of [
    [endless(data, data), format.createWebParser({ records, repeat: true })],
    [endless(infoset, infoset), format.createWebUnparser({ repeat: true, highWaterMark: 1000 })],
  ]) {
    const [input, seen] = source(items);
    const reader = input.pipeThrough(transform).getReader();
    await reader.read();
    for (let turn = 0; turn < 200; turn++) await setImmediate();
    t.ok(seen.taken < 40, `${seen.taken} were taken`);
    await reader.cancel("enough");
    await setImmediate();
    t.equal(seen.reason, "enough");
  }
});

t.test("an error of the source reaches the reader", async (t) => {
  const failing = new ReadableStream({ pull: (controller) => controller.error(new Error("unplugged")) });
  await t.rejects(failing.pipeThrough(format.createWebParser()).getReader().read(), /unplugged/);
});
