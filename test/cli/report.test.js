// --report: the problems that do not stop a parse, for a program to read.
import t from "tap";
import { element, root, schemaOf, simpleType } from "../support/schemas.js";
import { folder } from "./folder.js";

const small = simpleType("small", "xs:int", 'textNumberPattern="0"', '<xs:maxInclusive value="5"/>');
const files = {
  "small.xsd": schemaOf(root(element("n", "#small", 'maxOccurs="unbounded" terminator=";"')) + small),
  "bad.dat": "1;xx;7;",
  "good.dat": "1;2;",
};
const flags = "-s small.xsd --records /r/n -V";
const parse = `parse ${flags} -I ndjson --rejects rejects --report report`;

t.test("a line for each problem, and none on standard error", async (t) => {
  const here = folder(t, files);
  for (const jobs of [1, 2]) {
    t.has(await here.dfdl(`${parse} -j ${jobs} good.dat bad.dat`), {
      status: 1,
      stdout: "1\n2\n1\n7\n",
      stderr: "dfdl: rejected: 1 record(s), 3 byte(s) in all, written to rejects\n",
    });
    const lines = here.read("report").trimEnd().split("\n");
    t.equal(lines.length, 2);
    t.match(
      lines.map((line) => JSON.parse(line)),
      [
        { kind: "reject", file: "bad.dat", offset: 2, length: 3, code: /^[A-Z_]+$/, message: /"xx"/ },
        { kind: "validationError", file: "bad.dat", code: /^[A-Z_]+$/, message: /maxInclusive/ },
      ],
    );
  }
  t.has(await here.dfdl(`${parse} good.dat`), { status: 0, stderr: "" });
  t.equal(here.read("report"), "");
});

t.test("it replaces no other file, and must be written", async (t) => {
  const here = folder(t, files);
  for (const file of ["bad.dat", "rejects", "none/report"])
    t.has(await here.dfdl(`${parse} --report ${file} bad.dat`), { status: 2 }, file);
  t.equal(here.read("bad.dat"), files["bad.dat"]);
});

t.test("- is standard output, which only one output can have", async (t) => {
  const here = folder(t);
  const run = (more) => here.dfdl(`parse -s list.xsd --recover /r/n ${more}`, "1;x;3;");
  t.match(await run("-o out --rejects -"), { status: 1, stdout: /^x;$/, stderr: /written to standard output/ });
  t.match(await run("-I null --report -"), { status: 1, stdout: /^{"kind":"reject".*}\n$/ });
  for (const more of ["--rejects -", "-o - --report -", "-I null --rejects - --report -"]) {
    t.match(await run(more), { status: 2, stdout: /^$/, stderr: /cannot both go to standard output/ }, more);
  }
  t.same(here.list(), ["list.xsd", "out"]);
});

t.test("split --recover, with no path, skips what --rejects would", async (t) => {
  const here = folder(t);
  const { stdout } = await here.dfdl("split -s list.xsd --records /r/n --split-size 4 --recover", "1;x;3;4;5;6;7;8;");
  t.ok(JSON.parse(stdout.trimEnd().split("\n").at(-1)).start > 4);
});
