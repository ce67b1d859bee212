// Cuts or fails the source, the output and the rejects at each chunk of a small run. None of that may pass for success.
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { gzipSync } from "node:zlib";
import t from "tap";
import { finish } from "../support/command.js";
import { folder, parse, unparse } from "./folder.js";

/** Each chunk adds to the output, and to the rejects, one block of those that `ulimit -f` counts. */
const BLOCK = 512;
const CHUNKS = 3;
const good = "1234567;".repeat(BLOCK / 8);
const lines = good.replaceAll(";", "\n");
const bad = `${"x".repeat(BLOCK - 1)};`;
const chunk = good + bad;
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** Sends chunks one at a time, each once the last one's reject has been told. */
async function send(child, source, count) {
  for (let sent = 0; sent < count; sent++) {
    source.write(chunk);
    await once(child.stderr, "data");
  }
}

t.jobs = 2;

t.test("a source that is cut at any byte gives all that it held, or an error and no file", async (t) => {
  for (const [line, whole, converted, isWhole] of [
    [parse, "1;22;333;", (cut) => cut.replaceAll(";", "\n"), (cut) => cut.endsWith(";")],
    ["unparse -s list.xsd", "<r><n>1</n></r>", () => "1;", (cut) => cut.endsWith("</r>")],
    [`${parse} --decompress`, gzipSync("1;2;"), () => "1\n2\n", (cut, all) => cut.length === all.length],
  ]) {
    await t.test(line, async (t) => {
      const cuts = Object.fromEntries(upTo(whole.length + 1).map((end) => [`cut${end}`, whole.slice(0, end)]));
      const here = folder(t, cuts);
      const { status, stderr } = await here.dfdl(`${line} --output-dir out ${Object.keys(cuts).join(" ")}`);
      t.equal(status, 1);
      for (const [name, cut] of Object.entries(cuts)) {
        const output = here.list("out").find((file) => file.startsWith(`${name}.`));
        const outcome = [output && here.read(`out/${output}`), stderr.includes(`error: ${name}: `)];
        t.strictSame(outcome, isWhole(cut, whole) ? [converted(cut), false] : [undefined, true], name);
      }
    });
  }
});

t.test("a source that fails after any chunk", async (t) => {
  const here = folder(t, { out: "before" });
  const server = createServer().listen(0, "127.0.0.1");
  t.teardown(() => server.close());
  await once(server, "listening");
  for (const index of upTo(CHUNKS)) {
    const near = connect(server.address().port, "127.0.0.1").pause();
    const [[far]] = await Promise.all([once(server, "connection"), once(near, "connect")]);
    const child = here.start(`${parse} --rejects bad -o out`, [near, "pipe", "pipe"]);
    near.destroy();
    const finished = finish(child);
    await send(child, far, index + 1);
    far.resetAndDestroy();
    t.match(await finished, { status: 2, stderr: /cannot read standard input/ });
    t.same([here.read("out"), here.read("bad")], ["before", bad.repeat(index + 1)]);
  }
});

for (const [name, line, expected, statusIfWhole] of [
  ["standard output", `${parse} --rejects /dev/null mixed > file`, lines, 1],
  ["-o", `${unparse} -o file lines`, good, 0],
  ["the rejects", `${parse} --rejects file mixed`, bad, 1],
]) {
  t.test(`room for ${name} that runs out at any chunk`, async (t) => {
    const here = folder(t, { mixed: chunk.repeat(CHUNKS), lines: lines.repeat(CHUNKS) });
    for (const blocks of upTo(CHUNKS)) {
      t.match(await here.shell(`ulimit -f ${blocks}; dfdl ${line}`), { status: 2, stderr: /cannot write .*EFBIG/ });
    }
    t.has(await here.shell(`ulimit -f ${CHUNKS}; dfdl ${line}`), { status: statusIfWhole });
    t.equal(here.read("file"), expected.repeat(CHUNKS));
  });
}

t.test("a reader of the rejects that leaves before any chunk", async (t) => {
  const here = folder(t, { out: "before" });
  for (const count of upTo(CHUNKS)) {
    const child = here.start(`${parse} --rejects /dev/fd/3 -o out`, Array(4).fill("pipe"));
    const finished = finish(child);
    const rejects = child.stdio[3].resume();
    await send(child, child.stdin, count);
    await once(rejects.destroy(), "close");
    child.stdin.end(chunk.repeat(CHUNKS - count));
    t.match(await finished, { status: 2, stderr: /cannot write \/dev\/fd\/3: E(PIPE|CONNRESET)/ });
    t.equal(here.read("out"), "before");
  }
});
