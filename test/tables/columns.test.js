// The columns that a schema gives.
import { readFileSync } from "node:fs";
import { tableFromIPC } from "@uwdata/flechette";
import t from "tap";
import { compile } from "../../dist/index.js";
import { typeName } from "../../dist/infoset/tables/column-types.js";
import { compile as throughModule, importCode } from "../modules/through-module.js";
import { samples } from "../modules/samples.js";
import { inCheckout } from "../support/project.js";
import { choice, complex, element, sequence, simpleType, sized } from "../support/schemas.js";
import { binary, calendar, everyType, nested, packed, rows, run, scalars, schemaOfRow } from "./formats.js";

const typesOf = (format, options) =>
  Object.fromEntries(format.columns({ ...rows, ...options }).map((column) => [column.name, typeName(column)]));
const expected = Object.fromEntries(Object.entries(scalars).map(([name, [, , type]]) => [name, type]));

t.test("every type has its column, in a compiled module too", async (t) => {
  t.strictSame(typesOf(await compile(everyType)), expected);
  t.strictSame(typesOf(await throughModule(everyType)), expected);
});

t.test("a module of version 1 or 2 has text in place of the exact types", async (t) => {
  const options = { records: "/accounts/account", repeat: false, select: ["/accounts/account/balance"] };
  for (const version of ["v1", "v2"]) {
    const format = (await importCode(readFileSync(inCheckout(`test/modules/stored/${version}/accounts.js`), "utf8")))
      .default;
    t.has(typesOf(format, { records: options.records }), { number: "uint32", opened: "string", balance: "string" });
    const { bytes } = await run(format, samples.accounts.data, { ...options, infoset: "arrow" });
    t.same(tableFromIPC(new Uint8Array(bytes)).at(0), { balance: "4055683.69" });
  }
});

t.test("Spark gets only types that it has", async (t) => {
  const substitutes = { u8: "int16", u16: "int32", u32: "int64", u64: "decimal(20,0)", clock: "string" };
  t.strictSame(typesOf(await compile(everyType), { columnTypes: "spark" }), { ...expected, ...substitutes });
});

t.test("representations and facets give precision, scale and time zone", async (t) => {
  const zoned = (length, pattern) =>
    `${sized(length)} textNumberRep="zoned" textZonedSignStyle="asciiStandard" textNumberPattern="${pattern}"`;
  const epoch = (start) => `${binary()} binaryCalendarRep="binarySeconds" binaryCalendarEpoch="${start}"`;
  const cases = [
    ["decimal(7,2)", "decimal", zoned(7, "00000V00+")],
    ["decimal(5,0)", "decimal", zoned(3, "000PP+")],
    ["decimal(5,5)", "decimal", zoned(3, "PP000+")],
    ["decimal(6,2)", "decimal", `${sized(6)} textNumberPattern="0000V00"`],
    ["decimal(38,2)", "decimal", 'textNumberPattern="#0V00"'],
    ["string", "decimal", `${sized(6)} textNumberPattern="000.00"`],
    ["decimal(6,1)", "decimal", `${binary(3)} binaryNumberRep="bcd" binaryDecimalVirtualPoint="1"`],
    ["decimal(10,3)", "decimal", `${binary(4)} binaryDecimalVirtualPoint="3"`],
    ["string", "decimal", packed(20, 2)],
    ["decimal(30,2)", "decimal", packed(20, 2), { totalDigits: 30 }],
    ["decimal(7,2)", "decimal", packed(4, 2), { totalDigits: 3 }],
    ["decimal(9,2)", "decimal", "", { totalDigits: 9, fractionDigits: 2 }],
    ["decimal(38,4)", "decimal", "", { fractionDigits: 4 }],
    ["decimal(38,0)", "decimal", "", { fractionDigits: 0 }],
    ["decimal(10,5)", "decimal", "", { totalDigits: 5 }],
    ["decimal(5,2)", "decimal", "", { fractionDigits: 2, minInclusive: "-100.5", maxInclusive: "99" }],
    ["int64", "nonNegativeInteger", "", { maxInclusive: 1000 }],
    ["decimal(25,0)", "integer", "", { totalDigits: 25 }],
    ["decimal(20,0)", "nonNegativeInteger", `${sized(16)} textStandardBase="16"`],
    ["string", "decimal", 'inputValueCalc="{ 1.5 }"'],
    ["date", "date", `${calendar("yyyyMMdd")} calendarTimeZone="UTC"`],
    ["string", "date", `${calendar("yyyyMMdd")} calendarTimeZone="UTC-05:00"`],
    ["string", "time", calendar("HHmmZ")],
    ["string", "dateTime", calendar("I")],
    ["string", "dateTime", calendar("yyyyMMddHHmmssSSSSSSSSS")],
    ["timestamp", "dateTime", `${calendar("yyyyMMddHH")} calendarTimeZone="Europe/Paris"`],
    ["localTimestamp", "dateTime", epoch("1970-01-01T00:00:00")],
    ["timestamp", "dateTime", epoch("1970-01-01T00:00:00-01:00")],
  ];
  const terms = cases.map(([, , properties], at) => element(`e${at}`, `#t${at}`, properties));
  const types = cases.map(([, type, , facets = {}], at) => {
    const restrictions = Object.entries(facets).map(([name, value]) => `<xs:${name} value="${value}"/>`);
    return simpleType(`t${at}`, `xs:${type}`, "", restrictions.join(""));
  });
  const found = typesOf(await compile({ text: schemaOfRow(terms, types.join("")) }));
  cases.forEach(([type, ...rest], at) => t.equal(found[`e${at}`], type, JSON.stringify(rest)));
});

