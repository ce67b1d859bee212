// The libraries of Arrow and Parquet cost nothing until they are asked for.
import { build } from "esbuild";
import t from "tap";
import { inCheckout, Project } from "../support/project.js";

const project = new Project(t).link();
const schema = "docs/examples/ebcdic/accounts.dfdl.xsd";
const sizes = `(async () => {
  for (const infoset of ["csv", "arrow", "parquet"]) {
    const parser = (await format).createParser({ records: "/accounts/account", infoset }).end();
    console.log(await parser.toArray().then((pieces) => pieces.length > 0, (error) => error.message));
  }
})();`;

t.test("CommonJS loads them when a table is written", async (t) => {
  const isLoaded = "console.log(Object.keys(require.cache).some((file) => file.includes('flechette')))";
  const start = `const format = require("dfdl-stream").compile(${JSON.stringify(inCheckout(schema))});`;
  project.write("main.cjs", `${start}\n${isLoaded};\n${sizes.replace(/;$/, "")}.then(() => ${isLoaded});`);
  t.equal(await project.must(process.execPath, "main.cjs"), "false\ntrue\ntrue\ntrue\ntrue\n");
});

t.test("a browser's bundle has them only on the condition dfdl-tables", async (t) => {
  await project.compile(schema, "accounts.js");
  project.write("main.js", `import format from "./accounts.js";\n${sizes}`);
  const bundled = async (conditions) => {
    const options = { bundle: true, metafile: true, format: "esm", outfile: project.path("bundle.js"), conditions };
    const { metafile } = await build({ entryPoints: [project.path("main.js")], ...options });
    const hasLibraries = Object.keys(metafile.inputs).some((file) => /flechette|hyparquet/.test(file));
    return { hasLibraries, output: await project.must(process.execPath, "bundle.js") };
  };
  t.match(await bundled(), { hasLibraries: false, output: /^true\n(.*left out.*dfdl-tables.*\n){2}$/ });
  t.strictSame(await bundled(["dfdl-tables"]), { hasLibraries: true, output: "true\ntrue\ntrue\n" });
});
