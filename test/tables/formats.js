// Formats for the tests of tables. Each is a series of records `r`, and has records to try it on.
import { Readable } from "node:stream";
import { compile } from "../../dist/index.js";
import { choice, complex, element, root, schemaOf, sequence, sized } from "../support/schemas.js";
import { chunksOf } from "../support/streams.js";

export const rows = { records: "/r", repeat: true };

export const binary = (length) => `representation="binary" ${length ? sized(length) : 'lengthKind="implicit"'}`;
export const packed = (length, scale) =>
  `${binary(length)} binaryNumberRep="packed" binaryPackedSignCodes="C D F C" binaryDecimalVirtualPoint="${scale}"`;
export const calendar = (pattern) => `terminator="|" calendarPatternKind="explicit" calendarPattern="${pattern}"`;

export const schemaOfRow = (terms, types = "") =>
  schemaOf(root(...terms) + types, 'lengthKind="delimited" encoding="UTF-8" textNumberPattern="0.###"');

/** For each column: its XSD type, its properties, its type in a table, and three values. */
export const scalars = {
  i8: ["byte", binary(), "int8", [-128, 127, 0]],
  u8: ["unsignedByte", binary(), "uint8", [0, 255, 128]],
  i16: ["short", binary(), "int16", [-32768, 32767, -1]],
  u16: ["unsignedShort", binary(), "uint16", [0, 65535, 32768]],
  i32: ["int", binary(), "int32", [-(2 ** 31), 2 ** 31 - 1, -1]],
  u32: ["unsignedInt", binary(), "uint32", [0, 2 ** 32 - 1, 2 ** 31]],
  i64: ["long", binary(), "int64", [-(2n ** 63n), 2n ** 63n - 1n, -1n]],
  u64: ["unsignedLong", binary(), "uint64", [0n, 2n ** 64n - 1n, 2n ** 53n + 1n]],
  short: ["integer", binary(6), "int64", [-(2n ** 47n), 2n ** 47n - 1n, 0n]],
  long: ["integer", binary(12), "decimal(29,0)", [-(2n ** 95n), 2n ** 95n - 1n, -1n]],
  endless: ["integer", 'terminator="|"', "string", [10n ** 50n, -1n, 0n]],
  f32: ["float", binary(), "float32", [Math.fround(0.1), -0, Infinity]],
  f64: ["double", binary(), "float64", [0.1, NaN, -1e300]],
  d9: ["decimal", packed(5, 2), "decimal(9,2)", ["-9999999.99", "1.15", "0"]],
  d17: ["decimal", packed(9, 4), "decimal(17,4)", ["9999999999999.9999", "-429496.7296", "-0.0001"]],
  d37: ["decimal", packed(19, 30), "decimal(37,30)", [`-9999999.${"9".repeat(30)}`, `0.${"0".repeat(29)}1`, "-2"]],
  free: ["decimal", 'terminator="|"', "string", ["1.125", "-3", "0.001"]],
  flag: ["boolean", 'terminator="|" textBooleanTrueRep="Y" textBooleanFalseRep="N"', "boolean", [true, false, true]],
  text: ["string", 'terminator="|"', "string", ['a,"b"\r\nc', "", " é\u{1f600}".repeat(30)]],
  bytes: ["hexBinary", sized(2), "binary", [Uint8Array.of(0, 255), Uint8Array.of(1, 2), Uint8Array.of(0, 0)]],
  day: ["date", calendar("yyyyMMdd"), "date", ["0001-01-01", "9999-12-31", "1969-12-31"]],
  clock: ["time", calendar("HHmmss.SSSSSS"), "time", ["00:00:00", "23:59:59.999999", "12:00:00.500000"]],
  local: [
    "dateTime",
    calendar("yyyyMMddHHmmss.SSSSSS"),
    "localTimestamp",
    ["0001-01-01T00:00:00", "9999-12-31T23:59:59.999999", "1969-12-31T23:59:59.000001"],
  ],
  instant: [
    "dateTime",
    calendar("yyyyMMddHHmmssZ"),
    "timestamp",
    ["1970-01-01T00:00:00+00:00", "2024-02-29T23:30:00-05:00", "1900-01-01T05:30:00+05:30"],
  ],
};

export const everyType = {
  text: schemaOfRow(Object.entries(scalars).map(([name, [type, properties]]) => element(name, type, properties))),
  records: [0, 1, 2].map((at) =>
    Object.fromEntries(Object.entries(scalars).map(([name, each]) => [name, each[3][at]])),
  ),
};

const tagged = (tag, more = "") => `initiator="${tag}" terminator=";" ${more}`;
const any = 'minOccurs="0" maxOccurs="unbounded"';
const nillable = 'nillable="true" nilKind="literalValue" nilValue="~" nilValueDelimiterPolicy="both"';

export const nested = {
  text: schemaOfRow([
    element("id", "int", tagged("#")),
    element("note", "string", tagged("n", `minOccurs="0" ${nillable}`)),
    choice(
      complex(
        "box",
        'initiator="b"',
        sequence(element("w", "int", tagged("w", 'minOccurs="0"')), element("t", "string", tagged("t", any))),
      ),
      sequence('initiator="x"', element("code", "int", tagged("c"))),
      sequence('initiator="y"', complex("mark", 'initiator="!"', sequence("")), element("code", "int", tagged("c"))),
    ),
    complex("line", `initiator="l" ${any}`, sequence(element("q", "int", tagged("q", `${any} ${nillable}`)))),
  ]),
  data: "#1;nhi;bw2;ta;tb;lq1;q~;llq3;#2;n~;xc7;#3;y!c-7;l#4;b",
};

export async function opened({ text, records, data }) {
  const format = await compile({ text });
  return { format, data: data ? Buffer.from(data) : Buffer.concat(records.map((r) => format.unparse({ r }))) };
}

/** What a parser gives, as `items` and as `bytes`, up to its `error` if it has one. */
export async function run(format, data, options, chunkSize = 2 ** 16) {
  const [items, warnings] = [[], []];
  const parser = format.createParser({ warn: (warning) => warnings.push(warning), ...options });
  const error = await new Promise((resolve) => {
    parser
      .on("data", (item) => items.push(item))
      .on("end", resolve)
      .on("error", resolve);
    Readable.from(chunksOf(Buffer.from(data), chunkSize)).pipe(parser);
  });
  return { items, warnings, error, bytes: options.infoset && Buffer.concat(items) };
}
