// An output is written whole, to the file that was meant, or else the command fails.
import { chmodSync, chownSync, existsSync, lstatSync, statSync } from "node:fs";
import t from "tap";
import { finish } from "../support/command.js";
import { element, schemaOf, schemaText } from "../support/schemas.js";
import { defineSchema, infoset, parserCase, schemaBody, suite } from "../tdml/suites.js";
import { folder, parse, unparse } from "./folder.js";

const passing = parserCase("c".repeat(2000), "a,1;", infoset("<label>a</label><n>1</n>"));
const files = {
  in: "1;2;",
  long: "1234567;".repeat(400),
  "long.ndjson": "1234567\n".repeat(400),
  "a.tdml": suite(defineSchema("s", schemaBody) + passing),
};

t.jobs = 2;

t.test("a short write is an error in every command", async (t) => {
  const here = folder(t, files);
  for (const line of [
    `${parse} long`,
    `${unparse} long.ndjson`,
    "explain -s list.xsd long",
    "test --json a.tdml",
    "parse --help",
  ]) {
    const { status, stderr } = await here.shell(`ulimit -f 1; dfdl ${line} > out`);
    t.same([status, stderr], [2, "dfdl: error: cannot write standard output: EFBIG: file too large\n"], line);
  }
});

t.test("a full disk is an error that names the file", { skip: !existsSync("/dev/full") }, async (t) => {
  const here = folder(t, files);
  for (const line of [`${parse} in > /dev/full`, `${parse} -o /dev/full in`, "--version > /dev/full"]) {
    t.match(await here.shell(`dfdl ${line}`), { status: 2, stderr: /cannot write (standard o|\/dev\/full).*ENOSPC/ });
  }
});

t.test("a failure leaves the output as it was", async (t) => {
  const here = folder(t, { ...files, out: { kept: "before", "m.js": "before", "m.d.ts": {} } });
  t.has(await here.dfdl(`${parse} -o out/kept`, "1;x"), { status: 1 });
  t.has(await here.shell(`ulimit -f 1; dfdl ${parse} -o out/kept long`), { status: 2 });
  t.match(await here.dfdl("compile -s list.xsd -o out/m.js"), { status: 2, stderr: /cannot write out.m.d.ts/ });
  t.same(
    [here.list("out"), here.read("out/kept"), here.read("out/m.js")],
    [["kept", "m.d.ts", "m.js"], "before", "before"],
  );
});

t.test("the name of a descriptor writes to it as it was opened", async (t) => {
  const here = folder(t, {
    ...files,
    log: "0\n",
    bad: "old;",
    spoilt: "3;x;",
    link: t.fixture("symlink", "/dev/fd/3"),
  });
  await here.shell(`dfdl ${parse} -o /dev/stdout in >> log`);
  await here.shell(`dfdl ${parse} -o link --rejects /dev/stdout spoilt 3>> log >> bad`);
  t.same([here.read("log"), here.read("bad")], ["0\n1\n2\n3\n", "old;x;"]);
  await here.shell("dfdl explain -s list.xsd --html /dev/stderr in 2>> log");
  t.match(here.read("log"), /^0\n1\n2\n3\n<!doctype/i);
});

t.test("links stay links", async (t) => {
  const here = folder(t, { ...files, real: {}, dangling: t.fixture("symlink", "real/new"), one: "before, and longer" });
  await here.shell(`ln one two; dfdl ${parse} -o dangling in; dfdl ${parse} -o one in`);
  t.ok(lstatSync(here.path("dangling")).isSymbolicLink());
  t.same([here.read("real/new"), here.read("two")], ["1\n2\n", "1\n2\n"]);
  await here.dfdl(`${parse} -o two long`);
  t.equal(here.read("one"), files["long.ndjson"]);
});

t.test("a file keeps its owner and mode, and a new one follows the umask, small or large", async (t) => {
  const text = "x".repeat(5e6);
  const here = folder(t, { "s.xsd": schemaOf(element("s", "string")), small: "x", large: text, old: "" });
  if (process.getuid() === 0) chownSync(here.path("old"), 1234, 5678);
  chmodSync(here.path("old"), 0o664);
  const { uid, gid, mode } = statSync(here.path("old"));
  for (const input of ["small", "large"]) {
    const line = `dfdl parse -s s.xsd -I ndjson ${input}`;
    t.has(await here.shell(`umask 027; ${line} -o old && ${line} -o ${input}.new`), { status: 0 });
    t.has(statSync(here.path("old")), { uid, gid, mode });
    t.equal(statSync(here.path(`${input}.new`)).mode & 0o777, 0o640);
    t.ok(here.read("old") === `{"s":"${here.read(input)}"}\n`);
  }
  t.same(here.list(), ["large", "large.new", "list.xsd", "old", "s.xsd", "small", "small.new"]);
});

