import { build } from "esbuild";
import t from "tap";
import { compileModule } from "../../dist/compiler/compile-module.js";
import { Project } from "../support/project.js";
import { element, root, schemaOf } from "../support/schemas.js";

const project = new Project(t);
project.link();
const schema = (body, encoding, options) => schemaOf(body, { lengthKind: "delimited", encoding }, options);
const string = element("r", "string");
const data = "Uint8Array.of(0x0e, 0x45, 0x62, 0x0f)";

t.test("Node.js loads a table when it is named, in both builds", async (t) => {
  const script = `const tables = () => Object.keys(require.cache).flatMap((file) => /ibm\\d+(?=\\.cjs$)/.exec(file) ?? []);
    const format = (encoding) => compile({ text: ${JSON.stringify(schema(string, "NAME"))}.replace("NAME", encoding) });
    format("037").then(async () => console.log(tables(), (await format("5035")).parse(${data}).r, tables()));`;
  project.write("main.cjs", `const { compile } = require("dfdl-stream"); ${script}`);
  project.write(
    "main.js",
    `import { compile } from "dfdl-stream"; import { createRequire } from "node:module";
    const require = createRequire(import.meta.url); ${script}`,
  );
  for (const main of ["main.js", "main.cjs"])
    t.equal(await project.must(process.execPath, main), "[] 日 [ 'ibm930' ]\n", main);
});

/** The tables in a browser's bundle of the schema's module, and what the bundle prints. */
async function bundled(text, input, imports = "") {
  project.write("format.js", (await compileModule({ text })).code);
  project.write(
    "page.js",
    `${imports} import format from "./format.js";
    try { console.log(JSON.stringify(format.parse(${input}).r)); } catch (error) { console.log(error.message); }`,
  );
  const options = { bundle: true, metafile: true, platform: "browser", logLevel: "silent" };
  const { metafile } = await build({
    entryPoints: [project.path("page.js")],
    outfile: project.path("bundle.cjs"),
    ...options,
  });
  const tables = Object.keys(metafile.inputs).flatMap((file) => /ibm\d+(?=\.cjs$)/.exec(file) ?? []);
  return [tables, (await project.must(process.execPath, "bundle.cjs")).trim()];
}

t.test("a bundle has the tables that its schema names, or that it imports", async (t) => {
  t.strictSame(await bundled(schema(string, "IBM875"), "Uint8Array.of(0x41)"), [[], '"Α"']);
  t.strictSame(await bundled(schema(string, "cp1399"), data), [["ibm1390"], '"日"']);
  const annotations = '<dfdl:defineVariable name="page" type="xs:string" defaultValue="939" external="true"/>';
  t.strictSame(await bundled(schema(string, "{ $page }", { annotations }), data), [["ibm930"], '"日"']);

  const named = schema(
    root(element("e", "string", { terminator: ";" }), element("a", "string", { encoding: "{ ../e }" })),
    "ASCII",
  );
  const input = `Uint8Array.of(0x39, 0x33, 0x30, 0x3b, ...${data})`;
  t.match(await bundled(named, input), [
    { length: 0 },
    'lacks the table of IBM930: import "dfdl-stream/encodings/ibm930"',
  ]);
  t.strictSame(await bundled(named, input, 'import "dfdl-stream/encodings/ibm930";'), [
    ["ibm930"],
    '{"e":"930","a":"日"}',
  ]);
});
