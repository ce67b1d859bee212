import { writeFileSync } from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import fc from "fast-check";
import t from "tap";
import { annotated, field, formatOf, many, row, samples, sequence, sized } from "./formats.js";

/** The output, the rejects and the error of one parser. */
async function parsed(format, data, options) {
  const result = { output: "", rejects: [], error: undefined };
  const reject = ({ bytes, offset, cause }) => result.rejects.push([[...bytes], offset, cause.path, cause.byteOffset]);
  const parser = format.createParser({ ...options, infoset: "ndjson", reject });
  try {
    for await (const text of parser.end(data)) result.output += text;
  } catch ({ code, path, byteOffset }) {
    result.error = { code, path, byteOffset };
  }
  return result;
}

async function parsedInRanges(format, data, options, splitSize, lookAhead) {
  const all = { output: "", rejects: [], error: undefined };
  const ranges = JSON.parse(JSON.stringify(await format.split(data, { ...options, splitSize })));
  for (const range of ranges) {
    const { output, rejects, error } = await parsed(format, data.subarray(range.start, range.end + lookAhead), {
      ...options,
      range,
    });
    all.output += output;
    all.rejects.push(...rejects);
    if ((all.error = error)) break;
  }
  return { all, count: ranges.length };
}

for (const [name, sample] of Object.entries(samples)) {
  t.test(`any split gives the unsplit result: ${name}`, async (t) => {
    const {
      record,
      whole = (records) => records.join(""),
      bad,
      repeat,
      records = repeat ? undefined : "/r/row",
    } = sample;
    const format = await sample.format;
    const good = fc.nat(999).map(record);
    const items = fc.array(bad ? fc.oneof({ arbitrary: good, weight: 6 }, fc.constant(bad)) : good, {
      maxLength: 30,
      size: "max",
    });
    let most = 0;
    const agree = async (list, splitSize, recovers, lookAhead) => {
      const data = Buffer.from(whole(list));
      const options = { records, repeat, recover: recovers && bad !== undefined };
      const { all, count } = await parsedInRanges(format, data, options, splitSize, lookAhead);
      most = Math.max(most, count);
      const plain = await parsed(format, data, options);
      return JSON.stringify(all) === JSON.stringify(plain) || t.strictSame(all, plain);
    };
    const property = fc.asyncProperty(
      items,
      fc.integer({ min: 1, max: 40 }),
      fc.boolean(),
      fc.constantFrom(0, 64),
      agree,
    );
    await fc.assert(property, { seed: 16, numRuns: 60, endOnFailure: true });
    t.ok(most > 5, "and there were many ranges");
  });
}

const records = "/r/row";

t.test("a file, bytes and a stream in any chunks give the same ranges, which cover the data", async (t) => {
  const { format, record, whole } = samples["quoted lines with a header"];
  const data = Buffer.from(whole(Array.from({ length: 200 }, (_, n) => record(n))));
  const file = path.join(t.testdir(), "data");
  writeFileSync(file, data);
  const sources = [file, new Uint8Array(data).buffer, Readable.from([...data].map((byte) => Uint8Array.of(byte)))];
  const all = await Promise.all(
    sources.map(async (source) => (await format).split(source, { records, splitSize: 500 })),
  );
  t.strictSame(all[1], all[0]);
  t.strictSame(all[2], all[0]);
  t.strictSame([...all[0].map(({ start }) => start), data.length], [0, ...all[0].map(({ end }) => end)]);
});

t.test("records of fixed size are not read", async (t) => {
  async function* start() {
    yield Buffer.alloc(256, "0");
    t.fail("more was asked for");
  }
  const ranges = await (await samples.fixed.format).split(start(), { records, splitSize: 2e9, dataSize: 5e9 });
  t.match(ranges, [
    { start: 0, end: 2e9, index: 1 },
    { start: 2e9, end: 4e9, index: 4e8 + 1 },
    { start: 4e9, end: 5e9, index: 8e8 + 1, isLast: true },
  ]);
});

t.test("an error in a later range is worded as in the whole", async (t) => {
  const { record, whole, bad } = samples["quoted lines with a header"];
  const format = await samples["quoted lines with a header"].format;
  const data = Buffer.from(whole([...Array.from({ length: 100 }, (_, n) => record(n)), bad]));
  const range = (await format.split(data, { records, splitSize: 1 })).at(-1);
  const errorOf = (bytes, options) => format.createParser(options).end(bytes).toArray().catch(String);
  t.equal(await errorOf(data.subarray(range.start), { records, range }), await errorOf(data, { records }));
});

t.test("a range that does not suit its data is an error", async (t) => {
  const format = await samples.fixed.format;
  const data = Buffer.from("001ab".repeat(6));
  const [first, last] = await format.split(data, { records, splitSize: 15 });
  const code = async (bytes, range) => (await parsed(format, bytes, { records, range })).error?.code;
  t.equal(await code(data.subarray(0, 10), first), "RANGE_MISMATCH");
  t.equal(await code(data.subarray(15, 25), last), "RANGE_MISMATCH");
  t.equal(await code(data, last), "RANGE_MISMATCH");
  t.equal(await code(data, { ...first, end: 12 }), "RANGE_MISMATCH");
  t.throws(() => format.createParser({ records, range: { start: 15, end: 30 } }), TypeError);
  t.throws(() => format.createParser({ repeat: true, range: last }), /range is of \/r\/row/);
});

t.test("records that cannot be parsed apart say why", async (t) => {
  const digit = field("n", "int", sized(1));
  const sum = field("sum", "int", 'dfdl:inputValueCalc="{ ../../row[1]/n + ../n }"');
  const setting = field("n", "int", sized(1), annotated('<dfdl:setVariable ref="v" value="{ . + 1 }"/>'));
  const refusals = [
    [formatOf(sequence(row(sequence(digit + sum)))), records, /expression \{ \.\.\/\.\.\/row\[1\]\/n \+ \.\.\/n \} at/],
    [
      formatOf(sequence(row(sequence(setting))), '<dfdl:defineVariable name="v" type="xs:int"/>'),
      records,
      /variable v.*\{ \. \+ 1 \}/,
    ],
    [
      formatOf(`<xs:choice>${sequence(field("row", "int", `${many} ${sized(1)}`))}${digit}</xs:choice>`),
      records,
      /no discriminator/,
    ],
    [formatOf(sequence(digit)), "/r/n", /does not repeat/],
    [formatOf(sequence(digit)), undefined, /no records are named/],
  ];
  for (const [format, records, message] of refusals)
    await t.rejects((await format).split(Buffer.from("123"), { records }), { code: "CANNOT_SPLIT", message });
});
