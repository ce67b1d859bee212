import t from "tap";
import { copybooks, cases } from "./cases.js";
import { bytesOf, formatOf } from "./support.js";
import { byteByByte } from "../support/streams.js";

const { pair, party, table, nested } = copybooks;
const hexOf = (bytes) => Buffer.from(bytes).toString("hex");

for (const { name, copybook, options, data, records, file = { record: records }, written = data } of cases) {
  t.test(name, async (t) => {
    const format = await formatOf(copybook, options);
    const [input, output] = [data, written].map((text) => bytesOf(text, options?.encoding?.replace("ascii", "latin1")));
    t.strictSame(format.warnings, []);
    t.strictSame(format.parse(input), { file });
    t.equal(hexOf(format.unparse({ file })), hexOf(output));
    const xml = byteByByte(input).pipe(format.createParser({ infoset: "xml" }));
    const back = Buffer.concat(await xml.pipe(format.createUnparser({ infoset: "xml" })).toArray());
    t.equal(hexOf(back), hexOf(output), "a byte at a time, and through XML");
  });
}

t.test("counts, lengths and FILLER of a fixed length need not be given", async (t) => {
  const file = { record: [{ T: ["a", "b"], Z: "z" }] };
  const padded = { record: [{ ...file.record[0], FILLER: "" }] };
  t.equal(hexOf((await formatOf(table)).unparse({ file: padded })), hexOf(bytesOf("2a b   z")));
  const variable = await formatOf(table, { recordFormat: "variable" });
  t.equal(hexOf(variable.unparse({ file })), hexOf(bytesOf("<000A0000>2a b z")));
  const synchronized = await formatOf("01 R. 05 A PIC X. 05 B PIC 9 COMP SYNC. 05 FILLER PIC X.");
  t.equal(hexOf(synchronized.unparse({ file: { record: [{ A: "a", B: 1 }] } })), "8100000140");
});

t.test("data that does not fit is an error that says why", async (t) => {
  const variable = { recordFormat: "variable" };
  const misfits = [
    [pair, {}, "1aabb2c", /size of the data does not fit the layout.* 5 bytes.*descriptor words/],
    [pair, {}, "1aabbxaabb", /"x" is not a valid.*record\[2\]\/N/],
    [pair, {}, "<00090000>1aabb", /is not a valid[^]*likely cause: .*record descriptor word/],
    [pair, {}, "<00000500>1aabb", /likely cause: .*record descriptor word/],
    [pair, { trailer: 5 }, "xaabb12345", /"x" is not a valid/],
    [table, { occurs: "variable" }, "4aabbccddz", /N is over 3/],
    [pair, variable, "<00080000>1aab<00090000>1aabb", /shorter than its layout/],
    [pair, variable, "<00000900>1aabb", /last two bytes of the descriptor word are not zeros/],
    [nested, variable, "<000B0000>21a2bc ", /length is not that of its layout/],
    [pair, { recordFormat: "blocked" }, "<000F0000 00090000>1aabb<0000>", /record\[2\]/],
    [pair, { recordFormat: "lines" }, "1aa\n2\n3\n", /line is shorter than its layout.*--short-records/],
    [party, { redefines: [{ field: "KIND", values: ["F"], layout: "FIRM" }] }, "X Acme", /"X"/],
    ["01 R. 05 F PIC ZZ9.", {}, "1E2", /"1E2" is not a valid/],
    ["01 R. 05 F PIC S999 LEADING SEPARATE.", {}, "+1E2", /"\+1E2" is not a valid/],
    ["01 R. 05 F PIC 99.", {}, "  ", /likely cause: the field is blank.*--nil/],
    ["01 R. 05 F PIC 99.", {}, "<0000>", /likely cause: the field is blank/],
    ["01 R. 05 F PIC S9(3) COMP-3.", {}, "  ", /likely cause: the field is blank/],
    ["01 R. 05 F PIC S9.9.", {}, "1.?", /not a digit with a sign/],
  ];
  for (const [copybook, options, data, message] of misfits) {
    const format = await formatOf(copybook, options);
    t.throws(() => format.parse(bytesOf(data)), { name: "ParseError", message }, data);
  }
});

t.test("no value is cut or rounded to fit its field", async (t) => {
  const tooMuch = [
    ["X(2)", "abc"],
    ["X(2)", "abc", { recordFormat: "lines", shortRecords: true }],
    ["X(2)", "€"],
    ["99", 100],
    ["9V9", "1.25"],
    ["9V9", "-1"],
    ["9V9 COMP-3", "1.25"],
    ["S9(3) COMP-3", 1000],
    ["9V9 COMP", "1.25"],
    ["Z9.9", "1.25"],
    ["Z9.9", "100"],
    ["S9.9", "1.25"],
    ["S9.9", "10"],
  ];
  for (const [picture, F, options] of tooMuch) {
    const format = await formatOf(`01 R. 05 F PIC ${picture}.`, options);
    t.throws(() => format.unparse({ file: { record: [{ F }] } }), { name: "UnparseError" }, `${F} in ${picture}`);
  }
});

t.test("numbers have exact columns in a table", async (t) => {
  const format = await formatOf(`01 R. 05 A PIC S9(7)V99 COMP-3. 05 B PIC ZZ9.99-. 05 C PIC 9(25). 05 D PIC S9(9).
    05 E PIC S9(20)V9(10) COMP. 05 F PIC S9(3).99. 05 G PIC 9(3)PP.`);
  const decimal = (precision, scale) => ({ type: "decimal", precision, scale });
  const expected = [
    decimal(9, 2),
    decimal(5, 2),
    decimal(25, 0),
    { type: "int32" },
    decimal(32, 10),
    decimal(5, 2),
    decimal(5, 0),
  ];
  t.match(format.columns({ records: "/file/record" }), expected);
});
