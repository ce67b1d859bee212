import { once } from "node:events";
import { gzipSync } from "node:zlib";
import t from "tap";
import { charsetNamed } from "../../dist/encodings/index.js";
import { ParseError } from "../../dist/index.js";
import { dfdl } from "../support/command.js";
import { appinfo, choice, complex, element, root, schemaOf, sequence, sized } from "../support/schemas.js";
import { failure } from "../support/streams.js";
import { binary, errorOf, feed, formatOf, many, separated, table, text } from "./formats.js";

const rows = await formatOf(table());
const utf8Rows = await formatOf(table(), `${text} encoding="UTF-8"`);
const tag = (statement, value) => element("tag", "string", sized(1), `<dfdl:${statement} test="{ . eq '${value}' }"/>`);

t.test("the failure that was backtracked is the cause", async (t) => {
  const error = errorOf(rows, "ant,1\nbee,2x\ncat,3\n");
  t.type(error, ParseError);
  t.has(error, {
    code: "INVALID_VALUE",
    path: "/file/row[2]/count",
    byteOffset: 10,
    bitOffset: 80,
    line: 2,
    column: 5,
    expected: "xs:int",
    found: '"2x"',
    hint: undefined,
    location: { file: "main.xsd", line: 3 },
  });
  t.match(error.message, /\(line 2, column 5\)$/);
  t.same(error.excerpt.split("\n"), [
    " 0  61 6e 74 2c 31 0a 62 65 65 2c 32 78 0a 63 61 74  ant,1.bee,2x.cat",
    "                                  ^^                           ^",
    "16  2c 33 0a                                         ,3.",
  ]);
});

t.test("the alternatives that got equally far are listed", async (t) => {
  const branch = (name) => element(name, "int", `dfdl:initiator="${name}:"`);
  const error = errorOf(await formatOf(complex("r", "", choice(branch("a"), branch("b"), branch("c")))), "d:1");
  t.has(error, { code: "NO_MATCHING_BRANCH", expected: 'the initiator "a:" or "b:" or "c:"', found: '"d:1"' });
});

t.test("a test that rules out one branch does not hide the failure of another", async (t) => {
  const late = complex("late", "", sequence(element("filler", "string", sized(5)), tag("discriminator", "L")));
  const number = (first) => complex("number", "", sequence(first, element("n", "int", sized(5))));
  const right = number(element("first", "string", sized(1)));
  for (const branches of [choice(late, right), choice(right, late)])
    t.equal(errorOf(await formatOf(complex("r", "", branches)), "N12x45").path, "/r/number/n");
  const asserted = choice(number(tag("assert", "N")), complex("other", "", sequence(tag("assert", "O"))));
  const format = await formatOf(complex("r", "", asserted));
  t.equal(errorOf(format, "N12x45").path, "/r/number/n");
  t.match(errorOf(format, "X").message, /'O' }" failed for the value "X".*\n {2}also tried tag: .*'N'/);
});

t.test("a failure is stale once a later branch is known to exist", async (t) => {
  const long = complex("long", "", sequence(element("filler", "string", sized(6)), element("n", "int", sized(1))));
  const short = complex("short", "", sequence(tag("discriminator", "S"), element("m", "int", sized(2))));
  t.equal(errorOf(await formatOf(complex("r", "", choice(long, short))), "S1x---x").path, "/r/short/m");
});

t.test("a discriminator of an enclosing branch makes nothing within it stale", async (t) => {
  const items = complex("item", many, sequence(tag("assert", "I"), element("n", "int", sized(1))));
  const known = `<xs:sequence>${appinfo('<dfdl:discriminator test="{ fn:true() }"/>')}</xs:sequence>`;
  const format = await formatOf(
    complex("r", "", choice(complex("list", "", sequence(items, known)), element("s", "string"))),
  );
  t.equal(errorOf(format, "I1Ix").path, "/r/list/item[2]/n");
});

t.test("a branch that is known to exist only after it failed is the cause", async (t) => {
  const branch = (name, offset) =>
    `<xs:sequence>${appinfo(`<dfdl:discriminator test="{ ./kind eq '${name}' }"/>`)}
    ${element(`${name}Filler`, "string", sized(offset))}${element(name, "int", sized(1))}</xs:sequence>`;
  const content = sequence(element("kind", "string", sized(1)), choice(branch("a", 3), branch("b", 1)));
  for (const body of [complex("item", "", content), root(complex("item", many, content))])
    t.match(errorOf(await formatOf(body), "b-x-x").path, /item(\[1\])?\/b$/);
});

