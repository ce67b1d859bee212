// §14.2: counts the fields that lie ahead in a separated sequence, without parsing them.
import { FactoryCall } from "../../regions/factory-calls.js";
import type { SimpleElementRegion, TermRegion } from "../../regions/grammar.js";
import { js } from "../code.js";
import { known, type Computation, type ParseContext } from "./context.js";
import { take, type Delimiter } from "./framing.js";
import { simpleExtent } from "./lengths.js";
import { rewind } from "./positions.js";
import { enter } from "./simple.js";

/** How a term's fields are scanned, as text to compare. Undefined unless each ends at the next separator. */
function scanningOf(term: TermRegion): string | undefined {
  if (term.kind !== "simple" || !/scalar|fixed|implicit/.test(term.occurs.kind)) return undefined;
  const { length, coding } = term.content;
  if (length.kind !== "delimited" || !coding?.isConstant) return undefined;
  const { escapeScheme } = length;
  const { leadingSkip, initiator, terminator } = term.framing;
  if (leadingSkip > 0 || terminator || (escapeScheme && (initiator || !escapeScheme.isConstant))) return undefined;
  return JSON.stringify([coding, escapeScheme], (_, value) => (value instanceof FactoryCall ? value.settings : value));
}

/**
 * The value is whether the data has a field for every occurrence that the terms can have, and so none to spare for the
 * empty field that has just been found. Undefined where fields cannot be counted. The reader does not move.
 */
export function fieldsFor(
  c: ParseContext,
  terms: readonly TermRegion[],
  separator: Delimiter,
  isPostfix: boolean,
): Computation | undefined {
  if (terms.length === 0) return known(true);
  const scanning = scanningOf(terms[0]);
  if (scanning === undefined || terms.some((term) => scanningOf(term) !== scanning)) return undefined;
  const elements = terms as readonly SimpleElementRegion[];
  const room = elements.reduce((sum, { declaration }) => sum + declaration.maxOccurs, 0);
  if (room === Infinity) return undefined;

  const { r, unit } = c;
  const [from, fields, counting] = ["from", "fields", "counting"].map((hint) => unit.names.next(hint));
  const field = simpleExtent(
    { ...enter(c, elements[0]), bitInByte: undefined, exit: js`break ${counting};` },
    elements[0].content,
  );
  const found = take(separator);
  const passSeparator = js`${found.code}\nif (${found.value} < 0) break;`;
  const passField = js`${field.code}\n${r.pos} += ${field.value};`;
  const code = js`const ${from} = ${r.position};
let ${fields} = 0;
${counting}: for (; ${fields} < ${room}; ${fields}++) {
${isPostfix ? [passField, passSeparator] : [passSeparator, passField]}
}
${rewind(c, from)}`;
  return { code, value: js`${fields} === ${room}` };
}
