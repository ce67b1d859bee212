import t from "tap";
import { failure } from "../support/streams.js";
import { copybooks } from "./cases.js";
import { convert, placesOf } from "./support.js";

t.test("sizes", async (t) => {
  // prettier-ignore
  const sizes = {
    "PIC S9(3)V9(2)": 5, "PIC SPP9 SIGN LEADING SEPARATE": 2, "PIC $$,$$9.99DB": 11, "PIC +9.9(3)E+99": 10,
    "PIC 9 COMP": 2, "PIC 9(4) COMP": 2, "PIC 9(5) COMP": 4, "PIC 9(9) COMP": 4, "PIC 9(10) COMP": 8, "PIC 9(18) COMP": 8,
    "PIC 9(19) COMP": 9, "PIC 9(4)PPP COMP-0": 2, "PIC 99 COMP-5": 2, "PIC 9(7) COMP-X": 3, "BINARY-LONG": 4,
    "PIC 9 COMP-3": 1, "PIC 99 COMP-3": 2, "PIC S9(5)V99 COMP-3": 4, "PIC 9(4) COMP-6": 2, "COMP-1": 4, "FLOAT-LONG": 8,
    "PIC N(4)": 8, "PIC S99 NATIONAL SIGN TRAILING SEPARATE": 6, "POINTER": 4, "PROCEDURE-POINTER": 8,
  };
  for (const [clauses, size] of Object.entries(sizes))
    t.strictSame(await placesOf(`01 R. 05 F ${clauses}.`), [`F 0 ${size}`], clauses);
  const gnu = await placesOf("01 R. 05 A PIC 99 COMP-5. 05 B POINTER.", { compiler: "gnucobol" });
  t.strictSame(gnu, ["A 0 1", "B 1 8"]);
});

t.test("a group hands down its usage and its sign", async (t) => {
  const copybook = `01 R. 05 G COMP-3. 10 H. 15 A PIC 9(5). 10 B PIC 9(5) DISPLAY. 10 C PIC X.
    05 S SIGN LEADING SEPARATE. 10 D PIC S9. 10 E PIC 9. 05 K COMP-2. 10 L.`;
  const places = ["G 0 9", "H 0 3", "A 0 3", "B 3 5", "C 8 1", "S 9 3", "D 9 2", "E 11 1", "K 12 8", "L 12 8"];
  t.strictSame(await placesOf(copybook), places);
});

t.test("SYNC", async (t) => {
  const table = "01 R. 05 G OCCURS 2. 10 A PIC X. 10 B PIC 9(9) COMP SYNC. 10 C PIC X. 05 Z PIC X SYNC.";
  t.strictSame(await placesOf(table), ["G 0 12", "A 0 1", "B 4 4", "C 8 1", "Z 24 1"]);
  t.equal((await placesOf(table, { compiler: "gnucobol" }))[3], "C 11 1");
  const grouped = "05 T OCCURS 2. 10 A COMP-1 SYNC. 10 G. 15 B PIC X.";
  t.equal((await placesOf(grouped))[0], "T 0 8");
  t.equal((await placesOf(grouped, { compiler: "gnucobol" }))[0], "T 0 5");
  const long = "01 R SYNC. 05 A PIC X.\n05 B PIC 9(18) COMP.";
  t.match(await convert(long), { recordLength: 16, warnings: [{ message: /--compiler ibm/, location: { line: 2 } }] });
  t.has(await convert(long, { compiler: "ibm" }), { recordLength: 12, warnings: { length: 0 } });
});

t.test("an area is as long as its longest layout, and levels 66, 77 and 88 take no room", async (t) => {
  const copybook = `77 LONE PIC X(99). 01 R. 05 A PIC X. 88 YES VALUE 'Y'. 05 B REDEFINES A PIC X OCCURS 3.
    05 C REDEFINES B PIC XX. 04 D PIC X. 66 E RENAMES A THRU D.`;
  t.strictSame(await placesOf(copybook), ["A 0 1", "B 0 1", "C 0 2", "D 3 1"]);
  t.match((await convert(copybook)).schema, /<!-- 88 YES VALUE 'Y' -->/);
});

t.test("further 01 levels get a warning, unless the options or REDEFINES deal with them", async (t) => {
  t.match(await convert(copybooks.kinds), {
    recordLength: 5,
    warnings: [{ message: /read as HEAD/, location: { line: 2 } }],
  });
  t.strictSame((await convert(copybooks.kinds, { record: "SALE" })).warnings, []);
  t.strictSame((await convert("01 A PIC X. 01 B REDEFINES A PIC 9.")).warnings, []);
});

