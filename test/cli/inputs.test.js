// Several inputs, compressed ones, and the flags that say how to read them.
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import t from "tap";
import { complex, element, schemaOf, sequence } from "../support/schemas.js";
import { chunksOf } from "../support/streams.js";
import { folder, parse, unparse } from "./folder.js";

const files = { "a.dat": "1;2;", "b.dat": "3;", "bad.dat": "4;x;" };

t.jobs = 2;

t.test("one output for all", async (t) => {
  const here = folder(t, files);
  t.has(await here.dfdl(`${parse} a.dat - b.dat`, "9;"), { status: 0, stdout: "1\n2\n9\n3\n", stderr: "" });
  await here.dfdl("parse -s list.xsd -o all.xml a.dat b.dat");
  t.has(await here.dfdl("unparse -s list.xsd --stream all.xml all.xml"), { status: 0, stdout: "1;2;3;1;2;3;" });
  t.match(await here.dfdl(`${parse} -o all a.dat bad.dat b.dat`), {
    status: 1,
    stderr: /^dfdl: parse error: bad.dat: list.xsd:.* at byte 2/,
  });
  t.notOk(here.list().includes("all"));
  t.has(await here.dfdl(`${parse} a.dat none`), {
    status: 2,
    stdout: "",
    stderr: "dfdl: error: there is no file none\n",
  });
});

t.test("an output for each, and a bad input stops no other", async (t) => {
  const here = folder(t, files);
  t.match(await here.dfdl(`${parse} --output-dir out a.dat bad.dat b.dat`), { status: 1, stderr: /error: bad.dat: / });
  t.same(here.list("out"), ["a.dat.ndjson", "b.dat.ndjson"]);
  t.has(await here.dfdl(`${unparse} --output-dir back out/a.dat.ndjson out/b.dat.ndjson`), { status: 0 });
  t.same([here.read("back/a.dat"), here.read("back/b.dat")], ["1;2;", "3;"]);
  for (const [rest, stderr] of [
    ["--output-dir out a.dat back/a.dat", /the output of back.a.dat would write over out.a.dat.ndjson/],
    ["--output-dir out", /needs input files/],
    ["-o out a.dat b.dat", /out is a folder; --output-dir/],
    ["- -", /only once/],
  ]) {
    t.match(await here.dfdl(`${parse} ${rest}`), { status: 2, stderr }, rest);
  }
});

t.test("the rejects of all inputs go to one file, and each message names its input", async (t) => {
  const here = folder(t, { ...files, "worse.dat": "y;5;" });
  t.match(await here.dfdl(`${parse} --rejects rejects bad.dat a.dat worse.dat`), {
    status: 1,
    stdout: /^4\n1\n2\n5\n$/,
    stderr: /at byte 2: bad.dat: .*at byte 0: worse.dat: .*2 record/s,
  });
  t.equal(here.read("rejects"), "x;y;");
});

t.test("--decompress", async (t) => {
  const here = folder(t, { "a.dat.gz": Buffer.concat([gzipSync("1;2"), gzipSync(";")]), "b.dat": "3;" });
  t.has(await here.dfdl(`${unparse} --decompress`, gzipSync("7\n")), { status: 0, stdout: "7;" });
  t.match(await here.dfdl(`${parse} --decompress --output-dir out a.dat.gz b.dat`), {
    status: 1,
    stderr: /b.dat: the input is not whole gzip data/,
  });
  t.same([here.list("out"), here.read("out/a.dat.ndjson")], [["a.dat.ndjson"], "1\n2\n"]);
  t.match(await here.dfdl(`${parse} a.dat.gz`), { status: 1, stderr: /a.dat.gz may need --decompress/ });
});

t.test("only zeros may follow gzip data, however it is cut", async (t) => {
  const { gunzipped } = await import("../../dist/files/gunzip.js");
  const content = "x".repeat(200_000);
  const read = (tail, size) =>
    text(gunzipped(Readable.from(chunksOf(Buffer.concat([gzipSync(content), Buffer.from(tail)]), size))));
  for (const size of [1, 7, gzipSync(content).length, 1000]) {
    t.ok((await read("\0\0\0", size)) === content);
    await t.rejects(read("\0\0more", size), /other data follows the gzip data/);
    await t.rejects(read("more", size), /not whole gzip data/);
  }
});

t.test("--select, and whole lines before an error", async (t) => {
  const fields = ["a", "b", "c"].map((name) => element(name, "int"));
  const here = folder(t, { "s.xsd": schemaOf(complex("p", 'terminator=";"', sequence('separator=","', ...fields))) });
  t.has(await here.dfdl("parse -s s.xsd -I ndjson --select /p/a --select /p/c", "1,2,3;"), {
    status: 0,
    stdout: '{"p":{"a":1,"c":3}}\n',
  });
  t.match(await here.dfdl("parse -s s.xsd --select /p/d"), { status: 2, stderr: /\/p\/d/ });
  t.has(await here.dfdl("parse -s s.xsd -I ndjson --stream", "1,2,3;4,x,6;"), {
    status: 1,
    stdout: '{"p":{"a":1,"b":2,"c":3}}\n',
  });
});

t.test("an extension that suggests another form gets a warning", async (t) => {
  const here = folder(t, { ...files, "n.JSONL.gz": gzipSync("1\n") });
  t.has(await here.dfdl("parse -s list.xsd -o a.json a.dat"), {
    status: 0,
    stderr: "dfdl: warning: a.json is written as xml; did you mean -I json?\n",
  });
  t.match(await here.dfdl("unparse -s list.xsd --decompress n.JSONL.gz"), {
    status: 1,
    stderr: /^dfdl: warning: n.JSONL is read as xml; did you mean -I ndjson\?\n/,
  });
  t.match(await here.dfdl("parse -s list.xsd -o a.xml.gz a.dat"), { status: 0, stderr: /a.xml.gz is not compressed/ });
  t.has(await here.dfdl(`${unparse} -o data.xml`, "1\n"), { status: 0, stderr: "" });
});

t.test("--byte-order-mark", async (t) => {
  const here = folder(t, { "s.xsd": schemaOf(element("s", "string", 'encoding="UTF-8"')), in: "\ufeffa" });
  t.has(await here.dfdl("parse -s s.xsd -I ndjson in"), { stdout: '{"s":"a"}\n' });
  t.has(await here.dfdl("parse -s s.xsd -I ndjson --byte-order-mark keep in"), { stdout: '{"s":"\ufeffa"}\n' });
  t.match(await here.dfdl("explain -s s.xsd --byte-order-mark keep in"), { status: 0, stdout: /\\ufeffa/ });
  t.has(await here.dfdl("unparse -s s.xsd -I json --byte-order-mark UTF-8", '{"s":"a"}'), { stdout: "\ufeffa" });
});
