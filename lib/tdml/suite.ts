// A TDML file: its cases, and the files and definitions that they name.
import { readFileSync } from "node:fs";
import path from "node:path";
import { quote } from "../diagnostics/errors.js";
import { Jar } from "../schema/documents/jars.js";
import { Files, foldersOf } from "../schema/documents/search-path.js";
import { attributeValue, childrenNamed, parseXml, type XmlElement } from "../xml/index.js";

export const tdmlNamespace = "http://www.ibm.com/xmlns/dfdl/testData";

/** A case did not go as it says, or is itself at fault. Not a `DfdlError`, so that no expected error can match it. */
export class CaseFailure extends Error {}

export interface TestCase {
  readonly name: string;
  readonly direction: "parse" | "unparse";
  /** Whether it expects an error, or validation errors. */
  readonly negative: boolean;
  readonly node: XmlElement;
}

export function childNamed(parent: XmlElement, name: string): XmlElement | undefined {
  return parent.children.find((child) => child.name === name);
}

/** The strings of a case's `errors`, `validationErrors` or `warnings`; undefined if it has no such element. */
export function expectedStrings(testCase: XmlElement, list: string): string[] | undefined {
  const lists = childrenNamed(testCase, list);
  return lists.length === 0 ? undefined : lists.flatMap(({ children }) => children.map(({ text }) => text.trim()));
}

/** We run what is written for these, and leave out a case that names only others. */
const implementations = ["dfdl-stream", "daffodil", "ibm"];

export class Suite {
  readonly cases: readonly TestCase[];
  private readonly root: XmlElement;
  /** Where the files that cases name are looked for. */
  readonly folders: readonly string[];
  readonly files = new Files((jar) => new Jar(jar));

  constructor(
    readonly file: string,
    includePaths: readonly string[] = [],
  ) {
    this.root = parseXml(readFileSync(file), file);
    if (this.root.name !== "testSuite") throw new CaseFailure(`${file} is not a TDML testSuite`);
    this.folders = [path.dirname(file), ...foldersOf(includePaths)];
    this.cases = this.root.children
      .filter(({ name }) => name === "parserTestCase" || name === "unparserTestCase")
      .map((node) => ({
        name: attributeValue(node, "name") ?? `line ${node.line}`,
        direction: node.name === "parserTestCase" ? "parse" : "unparse",
        negative:
          childNamed(node, "errors") !== undefined || Boolean(expectedStrings(node, "validationErrors")?.length),
        node,
      }));
  }

  /** An attribute of a case, or else the suite's default for it. */
  setting({ node }: TestCase, name: string): string | undefined {
    const fallback = `default${name[0].toUpperCase()}${name.slice(1)}`;
    return (attributeValue(node, name) ?? attributeValue(this.root, fallback))?.trim() || undefined;
  }

  /** Whether the case is meant for an implementation like ours. */
  applies(testCase: TestCase): boolean {
    const names = this.setting(testCase, "implementations")?.split(/\s+/);
    return names === undefined || names.some((name) => implementations.includes(name));
  }

  definition(kind: "defineSchema" | "defineConfig", name: string): XmlElement | undefined {
    const found = childrenNamed(this.root, kind).filter((node) => attributeValue(node, "name") === name);
    if (found.length > 1) throw new CaseFailure(`the suite has more than one ${kind} named ${quote(name)}`);
    return found[0];
  }

  /** Looks beside the suite, then on the include paths, then in the same places for the base name alone. */
  find(name: string): string | undefined {
    const within = (relative: string): string[] => this.folders.map((folder) => path.join(folder, relative));
    const candidates = [...within(name), ...(path.isAbsolute(name) ? [name] : []), ...within(path.basename(name))];
    return candidates.find((file) => this.files.has(file));
  }

  /** As `find`, for a file that must exist. */
  locate(name: string, what: string): string {
    const file = this.find(name);
    if (file !== undefined) return file;
    const missing = `cannot find the ${what} ${quote(name)} in ${this.folders.join(", ")}`;
    throw new CaseFailure([missing, ...this.files.problems].join("; "));
  }

  read(name: string, what: string): Uint8Array {
    return this.files.read(this.locate(name, what));
  }
}