t.test("what is wrong or unsupported is an error with its line", async (t) => {
  const faults = {
    "05 F PIC Q.": /"Q\." is not COBOL/,
    "05 F PIC X.05 G PIC X.": /is not COBOL/,
    "05 F PIC X(0).": /0 times/,
    "05 F PIC 9V9V9.": /picture 9V9V9 is not valid/,
    "05 F PIC XS.": /do not go together/,
    "05 F PIC X COMP-3.": /COMP-3 needs a picture/,
    "05 F PIC X PIC X.": /two PICTURE clauses/,
    "05 F PIC 9 INDEX.": /can have no PICTURE/,
    "05 F PIC 9 DEPENDING ON A.": /needs OCCURS/,
    "05 F.": /F has neither a PICTURE/,
    "10 F PIC X.": /A has a PICTURE/,
    "50 F PIC X.": /not a level number/,
    "05 F REDEFINES B PIC X.": /the item before it is A/,
    "05 F PIC X OCCURS 3 TO 2 DEPENDING A.": /maximum/,
    "05 F PIC X OCCURS 2 DEPENDING ON B.": /B, which is not in the record/,
    "05 F PIC X VALUE 'open.": /ends inside a literal/,
    "05 F PIC X OCCURS 2 DEPENDING ON B. 05 B PIC 9.": /does not come before its table.* not supported/,
    "05 F PIC X OCCURS 1 TO UNBOUNDED DEPENDING A.": /UNBOUNDED is not supported/,
    "05 F TYPE TO MONEY.": /"TYPE TO MONEY" is not supported/,
    "05 F OCCURS 2 INDEXED BY I TYPE TO MONEY.": /"TYPE TO MONEY" is not supported/,
    "05 F OCCURS 2 ASCENDING KEY G SAME AS A.": /"SAME AS A" is not supported/,
    "05 F OCCURS 2 INDEXED BY I COPY ABSENT-MEMBER. 10 G PIC X.": /no member "ABSENT-MEMBER"/,
    "05 F PIC 1(8).": /not supported/,
    "05 F PIC 9 COMP-7.": /COMP-7 is not supported/,
    "05 F PIC X(99999) OCCURS 99999.": /2 GiB/,
    "COPY ABSENT-MEMBER.": /no member "ABSENT-MEMBER"/,
  };
  for (const [entry, detail] of Object.entries(faults)) {
    const error = await failure(convert(`01 R.\n05 A PIC 9.\n${entry}\n`));
    t.match(error, { name: "SchemaDefinitionError", detail, location: { file: "test.cpy", line: 3 } }, entry);
  }
  await t.rejects(convert("* nothing\n"), /describes no data/);
});

t.test("an option that does not suit is a RangeError that names it", async (t) => {
  const rule = (layout, field, ...values) => ({ layout, field, values });
  const refusals = [
    [{ encoding: "no-such" }, /^encoding:/],
    [{ encoding: "UTF-16" }, /^encoding: a digit is not one byte/],
    [{ recordFormat: "spanned" }, /^recordFormat: "spanned" is not one of/],
    [{ descriptorExcludesItself: true }, /must be variable or blocked/],
    [{ recordLength: 2 }, /takes 6 bytes/],
    [{ header: -1 }, /^header:/],
    [{ record: "PARTI" }, /did you mean "PARTY"/],
    [{ redefines: [rule("KIND")] }, /no REDEFINES with the layout "KIND"/],
    [{ redefines: [rule("CODE", "SORT", "1")] }, /no field "SORT"/],
    [{ redefines: [rule("CODE", "KIND", "long")] }, /too short for "long"/],
    [{ redefines: [rule("CODE"), rule("PERSON")] }, /share an area/],
    [{ redefines: [rule("CODE", "KIND", "A"), rule("PERSON", "KIND", "A")] }, /KIND=A chooses two layouts/],
  ];
  for (const [options, message] of refusals) {
    const error = await failure(convert(copybooks.party, options));
    t.match([error instanceof RangeError, error?.message], [true, message]);
  }
});

t.test("a rule for a layout that cannot occur is refused", (t) => {
  const copybook = "05 A PIC X. 05 B REDEFINES A. 10 C PIC X. 10 D REDEFINES C PIC 9.";
  return t.rejects(convert(copybook, { redefines: [{ layout: "B.D" }] }), /inside a layout that no rule takes/);
});
