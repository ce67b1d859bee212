// What Arrow and Parquet hold. test/tables/readers/ has pyarrow and DuckDB read them too.
import { tableFromIPC } from "@uwdata/flechette";
import { parquetMetadata, parquetReadObjects } from "hyparquet";
import t from "tap";
import { compile } from "../../dist/index.js";
import { seriesOption } from "../../dist/streams/parse/series.js";
import { complex, element, sequence, simpleType, sized } from "../support/schemas.js";
import { binary, calendar, everyType, nested, opened, rows, run, scalars, schemaOfRow } from "./formats.js";

const exactly = { useBigInt: true, useDecimalInt: true, useBigIntTimestamp: true };
const ownBuffer = (bytes) => new Uint8Array(bytes).buffer;

function plain(value) {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value, plain);
  if (typeof value !== "object" || value === null) return value ?? null;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)]));
}

const readers = {
  arrow: async (bytes) => plain(tableFromIPC(ownBuffer(bytes), exactly).toArray()),
  parquet: async (bytes) => plain(await parquetReadObjects({ file: ownBuffer(bytes), utf8: false })),
};

t.test("Arrow holds every value exactly", async (t) => {
  const { format, data } = await opened(everyType);
  const read = await readers.arrow((await run(format, data, { ...rows, infoset: "arrow" })).bytes);
  const stored = {
    endless: [`1${"0".repeat(50)}`, "-1", "0"],
    d9: [-999999999, 115, 0].map(BigInt),
    d17: [99999999999999999n, -4294967296n, -1n],
    d37: [1n - 10n ** 37n, 1n, -2n * 10n ** 30n],
    day: scalars.day[3].map((day) => Date.parse(day)),
    clock: [0n, 86_399_999_999n, 43_200_500_000n],
    local: [-62_135_596_800_000_000n, 253_402_300_799_999_999n, -999_999n],
    instant: scalars.instant[3].map((text) => BigInt(Date.parse(text)) * 1000n),
  };
  for (const [name, [, , , values]] of Object.entries(scalars)) {
    t.strictSame(
      read.map((row) => row[name]),
      stored[name] ?? plain(values),
      name,
    );
  }
});

t.test("the types that stand in for Spark hold the same values", async (t) => {
  const { format, data } = await opened(everyType);
  const read = await readers.arrow(
    (await run(format, data, { ...rows, infoset: "arrow", columnTypes: "spark" })).bytes,
  );
  for (const name of ["u8", "u16", "u32", "u64", "clock"]) {
    t.strictSame(
      read.map((row) => String(row[name])),
      scalars[name][3].map(String),
      name,
    );
  }
});

const nestedRows = [
  {
    id: 1,
    note: "hi",
    mark: null,
    box: { w: 2, t: ["a", "b"] },
    code: null,
    line: [{ q: [1, null] }, { q: [] }, { q: [3] }],
  },
  { id: 2, note: null, mark: null, box: null, code: 7, line: [] },
  { id: 3, note: null, mark: true, box: null, code: -7, line: [{ q: [] }] },
  { id: 4, note: null, mark: null, box: { w: null, t: [] }, code: null, line: [] },
];

