// Tables from the command, and `dfdl columns`.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { tableFromIPC } from "@uwdata/flechette";
import { parquetReadObjects } from "hyparquet";
import t from "tap";
import { everyType, nested } from "../tables/formats.js";
import { folder } from "./folder.js";

const files = {
  "a.dat": "1;2;",
  "b.dat": "3;",
  "bad.dat": "4;x;",
  "nested.xsd": nested.text,
  "all.xsd": everyType.text,
};
const parse = "parse -s list.xsd --records /r/n";

t.jobs = 2;

t.test("several inputs go into one table", async (t) => {
  const here = folder(t, files);
  const expected = [{ n: 1 }, { n: 2 }, { n: 3 }];
  const written = async (form) => {
    t.has(await here.dfdl(`${parse} -I ${form} -o all.${form} a.dat b.dat`), { status: 0, stderr: "" });
    return new Uint8Array(readFileSync(here.path(`all.${form}`))).buffer;
  };
  t.same(tableFromIPC(await written("arrow")).toArray(), expected);
  t.same(await parquetReadObjects({ file: await written("parquet") }), expected);
  t.has(await here.dfdl(`${parse} -I csv a.dat b.dat`), { status: 0, stdout: "n\n1\n2\n3\n" });
});

t.test("a failed run leaves no file, and marks CSV on standard output", async (t) => {
  const here = folder(t, { ...files, "a.gz": gzipSync("1;"), "cut.gz": gzipSync("2;").subarray(0, -3) });
  t.has(await here.dfdl(`${parse} -I parquet -o all.parquet a.dat bad.dat`), { status: 1 });
  t.notOk(here.list().includes("all.parquet"));
  for (const inputs of ["a.dat bad.dat", "--decompress a.gz cut.gz"]) {
    t.match(await here.dfdl(`${parse} -I csv ${inputs}`), {
      status: 1,
      stdout: /^n\n1\n[\d\n]*,"dfdl: the run failed[^"]*$/,
    });
  }
  t.match(await here.dfdl("parse -s list.xsd -I csv a.dat"), { status: 2, stdout: /^$/, stderr: /--records.*\/r\/n/ });
});

t.test("the flags for formulas and big numbers", async (t) => {
  const here = folder(t, { ...files, "long.xsd": nested.text.replace("xs:int", "xs:long") });
  const line = "parse -s long.xsd --stream --select /r/id --select /r/note";
  t.match(await here.dfdl(`${line} -I csv`, "#1;n=a;b"), {
    status: 0,
    stdout: "1,'=a\n",
    stderr: /^dfdl: warning: an apostrophe/,
  });
  t.has(await here.dfdl(`${line} -I csv --verbatim-formulas`, "#1;n=a;b"), { stdout: "id,note\n1,=a\n", stderr: "" });
  t.has(await here.dfdl(`${line} -I ndjson --big-numbers-as-strings`, "#1;b"), { stdout: '{"r":{"id":"1"}}\n' });
});

t.test("dfdl columns", async (t) => {
  const here = folder(t, files);
  const listing = "id    int32\nline  list of struct\n  q   list of int32\n";
  t.has(await here.dfdl("columns -s nested.xsd --stream --select /r/id --select /r/line"), {
    status: 0,
    stdout: listing,
  });
  const printed = async (format) =>
    JSON.parse(
      (await here.dfdl(`columns -s all.xsd --stream --select /r/u64 --select /r/local --format ${format}`)).stdout,
    );
  t.same(await printed("json"), [
    { name: "u64", type: "uint64" },
    { name: "local", type: "localTimestamp" },
  ]);
  const field = (name, type) => ({ name, type, nullable: true, metadata: {} });
  t.same(await printed("spark"), {
    type: "struct",
    fields: [field("u64", "decimal(20,0)"), field("local", "timestamp_ntz")],
  });
  t.match(await here.dfdl("columns -s list.xsd --records /r/m"), { status: 2, stderr: /no element "\/r\/m"/ });
});
