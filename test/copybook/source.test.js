// A copybook means the same however it was written and saved.
import { join } from "node:path";
import t from "tap";
import { compile, copybookToSchema } from "../../dist/index.js";
import { bytesOf, convert, placesOf } from "./support.js";

const places = ["ID 0 3", "AMOUNT 3 4"];
const plain = ["01 REC.", "    05 ID PIC X(3).", "    05 AMOUNT PIC S9(5)V99 COMP-3."];
const indented = plain.map((line) => `       ${line}`);
const card = (line, at) => `${String(at + 1).padStart(4, "0")}00${line.padEnd(66)}`;
const cards = (...lines) => lines.map((line, at) => `${card(line, at)}ORDER${at}.0`).join("\n");

const spellings = {
  "free form": plain.join("\n"),
  "fixed form": indented.join("\n"),
  "CRLF, lower case and an end-of-file mark": `${indented.join("\r\n").replace("PIC S9(5)V99 COMP", "pic s9(5)v99 comp")}\r\n\x1a`,
  "CR alone": indented.join("\r"),
  "tabs and no-break spaces": "\t01\tREC.\n\t\t05\u00a0ID\tPIC X(3).\n\t\t\t\t\t\t\t\t05 AMOUNT PIC S9(5)V99\tCOMP-3.",
  "both margins": cards(...plain.map((line) => ` ${line}`)),
  "a change mark for a sequence number": `AB12.3 01 REC.\nfix-7      05 ID PIC X(3).\n${indented[2]}`,
  "sequence numbers, and a clause past column 72": `${card(" 01 REC. 05 ID PIC X(3).", 0)}\n${card(" 05 AMOUNT PIC S9(5)V99", 1)}COMP-3.`,
  "a name that starts with D in column 7":
    "   01 DATA-REC.\n       05 ID PIC X(3).\n       05 AMOUNT PIC S9(5)V99 COMP-3.",
  "comments and debugging lines": cards(
    "* it's 05 A PIC X.",
    "/",
    " 01 REC. *> don't",
    "D    05 TRACE PIC X.",
    "     05 ID PIC X(3) VALUE '*>'.",
    "     EJECT",
    "     05 AMOUNT",
    "*       PIC X",
    " SKIP2",
    "        PIC S9(5)V99 COMP-3.",
  ),
  "comments in column 1": `*****\n${indented.join("\n** 05 OLD PIC X.\n")}`,
  "continued words and literals": cards(
    " 01 REC.",
    '     05 ID PIC X(3) VALUE "a. b',
    "* between",
    '-    "c ""d"". ".',
    "     05 AMO",
    "-       UNT PIC S9(5)V99 COMP-3.",
  ),
  "no space after a picture": plain.join("\n").replace("V99 ", "V9(2)"),
  "no 01 level": plain.slice(1).join("\n"),
  "missing periods": "01 REC\n05 ID PIC X(3) VALUE 1\n05 AMOUNT PIC S9(5)V99 COMP-3",
  "optional words": `1 REC IS GLOBAL. 5 ID PICTURE IS X( 3 ), USAGE IS DISPLAY; VALUE IS ALL '.'.
    88 KNOWN VALUES ARE 'A' THRU 'F', X'00' LOW-VALUES, "it's" WHEN SET TO FALSE IS SPACE.
    5 AMOUNT VALUE -1.5 USAGE COMPUTATIONAL-3 PIC S99999V9(02). .
    88 SMALL VALUE 0 THROUGH .99 10 12.`,
  "lists of values with numbers that could be levels": `${plain.join("\n")}
    88 A VALUES 1 THRU 3, 5 THRU 7; 10 THROUGH 12. 88 B VALUE 1 2 ZERO 3 X'00' 4 ALL '9'.
    88 C VALUE 1 2 WHEN SET TO FALSE IS 0. 88 D VALUE 1 2 FALSE 0.`,
  "a file description and SQL": `>>SOURCE FORMAT IS FREE\nDATA DIVISION. FILE SECTION. FD F RECORDING MODE IS F.
    EXEC SQL DECLARE T TABLE (ID CHAR(3)) END-EXEC.\n${plain.join("\n")}`,
};

for (const [name, text] of Object.entries(spellings))
  t.test(name, async (t) => t.strictSame(await placesOf(text), places));

t.test("keys and indexes", async (t) => {
  const table = `01 R. 05 N PIC 9. 05 T OCCURS 1 TO 2 TIMES DEPENDING ON N ASCENDING KEY IS A, B DESCENDING B
    INDEXED BY I J. 10 A PIC X. 10 B OCCURS 2 INDEXED K PIC X.`;
  t.strictSame(await placesOf(table), ["N 0 1", "T 1 3", "A 1 1", "B 2 1"]);
});

t.test("reserved words as names, and DEPENDING ON apart from its OCCURS", async (t) => {
  const copybook = "05 INDEX PIC 9. 05 VALUE PIC X OCCURS 2. 05 TYPE OCCURS 2 PIC X DEPENDING ON N.";
  await t.rejects(convert(copybook), /names N, which is not in the record/);
  t.strictSame(await placesOf(`05 N PIC 9. ${copybook}`), ["N 0 1", "INDEX 1 1", "VALUE 2 1", "TYPE 4 1"]);
});

