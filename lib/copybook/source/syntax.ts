// The statements of one file, in whichever reference format it proves to have.
import { parse, SyntaxError } from "#grammar/copybook";
import { quote, type SourceLocation, type Warning } from "../../diagnostics/errors.js";
import { invalid } from "../errors.js";
import { codeOf, linesOf, type ReferenceFormat } from "./reference-format.js";
import { replace, type Replacement } from "./replacing.js";
import { rightMarginWarnings } from "./right-margin.js";

export interface PictureSymbol {
  readonly symbol: string;
  readonly count: number;
}

/** A name, and then those of groups that it is in, innermost first. */
export type Reference = readonly string[];

export interface Occurs {
  readonly least: number | undefined;
  readonly most: number;
  readonly dependingOn?: Reference;
}

export interface Clauses {
  readonly redefines?: string;
  readonly picture?: readonly PictureSymbol[];
  readonly usage?: { readonly word: string; readonly unsigned: boolean };
  readonly sign?: { readonly leading: boolean; readonly separate: boolean };
  readonly occurs?: Occurs;
  /** DEPENDING ON, which may stand apart from its OCCURS. */
  readonly depending?: Reference;
  readonly synchronized?: boolean;
  readonly justified?: boolean;
  readonly blankWhenZero?: boolean;
  readonly unsupported?: string;
}

export interface EntryStatement {
  readonly kind: "entry";
  readonly line: number;
  readonly level: number;
  readonly name: string | undefined;
  readonly clauses: readonly Clauses[];
  readonly text: string;
}

export interface CopyStatement {
  readonly kind: "copy";
  readonly line: number;
  readonly member: string;
  readonly library: string | undefined;
  readonly replacing: readonly Replacement[];
}

export type Statement = EntryStatement | CopyStatement;

interface Failure {
  readonly line: number;
  /** How much code was understood on that line, without spaces. */
  readonly progress: number;
  readonly detail: string;
}

function failureOf({ location: { start } }: SyntaxError, code: string): Failure {
  const before = code.slice(0, start.offset);
  const progress = before.slice(before.lastIndexOf("\n") + 1).replace(/\s/g, "").length;
  const rest = code.slice(start.offset).split("\n", 1)[0].trim().replace(/\s+/g, " ");
  if (code.slice(start.offset).trim() === "")
    return {
      line: before.trimEnd().split("\n").length,
      progress,
      detail: "the copybook ends inside a literal or an entry",
    };
  if (rest === "") return { line: start.line, progress, detail: "the line ends inside a literal or a clause" };
  return { line: start.line, progress, detail: `${quote(rest)} is not COBOL that is supported here` };
}

/**
 * Free form is tried first, because it ignores no column: text in a margin makes it fail, whereas the fixed format
 * could pass over a part of a free-form line. For the same reason, a missing period is forgiven only as a last resort.
 *
 * @param replacings those of each COPY that led here, innermost first
 */
export function statementsOf(
  text: string,
  file: SourceLocation["file"],
  replacings: readonly (readonly Replacement[])[],
  format: ReferenceFormat | undefined,
): { statements: Statement[]; warnings: Warning[] } {
  const lines = linesOf(text);
  const formats: ReferenceFormat[] = format ? [format] : ["free", "fixed", "wide"];
  const failures: Failure[] = [];
  for (const periodsOptional of [false, true]) {
    for (const each of formats) {
      const written = codeOf(lines, each, format !== undefined);
      const code = replacings.reduce(replace, written);
      try {
        const statements = parse(code, { periodsOptional }) as Statement[];
        return { statements, warnings: each === "fixed" ? rightMarginWarnings(lines, written, file) : [] };
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        failures.push(failureOf(error, code));
      }
    }
  }
  const [{ line, detail }] = failures.sort((a, b) => b.line - a.line || b.progress - a.progress);
  throw invalid({ location: { file, line } }, detail);
}
