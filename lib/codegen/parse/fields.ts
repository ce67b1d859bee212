// §14.2: counts the fields that lie ahead in a separated sequence, without parsing them.
import type { SimpleElementRegion, TermRegion } from "../../regions/grammar.js";
import { isElement } from "../../regions/shape.js";
import { js } from "../code.js";
import { known, type Computation, type ParseContext } from "./context.js";
import { take, type Delimiter } from "./framing.js";
import { simpleExtent } from "./lengths.js";
import { rewind } from "./positions.js";
import { enter } from "./simple.js";

/** How a term's fields are scanned. Undefined unless each ends at the next separator. */
function scanningOf(term: TermRegion): readonly unknown[] | undefined {
  if (term.kind !== "simple" || !/scalar|fixed|implicit/.test(term.occurs.kind)) return undefined;
  const { length, coding } = term.content;
  if (length.kind !== "delimited" || !coding?.isConstant) return undefined;
  const { escapeScheme } = length;
  const { leadingSkip, initiator, terminator } = term.framing;
  if (leadingSkip > 0 || terminator || (escapeScheme && (initiator || !escapeScheme.isConstant))) return undefined;
  // Constant factory calls with the same settings are one object.
  return [coding, escapeScheme];
}

/** For each term: the most fields that it and those after it can have. Infinity where they cannot be counted. */
export function roomsOf(terms: readonly TermRegion[]): number[] {
  const last = terms.length > 0 ? scanningOf(terms.at(-1)!) : undefined;
  const rooms = [0];
  for (const term of terms.toReversed()) {
    const isAlike = scanningOf(term)?.every((each, at) => each === last?.[at]);
    rooms.push(isAlike && isElement(term) ? rooms.at(-1)! + term.declaration.maxOccurs : Infinity);
  }
  return rooms.reverse();
}

/**
 * The value is whether the data has a field for every occurrence that the later terms have room for, and so none to spare for the
 * empty field that has just been found. Undefined where fields cannot be counted. The reader does not move.
 */
export function fieldsFor(
  c: ParseContext,
  next: TermRegion | undefined,
  room: number,
  separator: Delimiter,
  isPostfix: boolean,
): Computation | undefined {
  if (!next) return known(true);
  if (room === Infinity) return undefined;

  const { r, unit } = c;
  const element = next as SimpleElementRegion;
  const [from, fields, counting] = ["from", "fields", "counting"].map((hint) => unit.names.next(hint));
  const field = simpleExtent(
    { ...enter(c, element), bitInByte: undefined, exit: js`break ${counting};` },
    element.content,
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
