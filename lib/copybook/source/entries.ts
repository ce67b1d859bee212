// The data description entries of a copybook and of the members that it copies, in order.
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { quote, type SourceLocation, type Warning } from "../../diagnostics/errors.js";
import type { CopybookSource } from "../api.js";
import { invalid, unsupported } from "../errors.js";
import type { Settings } from "../settings.js";
import { decodeCopybook } from "./decode.js";
import type { Replacement } from "./replacing.js";
import { statementsOf, type Clauses, type CopyStatement, type EntryStatement } from "./syntax.js";

export interface Entry extends Clauses {
  readonly location: SourceLocation;
  readonly level: number;
  /** Undefined for FILLER. */
  readonly name: string | undefined;
  /** As it was written, on one line and without its period. */
  readonly text: string;
  /** The part of that after the name. */
  readonly clauses: string;
}

export interface Copybook {
  readonly entries: readonly Entry[];
  /** The copybook's own name, and then those of its members. */
  readonly files: readonly string[];
}

const extensions = ["", ".cpy", ".copy", ".cbl", ".cob", ".cobol", ".cpb", ".txt"];
/** Members that each copy the next one twice would otherwise fill the memory. */
const MOST_COPIES = 2000;

function entryOf(statement: EntryStatement, location: SourceLocation): Entry {
  const clauses: Clauses = {};
  for (const clause of statement.clauses) {
    if (clause.unsupported) throw unsupported({ location }, `the clause ${quote(clause.unsupported)}`);
    const repeated = Object.keys(clause).find((key) => key in clauses);
    if (repeated) throw invalid({ location }, `the entry has two ${repeated.toUpperCase()} clauses`);
    Object.assign(clauses, clause);
  }
  if (clauses.depending && !clauses.occurs) throw invalid({ location }, "DEPENDING ON needs OCCURS");
  const occurs = clauses.occurs && { ...clauses.occurs, dependingOn: clauses.depending };
  const { level, name } = statement;
  const text = statement.text.replace(/"[^"]*"|'[^']*'|(\s+)/g, (found, spaces) => (spaces ? " " : found));
  const whole = text.replace(/ ?\.?$/, "");
  const afterName = whole.replace(/^\d+[ ,;]*/, "").slice(name?.length ?? 0);
  const named = name?.toUpperCase() === "FILLER" ? undefined : name;
  return { ...clauses, occurs, location, level, name: named, text: whole, clauses: afterName.trim() };
}

/** Names of members are written in any case, and mostly without their extension. */
function fileIn(folder: string, member: string): string | undefined {
  const wanted = path.isAbsolute(member) ? member : path.join(folder, member);
  const parent = path.dirname(wanted);
  let names: string[];
  try {
    names = readdirSync(parent).sort();
  } catch {
    return undefined;
  }
  const base = path.basename(wanted);
  return extensions
    .flatMap((extension) => [
      ...names.filter((name) => name === base + extension),
      ...names.filter((name) => name.toLowerCase() === base.toLowerCase() + extension),
    ])
    .map((name) => path.join(parent, name))
    .find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
}

function findMember({ member, library }: CopyStatement, location: SourceLocation, settings: Settings): string {
  const folders = [path.dirname(location.file), ...(settings.includePaths ?? [])];
  const libraries = library ? [library, library.toLowerCase(), ""] : [""];
  for (const folder of folders.flatMap((each) => libraries.map((name) => path.join(each, name)))) {
    const file = fileIn(folder, member);
    if (file) return file;
  }
  throw invalid({ location }, `COPY finds no member ${quote(member)} in ${folders.join(", ")}`);
}

function open(source: CopybookSource): { text: string; file: string } {
  if (typeof source === "string" || source instanceof URL) {
    const file = typeof source === "string" ? source : fileURLToPath(source);
    return { file, text: decodeCopybook(readFileSync(file)) };
  }
  if (typeof source?.text !== "string") throw new TypeError("The copybook must be a path, a file URL, or { text }");
  return { text: source.text, file: source.file ?? "copybook" };
}

export function readCopybook(source: CopybookSource, settings: Settings, warn: (warning: Warning) => void): Copybook {
  const entries: Entry[] = [];
  const files: string[] = [];

  function read(from: CopybookSource, copiers: readonly string[], replacings: (readonly Replacement[])[]): void {
    const { text, file } = open(from);
    const chain = [...copiers, path.resolve(file)];
    files.push(file);
    const { statements, warnings } = statementsOf(text, file, replacings, settings.sourceFormat);
    for (const warning of warnings) warn(warning);
    for (const statement of statements) {
      const location = { file, line: statement.line };
      if (statement.kind === "entry") {
        entries.push(entryOf(statement, location));
        continue;
      }
      const member = findMember(statement, location, settings);
      if (chain.includes(path.resolve(member))) throw invalid({ location }, `${quote(statement.member)} copies itself`);
      if (files.length > MOST_COPIES) throw unsupported({ location }, `copying over ${MOST_COPIES} members`);
      read(member, chain, [statement.replacing, ...replacings]);
    }
  }

  read(source, [], []);
  return { entries, files };
}