t.test("a FIFO is written in place, and an error does not wait for the writer of one", async (t) => {
  const here = folder(t, files);
  t.has(await here.shell(`mkfifo pipe; cat pipe & dfdl ${parse} -o pipe in; wait`), { stdout: "1\n2\n" });
  t.has(await here.shell(`cat in > pipe & dfdl ${parse} pipe`), { status: 0, stdout: "1\n2\n" });
  t.has(await here.shell(`exec 3<> pipe; printf '1;x;2;' >&3; dfdl ${parse} pipe`), { status: 1, stdout: "1\n" });
});

t.test("only the reader of the main output may leave quietly", async (t) => {
  const here = folder(t, { ...files, spoilt: "1;x;" });
  // A pipe that is open for writing as descriptor 4, and has lost its reader.
  const closed = "rm -f pipe; mkfifo pipe; exec 3<> pipe 4> pipe 3<&-";
  t.match(await here.shell(`${closed}; dfdl ${parse} in >&4`), { status: 0, stderr: /^$/ });
  const leaving = `rm -f pipe; mkfifo pipe; { : < pipe; cat spoilt; } | dfdl ${parse} --rejects pipe -o out`;
  t.match(await here.shell(leaving), { status: 2, stderr: /cannot write pipe: EPIPE/ });
  t.notOk(here.list().includes("out"));
});

t.test("no output may be an input, or another output", async (t) => {
  const kept = {
    in: "1;x;",
    "outer.xsd": schemaText('<xs:include schemaLocation="list.xsd"/>'),
    "c.xml": "<dfdlConfig/>",
    "p.mjs": "export const layers = [];",
    "a.tdml": files["a.tdml"],
  };
  const here = folder(t, { ...kept, soft: t.fixture("symlink", "new"), "m.d.ts": t.fixture("symlink", "list.xsd") });
  const schema = here.read("list.xsd");
  await here.shell("ln in hard");
  for (const [line, message] of [
    [`${parse} --rejects in < in`, "--rejects would write over standard input"],
    [`${parse} -o hard in`, "-o would write over in"],
    [`${unparse} in >> in`, "standard output would write over in"],
    [`${parse} -c c.xml -o c.xml in`, "-o would write over c.xml"],
    [`${parse} -o new --rejects soft in`, "--rejects would write over new"],
    [`${parse} --rejects log in > log`, "--rejects would write over standard output"],
    ["explain -s outer.xsd -r r --html list.xsd in", "--html would write over list.xsd"],
    ["compile -s list.xsd --plugin p.mjs -o p.mjs", "-o would write over p.mjs"],
    ["compile -s outer.xsd -r r -o m.js", "the declarations would write over list.xsd"],
    ["test a.tdml >> a.tdml", "standard output would write over a.tdml"],
  ]) {
    t.has(await here.shell(`dfdl ${line}`), { status: 2, stderr: `dfdl: error: ${message}\n` }, line);
  }
  for (const [file, text] of Object.entries({ ...kept, "list.xsd": schema })) t.equal(here.read(file), text);
  t.has(await here.dfdl(`${parse} -o /dev/null --rejects /dev/null`, "1;"), { status: 0 });
});

t.test("earlier rejects stay until a run has its own, or is done", async (t) => {
  const here = folder(t, { ...files, bad: "earlier;" });
  for (const rest of ["none", "-o none/out in", "--decompress in", "< ."]) {
    t.not((await here.shell(`dfdl ${parse} --rejects bad ${rest}`)).status, 0, rest);
    t.equal(here.read("bad"), "earlier;");
  }
  await here.dfdl(`${parse} --rejects bad`, "1;x;");
  t.equal(here.read("bad"), "x;");
  await here.dfdl(`${parse} --rejects bad in`);
  t.equal(here.read("bad"), "");
});

t.test("a signal ends a busy run, and leaves no file", async (t) => {
  const plugIn = `import { writeSync } from "node:fs";
    const spin = () => { writeSync(1, "busy"); for (;;); };
    export const functions = [{ name: "spin", namespace: "urn:p", parameters: [], result: "int", evaluate: spin }];`;
  const spins = element("n", "int", 'inputValueCalc="{ p:spin() }"');
  const schema = schemaOf(spins, undefined, { namespaces: 'xmlns:p="urn:p"' });
  const here = folder(t, { "p.mjs": plugIn, "s.xsd": schema, in: "", out: { kept: "before" } });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"]) {
    const child = here.start("parse -s s.xsd --plugin p.mjs -o out/kept in");
    child.stdout.once("data", () => {
      child.kill(signal);
      setTimeout(() => child.kill("SIGKILL"), 10_000).unref();
    });
    t.has(await finish(child), { signal, stdout: "busy", stderr: "" });
    t.same([here.list("out"), here.read("out/kept")], [["kept"], "before"]);
  }
});