t.test("lines and columns stay right once data is released", async (t) => {
  const data = `${"é€,1\r\n".repeat(3000)}${"ü".repeat(3000)},x\n`;
  const utf16Rows = await formatOf(table(), `${text} encoding="UTF-16"`);
  const ebcdicRows = await formatOf(table(), `${text} encoding="IBM1140"`);
  for (const [format, bytes] of [
    [utf8Rows, data],
    [utf16Rows, Buffer.from(`\ufeff${data.replaceAll("é", "\u010a")}`, "utf16le")],
    [ebcdicRows, charsetNamed("IBM1140").encode(data, true)],
  ]) {
    for (const size of [7, 1000, 1e6])
      t.has(await feed(format.createParser(), bytes, size), { line: 3001, column: 3002 });
  }
  t.has(errorOf(utf8Rows, "\ufeffab,x\n"), { line: 1, column: 4 });
});

t.test("an error is the same at any chunk size", async (t) => {
  const data = "ant,1\nbee,22\ncat,333\n".repeat(3);
  const fields = (error) => error && { ...error, message: error.message };
  const [whole, chunked] = [[], []];
  for (let at = 0; at < data.length; at++) {
    for (const bad of [data.slice(0, at), `${data.slice(0, at)};${data.slice(at + 1)}`]) {
      whole.push(fields(errorOf(rows, bad)));
      chunked.push(fields(await feed(rows.createParser(), bad, 1)));
    }
  }
  t.ok(whole.filter(Boolean).length > data.length);
  t.strictSame(chunked, whole);
});

t.test("an error does not wait for a source that has gone silent", async (t) => {
  const parser = rows.createParser().resume();
  parser.write("ant,x\n");
  const [error] = await once(parser, "error");
  t.equal(error.found, '"x"');
});

t.test("data cannot drive a terminal", async (t) => {
  const { message, found, excerpt } = errorOf(utf8Rows, "a,\x1b[2J\x9b\u202e\n");
  t.notMatch(message + found + excerpt, /[^\n -~]/);
});

t.test("likely causes", async (t) => {
  const good = "ant,1\nbee,2\n";
  const numbers = await formatOf(root(element("n", "int", `${many} dfdl:terminator="%NL;"`)));
  const fixed = await formatOf(root(element("n", "int", `${many} ${sized(2)} dfdl:terminator="%LF;"`)));
  const prefixed = await formatOf(root(element("n", "short"), element("data", "hexBinary", sized("{ ../n }"))), binary);
  const boxed = await formatOf(
    root(element("n", "int"), complex("box", sized("{ ../n }"), sequence(element("b", "byte")))),
    binary,
  );
  const magic = await formatOf(element("m", "unsignedShort", "", '<dfdl:assert test="{ . eq 4660 }"/>'), binary);
  const pair = separated(",", "", element("a", "int"), element("b", "int"));
  for (const [format, data, hint] of [
    [numbers, "\ufeff1\n", /UTF-8 byte order mark/],
    [rows, Buffer.from(`\ufeff${good}`, "utf16le"), /UTF-16LE byte order mark/],
    [rows, Buffer.from(good, "utf16le"), /looks like UTF-16LE/],
    [rows, charsetNamed("IBM037").encode(good, true), /looks like EBCDIC/],
    [await formatOf(table(), `${text} encoding="IBM037"`), good, /looks like ASCII/],
    [rows, gzipSync(good), /gzip/],
    [fixed, "12\r\n34\r\n", /end with CRLF/],
    [await formatOf(table("%CR;%LF;")), good, /expects CRLF/],
    [await formatOf(table("%LF;")), good.replaceAll("\n", "\r"), /CR alone/],
    [rows, good.trimEnd(), /no final newline/],
    [
      await formatOf(complex("r", "", separated("%NL;", "", complex("line", many, pair)))),
      "1,2\n",
      /start of another line/,
    ],
    [fixed, "12\n34\n\n\n", /blank lines/],
    [rows, good.replaceAll(",", ";"), /separator ";", not ","/],
    [numbers, "1\t2\n", /"\\t" as a separator/],
    [prefixed, [2, 0, 7, 7], /other byte order, in which 512 is 2/],
    [boxed, [2, 0, 0, 0, 7, 7], /other byte order, in which 33554432 is 2/],
    [magic, [0x34, 0x12], /other byte order, in which 13330 is 4660/],
  ])
    t.match(errorOf(format, data)?.message, new RegExp(`likely cause: .*${hint.source}`), hint.source);
  const utf8 = await formatOf(element("n", "int"), 'lengthKind="delimited" encoding="UTF-8"');
  for (const word of ["привет", "١٢٣٤", "ΑΒΓΔ"])
    t.has(errorOf(utf8, word), { name: "ParseError", hint: undefined }, word);
  t.has(errorOf(prefixed, [0, 9, 7, 7]), { hint: undefined, line: undefined, expected: "9 bytes", found: "2 bytes" });
});

