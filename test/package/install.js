// Installs the package as users do, outside the checkout. It needs the registry, and dist/ as `npm run build` leaves it.
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import t from "tap";
import { readPage } from "../docs/pages.js";
import { inCheckout, Project } from "../support/project.js";
import { element, schemaOf } from "../support/schemas.js";
import { samples } from "../modules/samples.js";
import { typeCheck } from "../modules/type-check.js";

t.setTimeout(400_000);
const install = (project, ...packages) =>
  project.must("npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);

/** The checkout's files as they are now, committed or not, in a repository of their own. */
async function copyOfCheckout(t) {
  const copy = new Project(t);
  const files = await copy.must(
    "git",
    "-C",
    inCheckout(""),
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  );
  for (const file of files.split("\0"))
    if (file && existsSync(inCheckout(file))) cpSync(inCheckout(file), copy.path(file));
  await copy.must("git", "init", "--quiet");
  await copy.must("git", "add", "--all");
  await copy.must(
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "--quiet",
    "-m",
    "Copy",
  );
  return copy;
}

const script = `compile("shop.dfdl.xsd").then(async (format) => {
  const data = readFileSync("shop.txt");
  console.log(data.equals(format.unparse(format.parse(data))));
  const { default: stored } = await import("./shop.js");
  for (const each of [format, stored]) {
    try { each.parse(data.subarray(1)); } catch (error) {
      console.log(error instanceof ParseError, error instanceof DfdlError, error instanceof UnparseError);
    }
  }
});`;
const names = "{ compile, DfdlError, ParseError, UnparseError }";

async function use(t, project) {
  cpSync(samples.shop.schema, project.path("shop.dfdl.xsd"));
  project.write("shop.txt", samples.shop.data);
  const dfdl = (...args) => project.must(project.path("node_modules/.bin/dfdl"), ...args, "-s", "shop.dfdl.xsd");
  t.equal(
    await dfdl("parse", "shop.txt", "-I", "ndjson", "--records", "/shop/sale/code"),
    '"A,"\n"CR"\n"TE"\n',
    "the command",
  );
  await dfdl("compile", "-o", "shop.js");

  project.write("kanji.dfdl.xsd", schemaOf(element("r", "string"), { lengthKind: "delimited", encoding: "IBM930" }));
  await project.must(project.path("node_modules/.bin/dfdl"), "compile", "-s", "kanji.dfdl.xsd", "-o", "kanji.js");
  project.write(
    "sun.js",
    'import kanji from "./kanji.js"; console.log(kanji.parse(Buffer.from("0e45620f", "hex")).r);',
  );
  t.equal(await project.must(process.execPath, "sun.js"), "日\n", "a large table");

  project.write("main.js", `import { readFileSync } from "node:fs"; import ${names} from "dfdl-stream"; ${script}`);
  project.write(
    "main.cjs",
    `const { readFileSync } = require("node:fs"); const ${names} = require("dfdl-stream"); ${script}`,
  );
  const wanted = "true\ntrue true false\ntrue true false\n";
  t.equal(await project.must(process.execPath, "main.js"), wanted, "import");
  // As on Node.js before 20.19.
  const flags = process.features.require_module ? ["--no-experimental-require-module"] : [];
  t.equal(await project.must(process.execPath, ...flags, "main.cjs"), wanted, "require");
}

t.jobs = 2;

t.test("from a git URL", async (t) => {
  const project = new Project(t);
  await install(project, `git+${pathToFileURL((await copyOfCheckout(t)).folder)}`, "@types/node@20");
  await use(t, project);
  await typeCheck(t, project, ["typed.ts", "required.cts"], { types: ["node"] });
});

t.test("from the tarball", async (t) => {
  const project = new Project(t);
  await project.must("npm", "pack", "--ignore-scripts", inCheckout(""));
  await install(project, `./${readdirSync(project.folder).find((name) => name.endsWith(".tgz"))}`);
  await use(t, project);

  const shipped = readdirSync(project.path("node_modules/dfdl-stream"), { recursive: true }).filter(path.extname);
  const needed =
    /^(package\.json|(bench.)?README\.md|docs\b.*|dist.*(\.c?js|\.c?js\.map|\.d\.c?ts|package\.json|LICENSES\.txt))$/;
  t.strictSame(
    shipped.filter((file) => !needed.test(file)),
    [],
    "it has only what users need",
  );
  const licences = readFileSync(project.path("node_modules/dfdl-stream/dist/commonjs/LICENSES.txt"), "utf8");
  t.match(licences, /^commander \d[^]*^readable-stream \d/m, "and the licences of what its bundles hold");
  t.ok(existsSync(project.path("node_modules/dfdl-stream/NOTICE")), "with the notice for its tables");
  t.ok(shipped.includes(path.join("dist", "index.js.map")), "with source maps");

  const manual = shipped.filter((file) => file.endsWith(".md"));
  const links = manual.flatMap((page) => readPage(page).links.map(({ file }) => ({ page, file })));
  t.ok(
    links.some(({ page }) => page === "README.md"),
    "with a README that links the manual",
  );
  const dead = links.filter(({ file }) => !existsSync(project.path(`node_modules/dfdl-stream/${file}`)));
  t.strictSame(dead, [], "and all that those pages link");

  await typeCheck(t, project, ["browser.ts"], { types: [], lib: ["es2022", "dom", "dom.asynciterable"] });
  await install(project, "@types/node@26");
  await typeCheck(t, project, ["typed.ts", "required.cts"], { types: ["node"] });
});