t.test("the source format can be named", async (t) => {
  const text = "*NEW*  05 A PIC X.\n       05 B PIC X.";
  t.strictSame(await placesOf(text), ["B 0 1"]);
  t.strictSame(await placesOf(text, { sourceFormat: "fixed" }), ["A 0 1", "B 1 1"]);
});

t.test("a part of an entry that the right margin hides gets a warning", async (t) => {
  const warningsOf = async (...lines) => (await convert(lines.join("\n"))).warnings;
  const start = `${card(" 01 R.", 0)}ORDER001`;
  for (const [line, margin, next] of [
    [" 05 A PIC S9(5)", "COMP-3.", " 05 B PIC X."],
    [" 05 A PIC S9(5)", "COMP-3", " VALUE 0."],
    [" 05 A PIC X", "OCCURS 2", " VALUE 'A'."],
    [" 05 A PIC 999".padStart(66), "99.", " 05 B PIC X."],
  ]) {
    const warning = { code: "textAfterColumn72", message: `"${margin}" lies after column 72`, location: { line: 2 } };
    t.match(await warningsOf(start, card(line, 1) + margin, card(next, 2)), { length: 1, 0: warning });
  }
  for (const [line, margin] of [
    [" 05 A PIC X", "00000020"],
    [" 05 A PIC X", "COMP0020"],
    [" 05 A PIC X *> a long", "remark."],
    [" 05 A PIC X. 05 B PIC X.", "REV.A."],
    ["* a long", "remark."],
  ])
    t.strictSame(await warningsOf(start, card(line, 1) + margin, card(" 05 C PIC X.", 2)), [], margin);
});

t.test("an error in the fixed format has its line", (t) =>
  t.rejects(convert(cards(" 01 R.", "     05 A PIC X.", "     05 B PIC X OCURS 2.")), /test.cpy:3: "OCURS 2\."/),
);

t.test("a copybook's text stays text in the schema", async (t) => {
  const { schema } = await convert(`01 R. 05 A--B PIC X VALUE '--> <x/> & \ufffe\ud800'. 05 É$ PIC X.`);
  const format = await compile({ text: schema });
  t.strictSame(format.parse(bytesOf("ab")).file.record, [{ "A--B": "a", É_: "b" }]);
});

t.test("encodings of the copybook", async (t) => {
  const text = `      * Größe\n${indented.join("\n")}\n`;
  const files = {
    "utf-8": Buffer.from(`\ufeff${text}`),
    "latin-1": Buffer.from(text, "latin1"),
    "utf-16le": Buffer.from(`\ufeff${text}`, "utf16le"),
    "utf-16be-unmarked": Buffer.from(text, "utf16le").swap16(),
    "ebcdic-cards": bytesOf(indented.map((line) => line.padEnd(80)).join("")),
  };
  const folder = t.testdir(files);
  for (const name of Object.keys(files)) {
    const { fields } = await copybookToSchema(join(folder, name));
    t.strictSame(
      fields.at(-1),
      { level: 5, name: "AMOUNT", depth: 1, offset: 3, size: 4, clauses: "PIC S9(5)V99 COMP-3" },
      name,
    );
  }
});

t.test("COPY", async (t) => {
  const folder = t.testdir({
    "main.cpy": `01 R.
      COPY PART REPLACING ==:P:== BY ==HOME== ==pic  x(1)== BY ==PIC X(5)== WIDTH BY 7.
      COPY "part.cpy" REPLACING LEADING ==OLD== BY ==NEW== TRAILING ==-A== BY ==== WIDTH BY 2.`,
    "part.cpy": cards(
      "     05 :P:-A PIC",
      "        X(1).",
      "     05 OLD-WIDTH PIC X(WIDTH).",
      "     COPY INNER OF LIB.",
    ),
    elsewhere: { lib: { "INNER.CBL": "05 :P:-B PIC 9." } },
    "unended.cpy": "01 R. 05 T OCCURS 2 INDEXED BY I COPY ITEM. 10 B PIC X.",
    "item.cpy": "10 A PIC X(3).",
    "loop.cpy": "05 A PIC X.\nCOPY LOOP.",
    "bad.cpy": "01 R. COPY WORSE.",
    "worse.cpy": "\n\n05 A.",
  });
  const { fields } = await copybookToSchema(join(folder, "main.cpy"), { includePaths: [join(folder, "elsewhere")] });
  t.strictSame(
    fields.slice(1).map(({ name, size }) => `${name} ${size}`),
    ["HOME-A 5", "OLD-WIDTH 7", "HOME-B 1", ":P: 1", "NEW-WIDTH 2", ":P:-B 1"],
  );
  t.equal((await copybookToSchema(join(folder, "unended.cpy"))).recordLength, 8, "after an entry with no period");
  await t.rejects(copybookToSchema(join(folder, "loop.cpy")), /loop.cpy:2: "LOOP" copies itself/);
  await t.rejects(copybookToSchema(join(folder, "bad.cpy")), /worse.cpy:3: /);
});