t.test("structs, lists, branches that share a name, and select", async (t) => {
  const format = await compile(nested);
  const line = {
    name: "line",
    type: "list",
    item: { type: "struct", columns: [{ name: "q", type: "list", item: { type: "int32" } }] },
  };
  t.strictSame(typesOf(format), {
    id: "int32",
    note: "string",
    mark: "boolean",
    box: "struct",
    code: "int32",
    line: "list of struct",
  });
  t.strictSame(format.columns({ ...rows, select: ["/r/line", "/r/box/w"] }), [
    { name: "box", type: "struct", columns: [{ name: "w", type: "int32" }] },
    line,
  ]);
  t.strictSame(format.columns({ records: "/r/line/q" }), [{ name: "q", type: "int32" }]);
});

t.test("decimals of two branches share a column that holds both", async (t) => {
  const branch = (tag, digits) => sequence(element(tag, "byte", binary()), element("v", "decimal", digits));
  const typeOf = async (...digits) =>
    typesOf(await compile({ text: schemaOfRow([choice(branch("a", digits[0]), branch("b", digits[1]))]) })).v;
  t.equal(await typeOf(packed(4, 1), packed(3, 4)), "decimal(10,4)");
  t.equal(await typeOf(packed(19, 0), packed(3, 4)), "string");
});

t.test("options that give no table are refused at once", async (t) => {
  const format = await compile(nested);
  t.throws(() => format.createParser({ infoset: "csv" }), {
    name: "RangeError",
    message: /records.*such as \/r\/line/,
  });
  t.throws(() => format.columns({ records: "/r/line", select: ["/r/id"] }), /no column/);
  t.throws(() => format.columns({ ...rows, columnTypes: "hive" }), /columnTypes/);
  t.throws(() => format.createUnparser({ infoset: "arrow" }), /"xml", "json" or "ndjson"/);
  const doubling = (at) =>
    `<xs:complexType name="t${at}">${sequence(...["a", "b"].map((name) => element(name, at ? `#t${at - 1}` : "byte", at ? "" : binary())))}</xs:complexType>`;
  const types = Array.from({ length: 17 }, (_, at) => doubling(at)).join("");
  const wide = await compile({ text: schemaOfRow([complex("c", "", sequence(element("e", "#t16")))], types) });
  t.throws(() => wide.columns(rows), /more than 100000 columns/);
});
