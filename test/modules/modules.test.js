import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { build } from "esbuild";
import t from "tap";
import { compileModule } from "../../dist/compiler/compile-module.js";
import { compile } from "../../dist/index.js";
import { inCheckout, Project } from "../support/project.js";
import { schemaOf } from "../support/schemas.js";
import { chunksOf } from "../support/streams.js";
import { samples } from "./samples.js";
import { compile as compileThroughModule, importCode } from "./through-module.js";

const { shop } = samples;

/** Everything that a parser gives, with each element as its path. */
async function outcome(format, options, data, chunkSize) {
  const result = { items: [], text: "", invalid: [] };
  const parser = format.createParser(options).on("validationError", ({ detail }) => result.invalid.push(detail));
  parser.on("reject", ({ offset }) => result.invalid.push(offset));
  try {
    for await (const item of Readable.from(chunksOf(data, chunkSize)).pipe(parser)) {
      if (options.infoset) result.text += item;
      else result.items.push(item.element ? { ...item, element: item.element.path } : item);
    }
  } catch ({ code, byteOffset, path }) {
    result.error = { code, byteOffset, path };
  }
  return result;
}

const combinations = (choices) =>
  Object.entries(choices).reduce(
    (all, [name, values]) => all.flatMap((options) => values.map((value) => ({ ...options, [name]: value }))),
    [{}],
  );

t.test("the general parser gives what the parser of each plan does", async (t) => {
  const [direct, stored] = [await compile(shop.schema), await compileThroughModule(shop.schema)];
  const inputs = { once: shop.data, twice: Buffer.concat([shop.data, shop.data]), cut: shop.data.subarray(0, 70) };
  const all = combinations({
    records: [undefined, "/shop", "/shop/sale", "/shop/sale/units", "/shop/sale/tag"],
    select: [undefined, ["/shop/sale/card/digits", "/shop/sale/tag"]],
    infoset: [undefined, "json"],
    repeat: [false, true],
    validate: [false, true],
  });
  for (const [name, data] of Object.entries(inputs)) {
    const [found, wanted] = [[], []];
    for (const [index, options] of all.entries()) {
      found.push([options, await outcome(stored, options, data, index % 3 === 0 ? 3 : 1000)]);
      wanted.push([options, await outcome(direct, options, data, 1000)]);
    }
    t.strictSame(found, wanted, name);
  }
  const damaged = Buffer.from(String(shop.data).replace("20240301", "2024XX01"));
  const further = combinations({ records: [undefined, "/shop/sale"], select: [undefined, ["/shop/sale/tag"]] });
  for (const [option, data] of [
    ["positions", shop.data],
    ["recover", damaged],
  ]) {
    const outcomes = (format) =>
      Promise.all(further.map((more) => outcome(format, { [option]: true, ...more }, data, 5)));
    t.strictSame(await outcomes(stored), await outcomes(direct), option);
  }
  const both = { positions: true, recover: true };
  t.throws(() => stored.createParser(both), /compile it with --positions --recover \/shop\/sale$/);
  const withBoth = await compileThroughModule(shop.schema, { parsers: [both] });
  t.strictSame(await outcome(withBoth, both, damaged, 5), await outcome(direct, both, damaged, 5));

  const select = ["/shop/sale/units"];
  t.strictSame(stored.parse(shop.data, { select }), {
    shop: { sale: [{ units: 2n }, { units: null }, { units: 9n }] },
  });
});

t.test("the unparser validates only when asked", async (t) => {
  const format = await compileThroughModule(shop.schema);
  const infoset = format.parse(shop.data);
  t.strictSame(Buffer.from(format.unparse(infoset)), shop.data);
  t.throws(() => format.unparse(infoset, { validate: true }), { name: "ValidationError" });
});

const sourceOf = (body) => ({ text: schemaOf(body, 'lengthKind="delimited"', { namespaces: 'xmlns:my="urn:my"' }) });

t.test("plug-ins are given to a module where it runs", async (t) => {
  const twice = { name: "twice", namespace: "urn:my", parameters: ["int"], result: "int", evaluate: (n) => n * 2 };
  const schema = sourceOf(`<xs:element name="r"><xs:complexType><xs:sequence>
    <xs:element name="a" type="xs:int"/><xs:element name="b" type="xs:int" dfdl:inputValueCalc="{ my:twice(../a) }"/>
  </xs:sequence></xs:complexType></xs:element>`);
  const module = await importCode((await compileModule(schema, { functions: [twice] })).code);
  t.strictSame(module.withPlugIns({ functions: [twice] }).parse(Buffer.from("21")), { r: { a: 21, b: 42 } });
  t.throws(() => module.default.parse(Buffer.from("21")), {
    name: "SchemaDefinitionError",
    message: /\{urn:my\}twice/,
  });
});

t.test("a format for one direction refuses the other", async (t) => {
  const format = await compileThroughModule(
    sourceOf('<xs:element name="r" type="xs:int" dfdlx:parseUnparsePolicy="parseOnly"/>'),
  );
  t.strictSame(format.parse(Buffer.from("7")), { r: 7 });
  t.throws(() => format.unparse({ r: 7 }), { name: "SchemaDefinitionError", message: /parseOnly/ });
});

t.test("dfdl compile", async (t) => {
  const project = new Project(t).link();
  await project.compile("test/modules/shop.dfdl.xsd", "shop.js", "--records", "/shop/sale");
  const code = readFileSync(project.path("shop.js"), "utf8");
  t.notOk(code.includes(inCheckout("")), "the module names no folder of this machine");
  t.match(code, '[{ "records": [2], "objects": true', "it has the parser that was asked for");

  project.write(
    "main.js",
    `import { ParseError } from "dfdl-stream/runtime";
    import format from "./shop.js";
    const data = Buffer.from(${JSON.stringify(String(shop.data))});
    for await (const sale of format.createParser({ records: "/shop/sale" }).end(data)) console.log(sale.code);
    const bytes = await format.createParser({ infoset: "xml" }).end(data).pipe(format.createUnparser()).toArray();
    console.log(Buffer.concat(bytes).equals(data));
    try { format.parse(Buffer.from("x:")); } catch (error) { console.log(error instanceof ParseError, error.location.file); }`,
  );
  const output = await project.must(process.execPath, "--disallow-code-generation-from-strings", "main.js");
  t.equal(output, "A,\nCR\nTE\ntrue\ntrue shop.dfdl.xsd\n", "it runs where code cannot be made from strings");

  const options = { bundle: true, write: false, metafile: true, platform: "browser", logLevel: "silent" };
  const { metafile, outputFiles } = await build({ entryPoints: [project.path("shop.js")], ...options });
  const compiler = Object.keys(metafile.inputs).filter((file) =>
    /dist\/(schema|expressions|regions|codegen)\//.test(file),
  );
  t.strictSame(compiler, [], "it brings no compiler");
  t.notMatch(outputFiles[0].text, /\bnew Function\(|\beval\(/, "and no dependency of it evaluates text");

  await t.rejects(
    project.compile("test/modules/shop.dfdl.xsd", "x.js", "--records", "/shop/sail"),
    /with 2:\n.*\/shop\/sale/,
  );
  await t.rejects(project.compile("test/modules/shop.dfdl.xsd", "x.cjs"), /with 2:\n.*\.mjs/);
});
