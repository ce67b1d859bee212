// §6.3.1: a backslash is an ordinary character in a DFDL string literal.
import type { Term } from "../components.js";
import { isExpression } from "../forms.js";
import type { Advice } from "./finding.js";
import { isCalculated, representedType } from "./terms.js";

const entities: Readonly<Record<string, string>> = {
  "\\r\\n": "%CR;%LF;",
  "\\n": "%LF;",
  "\\r": "%CR;",
  "\\t": "%HT;",
  "\\f": "%FF;",
  "\\v": "%VT;",
  "\\0": "%NUL;",
  "\\s": "%WSP;",
  "\\s+": "%WSP+;",
  "\\s*": "%WSP*;",
};

/** A backslash before a word, as in the `\tab` of a markup language, is meant as it stands. */
const escapes = /\\(?:r\\n|s[+*]|[nrtfvs](?![a-z])|[0-3][0-7]{2}|0|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4})/g;

function entityOf(escape: string): string {
  if (escape in entities) return entities[escape];
  const code = /\d/.test(escape[1]) ? parseInt(escape.slice(1), 8) : parseInt(escape.slice(2), 16);
  return `%#x${code.toString(16).toUpperCase().padStart(2, "0")};`;
}

/** What to write in place of a property's backslash escapes. Undefined if it has none. */
export function backslashRemedy(name: string, value: string): string | undefined {
  const text = isExpression(value) ? (value.match(/'[^']*'|"[^"]*"/g) ?? []).join(" ") : value;
  const found = [...new Set(text.match(escapes))];
  if (found.length === 0) return undefined;
  const replacements = found.map((escape) => `${entityOf(escape)} for ${escape}`).join(" and ");
  const isLineEnd = /^(initiator|terminator|separator)$/.test(name) && found.some((escape) => escape.endsWith("\\n"));
  return `DFDL has no backslash escapes, so write ${replacements}${isLineEnd ? ", or %NL; for any line end" : ""}`;
}

function literalsOf(term: Term): string[] {
  const framing = ["initiator", "terminator"];
  if (term.kind === "sequence") return [...framing, "separator"];
  if (term.kind !== "element") return framing;
  if (isCalculated(term)) return [];
  const reps = representedType(term) === "boolean" ? ["textBooleanTrueRep", "textBooleanFalseRep"] : [];
  return [...framing, ...reps, ...(term.nillable ? ["nilValue"] : [])];
}

export function backslashAdvice(term: Term): Advice[] {
  return literalsOf(term).flatMap((name) => {
    const property = term.properties.peek(name);
    const remedy = property?.value.includes("\\") && backslashRemedy(name, property.value);
    if (!remedy) return [];
    const message = `the ${name} matches a backslash in the data: ${remedy} (and %#x5C; for a backslash)`;
    return { term, code: "backslashEscape", message, location: property!.location };
  });
}