t.test("replaced bytes give one warning", async (t) => {
  const replacing = `${text} encoding="UTF-8" encodingErrorPolicy="replace"`;
  const warningsOf = async (format, data, size) => {
    const warnings = [];
    const parser = format.createParser().on("warning", (warning) => warnings.push(warning));
    t.equal(await feed(parser, Buffer.from(data, "latin1"), size), undefined);
    return warnings.map(({ count, byteOffset }) => [count, byteOffset]);
  };
  const format = await formatOf(table(), replacing);
  for (const size of [1, 100])
    t.same(await warningsOf(format, "\xef\xbf\xbd,1\na\xff,2\n\xe2\x82,3\n", size), [[3, 7]]);
  t.same(await warningsOf(format, "\xef\xbf\xbd,1\n", 1), [], "a U+FFFD of the data's own");
  const retried = complex("r", "", choice(element("n", "int"), element("s", "string", 'dfdl:encoding="ISO-8859-1"')));
  t.same(await warningsOf(await formatOf(retried, replacing), "\xff", 1), [], "a backtracked attempt");
  const short = await formatOf(element("s", "string", sized(3)), 'encoding="US-ASCII" encodingErrorPolicy="replace"');
  t.same(await warningsOf(short, "a\xe9b", 1), [[1, 1]]);
  const messages = [];
  short.parse(Buffer.from("a\xe9b", "latin1"), { warn: ({ message }) => messages.push(message) });
  t.match(messages, [/^1 byte that is not valid US-ASCII was replaced.* at byte 1/]);
});

const traced = root(element("a", "int", sized(1)), element("b", "int", sized("{ dfdlx:trace(../a, 'a') }")));

t.test("each stream has its own trace", async (t) => {
  const format = await formatOf(traced);
  const logs = [[], []];
  const parsers = logs.map((log) => format.createParser().on("trace", (message) => log.push(message)));
  await Promise.all([feed(parsers[0], "17", 1), feed(parsers[1], "277", 1)]);
  t.same(logs, [["a: 1"], ["a: 2"]]);
  const unparser = format.createUnparser({ infoset: "xml" });
  const message = once(unparser, "trace");
  await feed(unparser, "<r><a>1</a><b>7</b></r>", 100);
  t.same(await message, ["a: 1"]);
});

t.test("a limit error names the place, the limit and the remedy", async (t) => {
  const first = complex("first", "", sequence(element("filler", "string", sized(20)), element("n", "int")));
  const format = await formatOf(complex("r", "", choice(first, element("s", "string"))));
  const error = errorOf(format, "x".repeat(30), { limits: { backtrackBytes: 10 } });
  t.has(error, { name: "LimitError", path: "/r" });
  t.match(error.message, /a branch of the choice .* backtrackBytes, 10 .*discriminator/);
});

const wrong = root(
  `\n${element("a", "int", sized("{ ../nothing }"))}`,
  `\n${complex("b", "", choice(element("c", "int", 'dfdl:lengthKind="explicit"'), `\n${element("d", "int", sized("{ 1 + }"))}`))}`,
);

t.test("errors in different terms come together", async (t) => {
  const { all: errors } = await failure(formatOf(wrong));
  t.same(
    errors.map(({ location }) => location.line),
    [4, 5, 6],
  );
});

t.test("the command shows source lines, bytes and traces", async (t) => {
  const cwd = t.testdir({ "wrong.xsd": schemaOf(wrong), "traced.xsd": schemaOf(traced) });
  t.equal((await dfdl(cwd, "parse -s wrong.xsd")).stderr.match(/wrong\.xsd:\d.*\n {4}<xs:element/g).length, 3);
  t.match(
    (await dfdl(cwd, "parse -s traced.xsd", "1x")).stderr,
    /^dfdl: trace: a: 1\ndfdl: parse error: .*\n {4}0 {2}31 78 +1x\n +\^\^ +\^\n$/,
  );
});
