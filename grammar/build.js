// Compiles each grammar here to dist/grammar/, which the source imports as "#grammar/NAME".
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import peggy from "peggy";

const here = new URL("./", import.meta.url);
const out = new URL("../dist/grammar/", import.meta.url);
const declarations = `export declare function parse(input: string, options?: Record<string, unknown>): unknown;
export declare class SyntaxError extends globalThis.SyntaxError {
  location: { start: { offset: number; line: number; column: number } };
}
`;

mkdirSync(out, { recursive: true });
for (const file of readdirSync(here).filter((name) => name.endsWith(".peggy"))) {
  const name = file.slice(0, -".peggy".length);
  const grammar = readFileSync(new URL(file, here), "utf8");
  const source = peggy.generate(grammar, { output: "source", format: "es", grammarSource: file });
  writeFileSync(new URL(`${name}.js`, out), source);
  writeFileSync(new URL(`${name}.d.ts`, out), declarations);
}
