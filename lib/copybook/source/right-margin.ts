// The fixed format ignores what follows column 72. That is meant for a label, but a long entry can run into it.
import { parse, SyntaxError } from "#grammar/copybook";
import { quote, type Warning } from "../../diagnostics/errors.js";
import { rightMarginOf } from "./reference-format.js";

function startsWithClause(text: string): boolean {
  try {
    const [entry] = parse(`01 A ${text}`, { periodsOptional: true }) as { clauses: readonly unknown[] }[];
    return entry.clauses.length > 0;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

/** @param code of the same lines, in the fixed format */
export function rightMarginWarnings(lines: readonly string[], code: string, file: string): Warning[] {
  return code.split("\n").flatMap((kept, at) => {
    const margin = rightMarginOf(lines[at]);
    const isUnfinished = /[^.\s]\s*$/.test(kept);
    if (margin === "" || !isUnfinished || !(margin.endsWith(".") || startsWithClause(margin))) return [];
    const message =
      `${quote(margin)} lies after column 72, so it is ignored, as a compiler would ignore it; ` +
      "if it belongs to the entry, move it to a line of its own";
    return { code: "textAfterColumn72", message, location: { file, line: at + 1 } };
  });
}
