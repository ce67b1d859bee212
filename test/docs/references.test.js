// The manual's links and lists agree with the tree.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import t from "tap";
import { daffodilGeneralFormat } from "../../dist/schema/documents/general-formats.js";
import { inCheckout } from "../support/project.js";
import { pages, readPage } from "./pages.js";

const read = (file) => readFileSync(inCheckout(file), "utf8");
const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, capture]) => capture);

t.test("links lead somewhere", async (t) => {
  const leads = ({ file, anchor }) =>
    existsSync(inCheckout(file)) && (!anchor || readPage(file).anchors.includes(anchor));
  for (const { name, links } of pages) {
    const broken = links.filter((link) => !leads(link)).map(({ target }) => target);
    t.strictSame(broken, [], name);
  }
});

t.test("the README links every page", async (t) => {
  const [readme, ...others] = pages;
  const unlinked = others.map(({ name }) => name).filter((name) => !readme.links.some(({ file }) => file === name));
  t.strictSame(unlinked, []);
});

t.test("the API page names every export", async (t) => {
  const lists = captures(read("lib/index.ts") + read("lib/public.ts"), /^export (?:type )?\{([^}]*)\}/gm);
  const names = lists.flatMap((list) => captures(list, /(\w+)\s*(?:,|$)/g));
  t.ok(names.includes("compile") && names.includes("Value"));
  const missing = names.filter((name) => !new RegExp(`\`${name}\\b`).test(read("docs/api.md")));
  t.strictSame(missing, []);
});

t.test("the API page names every option of the streams", async (t) => {
  const source = read("lib/streams/parse/options.ts") + read("lib/streams/unparse/options.ts");
  const names = captures(source, /^ {2}readonly (\w+)\?:/gm);
  t.ok(names.includes("records"));
  const missing = names.filter((name) => !read("docs/api.md").includes(`\`${name}\``));
  t.strictSame(missing, []);
});

t.test("the guide shows the frame that its examples run in", async (t) => {
  const { code } = readPage("docs/schemas.md").blocks.find(({ file }) => file === "guide/frame.dfdl.xsd");
  t.equal(code, read("docs/examples/guide/frame.dfdl.xsd"));
});

t.test("the guide gives the values that GeneralFormat has", async (t) => {
  const [section] = captures(read("docs/schemas.md"), /^## What `GeneralFormat` sets$([^]*?)^## /gm);
  const rows = [...section.matchAll(/^\| (`.*?`) \| `(.*?)` \|/gm)];
  t.ok(rows.length > 10);
  for (const [, names, value] of rows)
    for (const name of captures(names, /`(\w+)`/g)) t.equal(value, daffodilGeneralFormat[name], name);
});

t.test("the architecture's folders are those of lib/, in the linter's rows", async (t) => {
  const cells = captures(read("docs/architecture.md"), /^\| (`lib\/[^|]*)\|/gm);
  const shown = cells.map((cell) => captures(cell, /lib\/([\w-]+\/?)/g));
  const rows = captures(read("eslint.config.js"), /^ {2}\[(".*")\],$/gm).map((row) => JSON.parse(`[${row}]`));
  t.strictSame(shown, rows);
  const parts = readdirSync(inCheckout("lib")).map((entry) =>
    entry.endsWith(".ts") ? entry.slice(0, -3) : `${entry}/`,
  );
  t.strictSame(shown.flat().sort(), parts.sort());
});
