// A folder with a small format in it, and the command run there.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { dfdl, shell, start } from "../support/command.js";
import { element, root, schemaOf } from "../support/schemas.js";

/** Parses numbers such as "1;2;" to a line for each. */
export const parse = "parse -s list.xsd -I ndjson --records /r/n";
export const unparse = parse.replace("parse", "unparse");

const list = schemaOf(root(element("n", "int", 'maxOccurs="unbounded" terminator=";" textNumberPattern="0"')));

export function folder(t, files = {}) {
  const cwd = t.testdir({ "list.xsd": list, ...files });
  return {
    path: (file) => path.join(cwd, file),
    read: (file) => readFileSync(path.join(cwd, file), "latin1"),
    list: (inner = "") => readdirSync(path.join(cwd, inner)).sort(),
    dfdl: (line, input) => dfdl(cwd, line, input),
    start: (line, stdio) => start(cwd, line, stdio),
    shell: (script) => shell(cwd, script),
  };
}
