import { parse } from "csv-parse/sync";
import t from "tap";
import { compile } from "../../dist/index.js";
import { element } from "../support/schemas.js";
import { nested, opened, rows, run, schemaOfRow } from "./formats.js";

const csv = { ...rows, infoset: "csv" };
const pair = await compile({
  text: schemaOfRow([element("s", "string", 'terminator="|"'), element("n", "decimal", 'terminator="|"')]),
});

t.test("a header, dotted names, and JSON for lists", async (t) => {
  const { format, data } = await opened(nested);
  const expected = `id,note,box.w,box.t,code,mark,line
1,hi,2,"[""a"",""b""]",,,"[{""q"":[1,null]},{},{""q"":[3]}]"
2,,,,7,,[]
3,,,,-7,true,[{}]
4,,,[],,,[]
`;
  for (const size of [1, 100]) t.equal(String((await run(format, data, csv, size)).bytes), expected);
  t.equal(String((await run(format, data, { ...csv, select: ["/r/note"] })).bytes), 'note\nhi\n""\n""\n""\n');
  t.equal(String((await run(pair, "", csv)).bytes), "s,n\n");
});

t.test("any string comes back, and an empty one is not null", async (t) => {
  const strings = ["", " a ", 'say "hi"', "a,b", "a\nb", "a\r", "é;\u{1f600}"];
  const { bytes, warnings } = await run(pair, strings.map((text) => `${text}|1|`).join(""), csv);
  t.strictSame(
    parse(bytes, { columns: true }).map(({ s }) => s),
    strings,
  );
  t.match(String(bytes), /^s,n\n"",1\n/);
  t.strictSame(warnings, []);
});

t.test("a formula stays text, with one warning, unless it is asked for; numbers are never touched", async (t) => {
  const formulas = ["=1+1", "+a", "-2+3", "@SUM(A1)", "\tx", "\rx", " =1", "\uff1d1"];
  const others = ["-5", "+1.5e3", "a=b"];
  const data = [...formulas, ...others].map((text) => `${text}|-1.5|`).join("");
  const guarded = await run(pair, data, csv);
  const asRows = (strings) => strings.map((s) => ({ s, n: "-1.5" }));
  t.strictSame(parse(guarded.bytes, { columns: true }), asRows([...formulas.map((text) => `'${text}`), ...others]));
  t.match(guarded.warnings, { length: 1, 0: { count: 8, message: /first in \/r\/s of row 1; verbatimFormulas/ } });
  const verbatim = await run(pair, data, { ...csv, verbatimFormulas: true });
  t.strictSame([parse(verbatim.bytes, { columns: true }), verbatim.warnings], [asRows([...formulas, ...others]), []]);
});

t.test("a failed run gives its whole rows, and then a line that is not CSV", async (t) => {
  for (const [data, limits] of [["a|1|b|x|"], [`a|1|${"b".repeat(20)}|2|`, { rowBytes: 10 }]]) {
    const { bytes, error } = await run(pair, data, { ...csv, limits });
    t.ok(error);
    t.match(String(bytes), /^s,n\na,1\n,,"dfdl: the run failed[^"]*$/);
    t.throws(() => parse(bytes), { code: "CSV_QUOTE_NOT_CLOSED" });
  }
});