for (const [infoset, read] of Object.entries(readers)) {
  t.test(`${infoset}: absent, nilled and unchosen elements are null, wherever chunks end`, async (t) => {
    const { format, data } = await opened(nested);
    const { bytes } = await run(format, data, { ...rows, infoset });
    t.strictSame(await read(bytes), nestedRows);
    t.strictSame((await run(format, data, { ...rows, infoset }, 1)).bytes, bytes);
    t.strictSame(await read((await run(format, "", { ...rows, infoset })).bytes), []);
    const items = await run(format, data, { records: "/r/line/q", repeat: true, infoset });
    t.strictSame(await read(items.bytes), [{ q: 1 }, { q: null }, { q: 3 }]);
  });

  t.test(`${infoset}: the required children of a nilled element are null, in a row too`, async (t) => {
    const nil =
      'maxOccurs="unbounded" initiator="(" terminator=")" nillable="true" nilKind="literalValue" nilValue="%ES;" nilValueDelimiterPolicy="both"';
    const inner = complex("p", 'lengthKind="implicit"', sequence(element("v", "int", sized(1))));
    const format = await compile({ text: schemaOfRow([complex("c", nil, sequence(inner))]) });
    const expected = [null, { p: { v: 1 } }, null];
    const tableOf = async (records) => read((await run(format, "()(1)()", { records, infoset })).bytes);
    t.strictSame(await tableOf("/r"), [{ c: expected }]);
    t.strictSame(await tableOf("/r/c"), [{ p: null }, { p: { v: 1 } }, { p: null }]);
  });

  t.test(`${infoset}: select, recover and validate`, async (t) => {
    const small = simpleType("small", "xs:int", "", '<xs:maxInclusive value="5"/>');
    const format = await compile({
      text: schemaOfRow([element("a", "#small", sized(1)), element("b", "int", sized(1))], small),
    });
    const [reports, rejects] = [[], []];
    const listeners = { report: (error) => reports.push(error), reject: (reject) => rejects.push(reject) };
    const options = { ...rows, infoset, select: ["/r/a"], recover: true, validate: true, ...listeners };
    t.strictSame(await read((await run(format, "12x394", options)).bytes), [{ a: 1 }, { a: 9 }]);
    t.strictSame([reports.length, rejects.length], [1, 1]);
  });

  t.test(`${infoset}: batches end by bytes, and keep nothing of each other`, async (t) => {
    const { format } = await opened(nested);
    const notes = Array.from({ length: 40 }, (_, id) => (id % 3 === 0 ? null : String(id).repeat(50_000)));
    const data = notes.map((note, id) => `#${id};${note ? `n${note};` : ""}b${id % 7 === 0 ? "w1;" : ""}`).join("");
    const found = await read((await run(format, data, { ...rows, infoset })).bytes);
    t.ok(found.every(({ note, box }, id) => note === notes[id] && box.w === (id % 7 === 0 ? 1 : null)));
    t.equal(found.length, 40);
    const batches = [];
    const series = { takeBatch: (batch) => batches.push(structuredClone(batch)) };
    const { bytes } = await run(format, data, { ...rows, infoset, [seriesOption]: { series, isLast: true } });
    t.strictSame([bytes.length, batches.length, batches.reduce((sum, { rows }) => sum + rows, 0)], [0, 3, 40]);
  });
}

t.test("Parquet is compressed", async (t) => {
  const { format, data } = await opened(nested);
  const { bytes } = await run(format, String(data).repeat(500), { ...rows, infoset: "parquet" });
  const { codec, total_compressed_size, total_uncompressed_size } = parquetMetadata(ownBuffer(bytes)).row_groups[0]
    .columns[0].meta_data;
  t.strictSame([codec, total_compressed_size * 5n < total_uncompressed_size], ["SNAPPY", true]);
});

t.test("a value that does not fit is an error that names it", async (t) => {
  const money = simpleType("money", "xs:decimal", "", '<xs:totalDigits value="5"/><xs:fractionDigits value="2"/>');
  const count = simpleType("count", "xs:integer", "", '<xs:totalDigits value="3"/>');
  for (const [type, properties, good, bad, shown = bad] of [
    ["#money", 'terminator="|"', "999.99", "1.005"],
    ["#money", 'terminator="|"', "-999.99", "-1000"],
    ["#count", 'terminator="|"', "9223372036854775807", "9223372036854775808"],
    ["time", calendar("HHmmss.S"), "010203.123456", "010203.1234567", "01:02:03.1234567"],
  ]) {
    const format = await compile({ text: schemaOfRow([element("v", type, properties)], money + count) });
    const { error } = await run(format, `${good}|${bad}|`, { ...rows, infoset: "arrow" });
    t.match(error, {
      name: "ParseError",
      code: "COLUMN_TYPE",
      path: "/r/v",
      message: `row 2: the value "${shown}" does not fit`,
    });
  }
});

for (const infoset of ["arrow", "parquet", "csv"]) {
  t.test(`${infoset}: an optional element that repeats, and a row that is too large`, async (t) => {
    const optional = element("v", "byte", `${binary()} minOccurs="0" occursCountKind="parsed"`);
    const { error } = await run(await compile({ text: schemaOfRow([optional]) }), "ab", { records: "/r", infoset });
    t.match(error, { code: "COLUMN_TYPE", message: /second occurrence in \/r\/v/ });
    const { format } = await opened(nested);
    for (const data of [`#1;b${"lq1;".repeat(500)}`, `#1;n${"x".repeat(2000)};b`]) {
      const large = await run(format, data, { ...rows, infoset, limits: { rowBytes: 1000 } });
      t.match(large.error, { name: "LimitError", message: /row 1 .* rowBytes/ });
    }
  });
}

t.test("a failed run has no end, and Arrow never stops between two messages", async (t) => {
  const { format, data } = await opened(nested);
  const whole = await run(format, data, { ...rows, infoset: "arrow" });
  const failed = await run(format, `${data}#x`, { ...rows, infoset: "arrow" });
  t.equal(failed.error.name, "ParseError");
  t.strictSame(failed.bytes, whole.bytes.subarray(0, -4));
  t.strictSame(
    failed.items.map((piece) => piece.readInt32LE(piece.length - 4)),
    [-1, -1],
  );
  t.equal(String((await run(format, `${data}#x`, { ...rows, infoset: "parquet" })).bytes), "PAR1");
});
