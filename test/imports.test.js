// Files of lib/ import one another in a circle only where the grammar itself is recursive: in the emitters.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import t from "tap";
import { inCheckout } from "./support/project.js";

const lib = inCheckout("lib");
const files = readdirSync(lib, { recursive: true }).filter((file) => file.endsWith(".ts"));

function importsOf(file) {
  const found = readFileSync(path.join(lib, file), "utf8").matchAll(/ from "(\.[^"]*)\.js";/g);
  return [...found].map(([, name]) => path.join(path.dirname(file), `${name}.ts`));
}

const imports = new Map(files.map((file) => [file, importsOf(file)]));

function isInCircle(file) {
  const reached = new Set(imports.get(file));
  for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next);
  return reached.has(file);
}

t.test("only the emitters lie on circles of imports, those of types included", async (t) => {
  const folders = new Set(files.filter(isInCircle).map((file) => file.split(path.sep).slice(0, 2).join("/")));
  t.strictSame([...folders].sort(), ["codegen/parse", "codegen/unparse"]);
});
