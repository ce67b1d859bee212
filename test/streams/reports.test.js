// What does not stop the work is told to a listener, to an option, or else to the process.
import { pipeline } from "node:stream/promises";
import t from "tap";
import { compileModule } from "../../dist/compiler/compile-module.js";
import { checksumLayer, compile } from "../../dist/index.js";
import { compile as compileToModule, importCode } from "../modules/through-module.js";
import { element, root, schemaOf } from "../support/schemas.js";
import { dataOf, drain, formatOf, list, records, warningsOf, written } from "./formats.js";

const damaged = dataOf([1, "x", 9000, "y", 9001, 9002]);
const checks = { records, validate: true, recover: true };

t.test("report and reject are options of Node.js streams", async (t) => {
  const told = [];
  const report = ({ path }) => told.push(path);
  const reject = ({ bytes }) => told.push(String(Buffer.from(bytes)));
  const warnings = await warningsOf(async () => {
    t.strictSame(
      await list
        .createParser({ ...checks, report, reject })
        .end(damaged)
        .toArray(),
      [1, 9000, 9001, 9002],
    );
    t.equal(await written(list.createUnparser({ records, validate: true, report }), 1, 9000), "1;9000;");
  });
  t.match(told, ["x;", /^\/r\/n/, "y;", /^\/r\/n/, /^\/r\/n/, "/r/n[2]"]);
  t.strictSame(warnings, []);
});

t.test("what nothing hears is one process warning with the counts", async (t) => {
  const only = async (work) => {
    const warnings = await warningsOf(work);
    t.strictSame(
      warnings.map(({ name, code }) => [name, code]),
      [["DfdlWarning", "DFDL_UNHEARD"]],
    );
    return warnings[0].message;
  };
  t.match(await only(() => drain(list.createParser(checks).end(damaged))), /2 rejected records[^]*3 validation errors/);
  const halfHeard = list.createParser(checks).on("reject", () => {});
  t.notMatch(await only(() => drain(halfHeard.end(damaged))), /rejected/);
  const failing = list.createParser({ records, validate: true });
  t.match(await only(() => drain(failing.end("9000;x;"))), /1 validation error /);
  t.match(
    await only(() => written(list.createUnparser({ records, validate: true }), 9000, 9001)),
    /2 validation errors/,
  );

  const doubt = '<dfdl:assert failureType="recoverableError" test="{ . lt 5 }"/>';
  const doubtful = await formatOf(root(element("n", "int", "", doubt)));
  t.match(await only(() => drain(doubtful.createParser().end("7"))), /1 recoverable error/);
  t.match(await only(() => [1, 2].map(() => doubtful.parse(Buffer.from("7")))), /1 recoverable error/);
});

t.test("what a listener or an option throws ends the stream", async (t) => {
  const mine = new Error("mine");
  const raise = () => {
    throw mine;
  };
  for (const options of [{ report: raise }, { reject: raise }]) {
    const parser = list.createParser({ ...checks, report() {}, reject() {}, ...options });
    t.equal((await drain(parser.end(damaged))).error, mine);
  }
  t.equal((await drain(list.createUnparser({ records, validate: true, report: raise }).end(9000))).error, mine);
  t.equal((await drain(list.createParser({ positions: true }).on("attempt", raise).end("x;"))).error, mine);
  const silent = list.createParser().on("value", () => {
    throw undefined;
  });
  await t.rejects(pipeline(["1;"], silent), /undefined was thrown/);
});

t.test("characters that the encoding lacks are a warning", async (t) => {
  const measured = { terminator: ";", outputValueCalc: "{ dfdl:valueLength(../s, 'bytes') }" };
  const format = await formatOf(
    root(element("n", "int", measured), element("s", "string")),
    'lengthKind="delimited" encoding="US-ASCII" encodingErrorPolicy="replace"',
  );
  const infoset = { r: { s: "a€?😀" } };
  const heard = [];
  const warn = (warning) => heard.push(warning);
  t.equal(String(Buffer.from(format.unparse(infoset, { warn }))), "4;a???");
  t.equal(await written(format.createUnparser().on("warning", warn), infoset), "4;a???");
  await drain(new Blob([JSON.stringify(infoset)]).stream().pipeThrough(format.createWebUnparser({ warn })));
  format.unparse({ r: { s: "a?" } }, { warn });
  t.strictSame(
    heard.map(({ count }) => count),
    [2, 2, 2],
  );
  t.match(heard[0].message, /2 characters that US-ASCII lacks .* U\+20AC in \/r\/s/);
  t.match(await warningsOf(() => format.unparse(infoset)), [{ message: /U\+20AC/ }]);
  t.match(await warningsOf(() => format.parse(Buffer.of(0x31, 0x3b, 0xff))), [{ message: /U\+FFFD/ }]);
});

t.test("an unknown or misplaced option is a warning that names the right one", async (t) => {
  const text = schemaOf(root(element("n", "int")));
  const data = Buffer.from("1");
  const messagesOf = async (work) =>
    (await warningsOf(work)).map(({ message }) => message.replace("dfdl-stream: ", ""));
  for (const format of [await compile({ text }), await compileToModule({ text })]) {
    const calls = {
      parse: (options) => format.parse(data, options),
      unparse: (options) => format.unparse({ r: { n: 1 } }, options),
    };
    for (const name of ["createParser", "createWebParser", "createUnparser", "createWebUnparser"])
      calls[name] = format[name];
    for (const [name, call] of Object.entries(calls)) {
      t.strictSame(
        await messagesOf(() => [1, 2].map(() => call({ validat: true, validate: true, unset: undefined }))),
        [`${name} ignores the option "validat"; did you mean "validate"?`],
      );
    }
    t.match(await messagesOf(() => calls.parse({ records })), [/"records", which belongs to .*createParser, /]);
    t.match(await messagesOf(() => calls.unparse({ colour: 1 })), [/"colour"; its options are variables, /]);
    t.match(await messagesOf(() => calls.parse({ constructor: 1 })), [/"constructor"/]);
  }
  t.match(await messagesOf(() => compile({ text }, { includePath: ["."] })), [/^compile .* "includePaths"\?/]);
  t.match(await messagesOf(() => compile({ text }, { variables: {} })), [/^compile .* belongs to parse, /]);
  const { withPlugIns } = await importCode((await compileModule({ text })).code);
  t.match(await messagesOf(() => withPlugIns({ layer: [] })), [/^withPlugIns .* "layers"\?/]);
  t.match(await messagesOf(() => checksumLayer({ name: "a", stor() {} })), [/^checksumLayer .* "store"\?/]);
});
