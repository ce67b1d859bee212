import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { convert } from "../../dist/copybook/convert.js";
import { misfitOf } from "../../dist/copybook/data-check.js";
import { dfdl } from "../support/command.js";
import { copybooks } from "./cases.js";
import { bytesOf } from "./support.js";

const variableData = bytesOf("<00000400>P 42<00000600>F Acme<00000400>P 07");
const folder = t.testdir({ "party.cpy": copybooks.party, "party.dat": variableData, "bad.cpy": "01 R.\n05 A PIC ?." });

t.test("a wrong size gets the flags that the file needs, and with those it parses", async (t) => {
  const flags = "--record-format variable --descriptor-byte-order little --descriptor-excludes-itself";
  const wrong = await dfdl(folder, "copybook party.cpy -o party.xsd --data party.dat");
  t.match(wrong, { status: 1, stderr: RegExp(`26 bytes are 4 records of 6 bytes and 2 more; .* give ${flags}\n`) });
  t.notOk(existsSync(join(folder, "party.xsd")));
  const rules = "--redefines KIND=F,G:FIRM --redefines kind=P:PERSON";
  const right = await dfdl(folder, `copybook party.cpy -o party.xsd --data party.dat ${flags} ${rules}`);
  t.has(right, { status: 0, stdout: "", stderr: "" });
  const parsed = await dfdl(folder, "parse -s party.xsd -I ndjson --records /file/record party.dat");
  t.equal(parsed.stderr, "");
  t.equal(parsed.stdout.split("\n")[1], '{"KIND":"F","FIRM":{"TITLE":"Acme"}}');
});

t.test("--offsets", async (t) => {
  const { stdout } = await dfdl(folder, "copybook party.cpy --offsets");
  t.match(stdout, /^Offset {2}Size {2}Field +Clauses\n +0 +6 {2}01 PARTY\n[^<]* 2 +2 +10 AGE +PIC 99\n[^<]*$/);
});

t.test("failures", async (t) => {
  const failures = [
    ["bad.cpy", 3, /bad.cpy:2: /],
    ["absent.cpy", 2, /cannot read absent.cpy/],
    ["party.cpy --record-format spanned", 2, /--record-format: "spanned" is not one of fixed/],
    ["party.cpy -o party.cpy", 2, /would write over party.cpy/],
  ];
  for (const [words, status, stderr] of failures) t.match(await dfdl(folder, `copybook ${words}`), { status, stderr });
  t.equal(readFileSync(join(folder, "party.cpy"), "utf8"), copybooks.party);
});

t.test("what a data file seems to be", async (t) => {
  const misfit = (data, options) => {
    const head = bytesOf(data);
    return misfitOf({ head, size: head.length }, convert({ text: copybooks.pair }, options));
  };
  const block = "<000D0000 00090000>1aabb";
  t.equal(misfit("1aabb2ccdd", {}), undefined);
  t.equal(misfit("hh1aabbt", { header: 2, trailer: 1 }), undefined);
  t.equal(misfit(block, { recordFormat: "blocked" }), undefined);
  t.match(misfit(block, { recordFormat: "variable" }), { message: /give --record-format blocked$/, isCertain: true });
  t.match(misfit("<00090000>1aabb".repeat(5), {}), { message: /give --record-format variable$/, isCertain: false });
  t.match(misfit("1aabb", { recordFormat: "variable" }).message, /no descriptor words/);
  t.match(misfit("1aabb\n", {}).message, /--record-format lines/);
  t.match(misfit("1aabb12", {}).message, /--header/);
  t.match(misfit("1", { header: 2 }).message, /fewer than the header/);
});
