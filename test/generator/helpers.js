// The terms that a feature adds to an ordered sequence: lengths, counts and tags before a term, and copies after it.
import { drawsFor } from "./draws.js";
import { nameOf } from "./elements.js";
import { countAt } from "./occurrences.js";
import { TYPES, wholeBytes } from "./types.js";

export const branchAt = (place, choice) => drawsFor(place, choice.id, "branch").below(choice.children.length);

/** An element of one digit. It is drawn at its parent's place, to agree with the sibling that depends on it. */
function digit(role, id, valueAt, more) {
  const atParent = (place) => String(valueAt(place.slice(0, place.lastIndexOf("/"))));
  return { kind: "simple", type: "digit", id: `${id}${role[0]}`, name: `${role}${id}`, valueAt: atParent, ...more };
}

function countOf(term) {
  const calculation = term.computedCount && { outputValueCalc: `{ fn:count(../${nameOf(term)}) }` };
  return digit("count", term.id, (place) => countAt(place, term), { calculation });
}

/** A hidden element, since the length in bytes is known only to an unparser. */
function lengthOf(term) {
  const calculation = { outputValueCalc: `{ dfdl:valueLength(../${nameOf(term)}, 'bytes') }` };
  const length = { kind: "simple", type: "size", id: `${term.id}l`, name: `length${term.id}`, calculation };
  return { kind: "hidden", id: `${term.id}h`, children: [length] };
}

const copyOf = (term) => ({
  kind: "calculated",
  id: `${term.id}p`,
  name: `copy${term.id}`,
  expression: `{ xs:int(fn:count(../${nameOf(term)})) * 2 + 1 }`,
  valueAt: (place) => String(countAt(place, term) * 2 + 1),
});

/** Two elements of one named type. Both have a terminator, so that the same thing follows the type's content. */
function twinsOf(term) {
  const first = { ...term, shared: true, terminator: term.terminator ?? "plain", needsTerminator: true };
  return [first, { ...first, id: `${term.id}b`, typeId: term.id, occurs: undefined, initiator: true }];
}

/** A field of a few bits, with one that fills its last byte. Daffodil often misplaces what follows a part of a byte. */
export function sharingByte(term) {
  if (term.type !== "bits" || term.occurs || term.terminator || term.endsWithinByte || term.otherBitOrder)
    return [term];
  const bitLength = wholeBytes(term.bitLength) - (term.bitLength ?? 4);
  const rest = { kind: "simple", type: "bits", id: `${term.id}r`, name: `rest${term.id}`, bitLength };
  return [term, rest].map((each) => ({ ...each, sharesByte: true }));
}

const hasComputedLength = (term) => term.length === "computed";

export const needsTag = (term) => ["dispatch", "discriminator"].includes(term.by);

const needsHelper = { length: hasComputedLength, occurs: (term) => term.occurs === "counted", by: needsTag };

/** The term as it is where nothing can stand beside it. */
export function withoutHelpers(term) {
  return Object.fromEntries(Object.entries(term).filter(([feature]) => !needsHelper[feature]?.(term)));
}

export function withHelpers(planned) {
  const hasOwnLength = planned.kind === "simple" && !TYPES[planned.type ?? "string"].pattern;
  const isMeasurable = !planned.occurs && !planned.nil && !hasOwnLength;
  const term = hasComputedLength(planned) && !isMeasurable ? { ...planned, length: undefined } : planned;
  if (hasComputedLength(term)) return [lengthOf(term), term];
  if (needsTag(term)) return [digit("tag", term.id, (place) => branchAt(place, term)), term];
  const before = needsHelper.occurs(term) ? [countOf(term)] : [];
  const after = term.copied && term.occurs ? [copyOf(term)] : [];
  return [...before, ...(term.twin ? twinsOf(term) : [term]), ...after];
}

/** The children of a sequence that has a variable: the first sets it, and the last may copy it. */
export function withVariable({ id, variable }, children) {
  const valueAt = (place) => drawsFor(place, id, "variable").below(10);
  const statements = [`<dfdl:setVariable ref="ex:v${id}" value="{ xs:string(.) }"/>`];
  const copy = {
    kind: "calculated",
    id: `${id}p`,
    name: `copy${id}`,
    expression: `{ xs:int($ex:v${id}) }`,
    valueAt: (place) => String(valueAt(place)),
  };
  return [digit("setter", id, valueAt, { statements }), ...children, ...(variable === "copied" ? [copy] : [])];
}
