import path from "node:path";
import { zipSync } from "fflate";
import t from "tap";
import { compile } from "../../dist/index.js";
import { Runner } from "../../dist/tdml/runner.js";
import { element, root, schemaOf, schemaText, simpleType } from "../support/schemas.js";
import { suite } from "../tdml/suites.js";

const include = (location) => `<xs:include schemaLocation="${location}"/>`;
const jar = (files) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]))));
const types = (terminator) => schemaText(simpleType("word", "xs:string", { terminator }));
const main = (location) => schemaOf(root(element("a", "#word")), undefined, { imports: include(location) });

const folder = t.testdir({
  lib: {
    "format.jar": jar({
      "com/acme/main.xsd": main("parts/near.xsd"),
      "com/acme/parts/near.xsd": schemaText(include("/org/common/types.xsd") + include("../main.xsd")),
      "com/acme/sample.txt": "x;",
    }),
    "types.jar": jar({ "org/common/types.xsd": types(";") }),
  },
  other: { "types.jar": jar({ "org/common/types.xsd": types("!") }) },
  damaged: { "bad.jar": "not a zip archive, though it has the name of one" },
  "cases.tdml": suite(
    ["/com/acme/main.xsd", "/acme.bin"]
      .map(
        (model) => `<parserTestCase name="c" model="${model}" root="r">
          <document><documentPart type="file">com/acme/sample.txt</documentPart></document>
          <infoset><dfdlInfoset><r><a>x</a></r></dfdlInfoset></infoset></parserTestCase>`,
      )
      .join(""),
  ),
});
const at = (...names) => names.map((name) => path.join(folder, name));

async function parse(source, includePaths, data = "x;") {
  return (await compile(source, { includePaths })).parse(Buffer.from(data)).r.a;
}

t.test("includes are found in jars", async (t) => {
  const source = { text: main("/org/common/types.xsd") };
  t.equal(await parse(source, at("lib/types.jar")), "x", "a jar");
  t.equal(await parse(source, at("lib")), "x", "a folder of jars");
  t.equal(await parse(source, at("other", "lib"), "x;y!"), "x;y", "the first that has the file");
  t.equal(await parse(source, at("damaged", "lib")), "x", "past a jar that cannot be read");
});

t.test("the main schema may be in a jar, and includes are relative to it", async (t) => {
  t.equal(await parse("/com/acme/main.xsd", at("lib")), "x");
  t.equal(await parse(at("lib/format.jar!/com/acme/main.xsd")[0], at("lib/types.jar")), "x");
});

t.test("errors name the jar", async (t) => {
  await t.rejects(parse("com/acme/main.xsd", at("lib/format.jar", "damaged")), {
    name: "SchemaDefinitionError",
    message: /format\.jar!.com.acme.parts.near\.xsd:2: cannot find[^]*bad\.jar cannot be read as a jar/,
  });
  await t.rejects(parse(at("lib/format.jar!/none.xsd")[0], []), /the jar holds no none\.xsd/);
});

t.test("TDML", async (t) => {
  const run = (index, schemas) => {
    const runner = new Runner(at("cases.tdml")[0], folder, { includePaths: at("lib"), schemas });
    return runner.run(runner.suite.cases[index]);
  };
  t.equal(await run(0), undefined, "a model and a document in a jar");
  t.match(await run(1), /"\/acme.bin" is a saved parser.*--schema FILE/);
  t.equal(await run(1, { "": "/com/acme/main.xsd" }), undefined, "one schema for every saved parser");
  t.equal(await run(1, { "": "none.xsd", "acme.bin": "/com/acme/main.xsd" }), undefined, "a schema for this one");
});
