import { readFileSync } from "node:fs";
import path from "node:path";
import t from "tap";
import { toHtml } from "../../dist/explain/html.js";
import { explain } from "../../dist/explain/index.js";
import { toText } from "../../dist/explain/text.js";
import { compile } from "../../dist/index.js";
import { formatOf } from "../recovery/formats.js";
import { dfdl } from "../support/command.js";
import { choice, complex, element, sequence, sized } from "../support/schemas.js";
import { lines } from "./lines.js";

const long = "1,abcde,2\n".repeat(5000);
const cwd = t.testdir({
  "s.xsd": lines,
  bad: "1,\x1b[2J\u202e,2\n3,b,x\n4,c,5\n",
  long,
  late: `${long}6,d`,
  bits: Buffer.from([0b1011_0110]),
  unordered: "b1,a2,cx",
  branches: "1,2,x",
  others: "A1;Ax;B2",
  ebcdic: Buffer.from("0000000140c16bc2", "hex"),
});
const format = await compile({ text: lines });
const table = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => line.trim().replace(/ +/g, " "));
const explained = async (format, file, options) =>
  table(toText(await explain(format, path.join(cwd, file), { rows: 20, ...options }))).slice(1);

await t.test("the command shows the failed record as far as it was parsed, and data as text", async (t) => {
  const { status, stdout, stderr } = await dfdl(cwd, "explain -s s.xsd bad");
  t.equal(status, 1);
  t.same(table(stdout).slice(-6), [
    "12 r[2]",
    "12 1 33 id 3",
    '13 1 2c (separator) ","',
    '14 1 62 s "b"',
    '15 1 2c (separator) ","',
    '16 1 78 n "x" <- fails',
  ]);
  t.match(stdout, '"\\u001b[2J\\u202e"');
  t.match(stderr, "in /f/r[2]/n at byte 16");
});

await t.test("a window", async (t) => {
  const start = await explained(format, "long", { rows: 3 });
  t.same(start, ["0 50000 f", "0 10 r[1]", "0 1 31 id 1", "… 34,998 rows more; --offset shows another part"]);
  const middle = await explained(format, "long", { rows: 3, offset: 20004 });
  t.match(
    middle.join("\n"),
    /^0 f\n20000 r\[2001\]\n… 14,001 rows left out\n.*\n20002 5 .* s "abcde"\n.*\n… the rest was not parsed$/,
  );
  const end = await explained(format, "late", { rows: 3 });
  t.same([end[1], end.at(-1)], ["50000 r[5001]", '50002 1 64 s "d"']);
});

await t.test("bits, in either order", async (t) => {
  const shown = async (order) => {
    const attributes = `dfdl:representation="binary" dfdl:lengthUnits="bits" dfdl:alignmentUnits="bits" dfdl:byteOrder="littleEndian" dfdl:bitOrder="${order}SignificantBitFirst"`;
    const fields = [3, 5].map((bits) => element(`b${bits}`, "unsignedByte", `${attributes} ${sized(bits)}`));
    return (await explained(await formatOf(complex("f", "", sequence("", ...fields))), "bits")).slice(1);
  };
  t.same(await shown("most"), ["0 3 bits 101..... b3 5", "0.3 5 bits ...10110 b5 22"]);
  t.same(await shown("least"), ["0 3 bits .....110 b3 6", "0.3 5 bits 10110... b5 22"]);
});

await t.test("the branch that got furthest takes the place of the one that matched", async (t) => {
  const three = complex(
    "three",
    "",
    sequence('dfdl:separator=","', ...["a", "b", "c"].map((name) => element(name, "int"))),
  );
  const rows = await explained(
    await formatOf(complex("f", "", choice("", three, element("one", "int", sized(1))))),
    "branches",
  );
  t.same([rows.length, rows[0], rows[1], rows.at(-1)], [7, "0 f", "0 three", '4 1 78 c "x" <- fails']);
});

await t.test("a catch-all branch is shown with the reasons of the others", async (t) => {
  const branches = [..."AB"].map((name) => element(name, "int", `initiator="${name}"`));
  const item = complex("item", 'maxOccurs="3"', choice("", ...branches, element("other", "string")));
  const rows = await explained(await formatOf(complex("f", "", sequence('separator=";"', item))), "others");
  t.match(rows.slice(5, 9), [
    "3 2 item[2]",
    /^3 A \(not taken\) "x" is not a valid xs:int .* in \/f\/item\/A at byte 4$/,
    '3 B (not taken) the initiator "B" was not found in /f/item/B at byte 3',
    '3 2 41 78 other "Ax"',
  ]);
  t.equal(rows.filter((row) => row.includes("not taken")).length, 2, "and no other branch is");
});

await t.test("text is shown in the encoding of its element", async (t) => {
  const ebcdic = 'encoding="IBM037"';
  const fields = [
    element("n", "int", `representation="binary" ${sized(4)}`),
    element("a", "string", `${ebcdic} initiator="%SP;" terminator=","`),
    element("b", "int", ebcdic),
  ];
  const format = await formatOf(complex("f", "", sequence("", ...fields)));
  const rows = await explained(format, "ebcdic");
  t.same(rows.slice(2), [
    '4 1 40 a (initiator) " "',
    '5 1 c1 a "A"',
    '6 1 6b a (terminator) ","',
    '7 1 c2 b "B" <- fails',
  ]);
  const page = toHtml(await explain(format, path.join(cwd, "ebcdic"), { rows: 20 }));
  t.equal(Array.from(page.matchAll(/>(.)<\/i>/g), ([, glyph]) => glyph).join(""), "···· A,B");
});

await t.test("a failure in an unordered sequence", async (t) => {
  const members = ["a", "b", "c"].map((name) => element(name, "int", `dfdl:initiator="${name}"`));
  const group = sequence('dfdl:separator="," dfdl:sequenceKind="unordered"', ...members);
  const rows = await explained(await formatOf(complex("f", "", group)), "unordered");
  t.same([rows[2], rows[5], rows.at(-1)], ["1 1 31 b 1", "4 1 32 a 2", '7 1 78 c "x" <- fails']);
});

await t.test("--rejects, and wrong usage", async (t) => {
  const [rejected, clean, over, beyond] = await Promise.all(
    [
      "parse -s s.xsd -I ndjson --records /f/r --rejects rejects -o good bad",
      "parse -s s.xsd -I null --rejects none long",
      "parse -s s.xsd --rejects ./bad bad",
      "explain -s s.xsd --offset 0x100 bad",
    ].map((args) => dfdl(cwd, args)),
  );
  const read = (name) => readFileSync(path.join(cwd, name), "utf8");
  t.match(rejected, { status: 1, stderr: /rejected 6 byte\(s\) at byte 12: .* in \/f\/r\[2\]\/n/ });
  t.same([read("rejects"), read("good").match(/"id":\d/g)], ["3,b,x\n", ['"id":1', '"id":4']]);
  t.same([clean.status, clean.stderr, read("none")], [0, "", ""]);
  t.match(over, { status: 2, stderr: "would write over bad" });
  t.match(beyond, { status: 2, stderr: "beyond the 24 bytes" });
});
