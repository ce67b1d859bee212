// What parseInParallel must see to itself, since no one thread knows of the other ranges and files.
import { spawn } from "node:child_process";
import { appendFileSync, readFileSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import t from "tap";
import { compile, parseInParallel } from "../../dist/index.js";
import { dfdl, finish } from "../support/command.js";
import { inCheckout } from "../support/project.js";

const schema = inCheckout("docs/examples/csv/orders.dfdl.xsd");
const records = "/orders/order";
const header = "id,customer,city,quantity,price,note\n";
const order = "1001,a,b,1,1,\n";
const folder = t.testdir({ good: header + order.repeat(50), bad: `${header}x${order}` });
const [good, bad] = ["good", "bad"].map((name) => path.join(folder, name));

t.test("root elements have a NUL between them, wherever files and ranges meet", async (t) => {
  const line = `<xs:element name="n" type="xs:int" dfdl:terminator=";"/>`;
  const source = { text: readFileSync(schema, "utf8").replace('<xs:element name="orders"', `${line}$&`) };
  const parts = { empty: "", rejected: "x;", first: "1;2;3;4;x;x;x;x;5;6;7;8;", second: "9;" };
  const dir = t.testdir(parts);
  const numbers = await compile(source);
  for (const [names, own] of [
    [["first"], { infoset: "json" }],
    [["rejected", "first", "empty", "second", "rejected"], { infoset: "xml", records: "n" }],
  ]) {
    const options = { ...own, repeat: true, recover: true, reject() {} };
    const files = names.map((name) => path.join(dir, name));
    const many = await text(parseInParallel(source, files, { ...options, jobs: 2 }));
    t.equal(many, await text(numbers.createParser(options).end(names.map((name) => parts[name]).join(""))));
    t.match(many, "\0");
  }
});

t.test("reports and errors say which file they are about", async (t) => {
  const told = new Set();
  const reject = (_, file) => told.add(file);
  await text(parseInParallel(schema, [good, bad, good], { records, infoset: "xml", jobs: 1, recover: true, reject }));
  t.strictSame([...told], [bad]);
  const failing = text(parseInParallel(schema, [good, bad, good], { records, infoset: "xml", jobs: 1 }));
  await t.rejects(failing, { name: "ParseError", file: bad });
});

t.test("a warning names the right row, even after a warning of another kind", async (t) => {
  const data = `${header}1,\xff,b,1,1,\n${order.repeat(249)}1,=a,b,1,1,\n`;
  const file = path.join(t.testdir({ data: Buffer.from(data, "latin1") }), "data");
  const warnings = [];
  await text(parseInParallel(schema, file, { records, infoset: "csv", jobs: 2, warn: (w) => warnings.push(w) }));
  t.match(warnings, [{ code: "malformedBytesReplaced" }, { code: "formulaGuarded", message: /of row 251;/ }]);
});

t.test("in a table of several files, a message names its own file and a row of that file", async (t) => {
  const scaled = '><xs:simpleType><xs:restriction base="xs:decimal"><xs:fractionDigits value="2"/></xs:restriction>';
  const dir = t.testdir({
    "s.xsd": readFileSync(schema, "utf8").replace(
      /type="xs:decimal" (.*)\/>/,
      `$1${scaled}</xs:simpleType></xs:element>`,
    ),
    one: header + order,
    odd: `${header}${order}1,=a,b,1,0.125,\n`,
  });
  for (const jobs of [1, 2]) {
    const parse = (rest) => dfdl(dir, `parse -s s.xsd --records ${records} -j ${jobs} -o out ${rest}`);
    t.match(await parse("-I csv one odd one"), { status: 0, stderr: /^dfdl: warning: odd: .* of row 2;.*\n$/ });
    t.match(await parse("-I arrow one odd"), { status: 1, stderr: /^dfdl: parse error: odd: row 2: / });
  }
});

t.test("a file that grows while it is split is an error that says so", async (t) => {
  const file = path.join(t.testdir({ growing: header + order.repeat(20_000) }), "growing");
  const chunks = parseInParallel(schema, file, { records, infoset: "ndjson", jobs: 1 });
  await chunks.next();
  appendFileSync(file, order);
  await t.rejects(text(chunks), /growing changed while it was being split/);
});

t.test("a program that drops the iterator can end", async (t) => {
  const script = `const { parseInParallel } = require(process.argv[1]);
    parseInParallel(process.argv[2], process.argv[3], { records: "${records}" }).next().then(({ value }) => console.log(value.id));`;
  const args = ["-e", script, inCheckout("dist/commonjs/index.js"), schema, good];
  t.has(await finish(spawn(process.execPath, args, { env: {}, timeout: 60_000 })), { status: 0, stdout: "1001\n" });
});
