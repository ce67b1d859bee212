// Threads give what one job does, through the function and through the command.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import t from "tap";
import { compile, ParseError, parseInParallel } from "../../dist/index.js";
import { dfdl, shell } from "../support/command.js";
import { inCheckout } from "../support/project.js";

const schema = inCheckout("docs/examples/csv/orders.dfdl.xsd");
const records = "/orders/order";
const [header, ...lines] = readFileSync(inCheckout("docs/examples/csv/orders.csv"), "utf8").split(/(?<=\n)(?=\d{4},)/);
const orders = (count, change = (line) => line) =>
  header + Array.from({ length: count }, (_, n) => change(lines[n % lines.length], n)).join("");
const spoilt = (line, n) => (n % 90 === 70 ? line.replace(/^\d/, "x") : line);

const folder = t.testdir({ good: orders(300), bad: orders(300, spoilt), short: orders(2) });
const [good, bad, short] = ["good", "bad", "short"].map((name) => path.join(folder, name));

async function gather(source) {
  const items = [];
  try {
    for await (const item of source) items.push(item);
  } catch (error) {
    return { items, error };
  }
  return { items };
}

const format = await compile(schema);
const alone = (file, options) => gather(format.createParser(options).end(readFileSync(file)));

t.test("records come in order, from ranges and from files", async (t) => {
  const expected = (await alone(good, { records })).items;
  t.strictSame(await gather(parseInParallel(schema, good, { records, jobs: 2 })), { items: expected });
  const required = createRequire(import.meta.url)("../../dist/commonjs/index.js");
  const { items } = await gather(required.parseInParallel(schema, [short, good], { records, jobs: 2 }));
  t.strictSame(items, [...expected.slice(0, 2), ...expected]);
});

t.test("an error is the same, and comes after the same records", async (t) => {
  const [many, one] = [await gather(parseInParallel(schema, bad, { records, jobs: 2 })), await alone(bad, { records })];
  t.strictSame(many.items, one.items);
  t.type(many.error, ParseError);
  t.strictSame([many.error.message, { ...many.error }], [one.error.message, { ...one.error }]);
});

t.test("wrong use is refused, and a signal or an early end stops the threads", async (t) => {
  await t.rejects(parseInParallel(schema, good, {}).next(), /records or infoset/);
  await t.rejects(parseInParallel(schema, good, { records, compile: { resolve() {} } }).next(), /plugins/);
  await t.rejects(parseInParallel(schema, `${good}?`, { records }).next(), { code: "ENOENT" });
  const controller = new AbortController();
  const items = parseInParallel(schema, good, { records, signal: controller.signal });
  t.match((await items.next()).value, { id: 1001 });
  controller.abort();
  await t.rejects(items.next(), { name: "AbortError" });
});

const here = {
  dfdl: (line) => dfdl(folder, line),
  shell: (script) => shell(folder, script),
  read: (name) => readFileSync(path.join(folder, name), "utf8"),
};
const parse = `parse -s ${schema} --records ${records}`;

t.test("the command writes the same output, rejects and messages", async (t) => {
  for (const rest of [
    "-I xml good",
    "-I json --rejects out bad",
    "-I csv short bad good",
    "-I null --rejects out bad bad",
  ]) {
    const outcomes = [];
    for (const jobs of [1, 2]) {
      writeFileSync(path.join(folder, "out"), "");
      outcomes.push({ ...(await here.dfdl(`${parse} --jobs ${jobs} ${rest}`)), rejects: here.read("out") });
    }
    t.strictSame(outcomes[1], outcomes[0], rest);
  }
});

t.test("each input has its own output, and bad data fails only its own", async (t) => {
  const { status, stderr } = await here.dfdl(`${parse} --jobs 2 -I ndjson --output-dir each good bad short`);
  t.match({ status, stderr }, { status: 1, stderr: /^dfdl: parse error: bad: / });
  const lineCounts = ["good", "short"].map((name) => here.read(`each/${name}.ndjson`).split("\n").length - 1);
  t.strictSame(lineCounts, [300, 2]);
  t.throws(() => here.read("each/bad.ndjson"));
});

t.test("what cannot be split says why, and takes one job", async (t) => {
  writeFileSync(path.join(folder, "good.gz"), gzipSync(readFileSync(good)));
  const { stdout } = await here.dfdl(`${parse} good`);
  t.match(await here.dfdl(`${parse} -j 2 --decompress good.gz`), { status: 0, stdout, stderr: /one job.*compressed/ });
  t.match(await here.shell(`dfdl ${parse} -j 2 < good`), { status: 0, stdout, stderr: /one job.*standard input/ });
  t.match(await here.dfdl(`parse -s ${schema} -j 2 short`), { status: 0, stderr: /one job.*no records are named/ });
});

t.test("dfdl split gives ranges that dfdl parse takes", async (t) => {
  const ranges = (await here.dfdl(`split -s ${schema} --records ${records} --split-size 8K good`)).stdout
    .trim()
    .split("\n");
  t.equal(ranges.length, 2);
  let joined = "";
  for (const range of ranges) {
    writeFileSync(path.join(folder, "range"), range);
    joined += (await here.dfdl(`${parse} -I ndjson --range range good`)).stdout;
  }
  t.equal(joined, (await here.dfdl(`${parse} -I ndjson good`)).stdout);
  t.match(await here.shell(`dfdl ${parse} --range range < good`), { status: 2, stderr: /name the file/ });
  const rest = `tail -c +${JSON.parse(ranges[1]).start + 1} good > rest`;
  const { status, stdout } = await here.shell(`${rest}; dfdl ${parse} -I ndjson --range range < rest`);
  t.ok(status === 0 && stdout !== "" && joined.endsWith(stdout), "a file of only the range's bytes will do");
  t.match(await here.dfdl(`${parse} --range {} good`), { status: 2, stderr: /a line that dfdl split wrote/ });
  t.match(await here.dfdl(`split -s ${schema} good`), { status: 2, stderr: /cannot be split/ });
});

t.test("an output can take the place of its own input", async (t) => {
  writeFileSync(path.join(folder, "own"), orders(2));
  t.has(await here.dfdl(`${parse} -I ndjson -o own own`), { status: 0 });
  t.match(here.read("own"), /^\{"id":1001/);
});

t.test("a warning that several ranges give has the count of the whole file", async (t) => {
  const file = path.join(folder, "formulas");
  writeFileSync(file, header + "1,=A1,Oslo,1,1.00,\n".repeat(3000));
  const warnings = [];
  await gather(
    parseInParallel(schema, file, { records, infoset: "csv", jobs: 2, warn: (each) => warnings.push(each) }),
  );
  t.match(warnings, [{ code: "formulaGuarded", count: 3000, message: /it has 3000 in all/ }]);
  t.equal(warnings.length, 1);
});

t.test("in a bundle, the error says to leave the package out", async (t) => {
  const outfile = path.join(folder, "bundled", "bundle.cjs");
  for (const entry of ["dist/index.js", "dist/commonjs/index.js"]) {
    await build({ entryPoints: [inCheckout(entry)], outfile, bundle: true, platform: "node", logLevel: "silent" });
    const require = createRequire(import.meta.url);
    delete require.cache[outfile];
    const { error } = await gather(require(outfile).parseInParallel(schema, good, { records }));
    t.match(error, { message: /leave it out of your bundle/ }, entry);
  }
});
