// Elements: their declarations, and their items in an infoset.
import { drawsFor } from "./draws.js";
import { END, framingBytes, framingOf, scopeWithin } from "./framing.js";
import { needsTag } from "./helpers.js";
import { computedLength, prefixBytes, prefixedLength } from "./lengths.js";
import { annotation, shortForm, tag } from "./markup.js";
import { countAt, MOST_OCCURRENCES, occursOf, repeats } from "./occurrences.js";
import { settledSimple, simpleContent } from "./simple.js";
import { buildTerm } from "./terms.js";

export const nameOf = (term) => term.name ?? `e${term.id}`;

/** A delimiter policy can name only a delimiter that the element has. */
const applies = (policy, term) => (policy === "none" ? term.initiator || term.terminator : term[policy]);

/** Keeps what may be of zero length, or lack a delimiter, only where it reads back, or where the plan wants ambiguity. */
function settledEmptiness(planned, { schema, isSuppressible }) {
  const term = { ...planned };
  const risk = (feature) => {
    if (term.emptyAnywhere) schema.ambiguous = true;
    else delete term[feature];
  };
  if (!term.nil || !applies(term.nilDelimiters, term)) delete term.nilDelimiters;
  if (term.initiated || !applies(term.emptyDelimiters, term)) delete term.emptyDelimiters;
  if (term.initiated) delete term.nilDelimiters;
  if (term.nilDelimiters && (term.needsInitiator || term.terminator)) risk("nilDelimiters");
  if (term.emptyDelimiters) risk("emptyDelimiters");
  const mayVanish = term.occurs || term.needsContent || (isSuppressible && !term.initiator && !term.terminator);
  if (term.empty && (mayVanish || term.default || term.nil === "empty")) risk("empty");
  if (term.nil === "empty" && (term.kind === "complex" || (mayVanish && !term.initiator))) risk("nil");
  if (!term.nil) delete term.nilDelimiters;
  return term;
}

function declaration(term, scope, attributes, properties, type) {
  const occurs = occursOf(term);
  const own = {
    ...framingOf(term, scope),
    ...occurs.properties,
    ...properties,
    nilValueDelimiterPolicy: term.nilDelimiters,
    emptyValueDelimiterPolicy: term.emptyDelimiters,
    ...term.calculation,
  };
  const all = {
    name: nameOf(term),
    ...attributes,
    ...occurs.attributes,
    nillable: term.nil && true,
    ...shortForm(own),
  };
  return tag("xs:element", all, annotation(term.statements ?? []), type);
}

/** What `buildTerm` gives for an element, from the content of each occurrence. */
function built(term, scope, xml, content) {
  const name = nameOf(term);
  const itemAt = (place) => {
    const isNil = term.nil && drawsFor(place, term.id, "nil").below(3) === 0;
    return { name, repeats: repeats(term), ...(isNil ? { nil: true } : content.itemAt(place)) };
  };
  return {
    term,
    xml,
    parts: content.parts ?? [],
    maxBytes: (content.maxBytes + framingBytes(term, scope)) * (repeats(term) ? MOST_OCCURRENCES + 1 : 1),
    itemsAt: (place) => Array.from({ length: countAt(place, term) }, (_, index) => itemAt(`${place}/${index}`)),
  };
}

export function buildSimple(planned, scope) {
  const term = settledEmptiness(settledSimple(planned, scope), scope);
  const content = simpleContent(term, scopeWithin(term, scope));
  const attributes = { type: `xs:${content.xsd}`, default: content.default };
  let properties = { ...content.properties, ...content.nil };
  if (term.shared || content.facets.length > 0) {
    const name = `simple${term.id}`;
    const { encoding, ...ofType } = content.properties;
    const restriction = tag("xs:restriction", { base: attributes.type }, ...content.facets);
    scope.schema.define(name, tag("xs:simpleType", { name, ...shortForm(ofType) }, restriction));
    attributes.type = `ex:${name}`;
    properties = { ...content.nil, ...(encoding && { encoding }) };
  }
  scope.schema.types.set(nameOf(term), content.xsd);
  const itemAt = (place) => {
    const isOmitted = term.default && drawsFor(place, term.id, "omitted").below(2) === 0;
    return isOmitted ? { value: content.default, omitted: true } : { value: content.valueAt(place) };
  };
  return built(term, scope, declaration(term, scope, attributes, properties), { maxBytes: content.maxBytes, itemAt });
}

/** An element with `inputValueCalc`, which has no representation. */
export function buildCalculated(term, { schema }) {
  const name = nameOf(term);
  schema.types.set(name, "int");
  const xml = tag("xs:element", { name, type: "xs:int", "dfdl:inputValueCalc": term.expression });
  return { term, xml, parts: [], maxBytes: 0, itemsAt: (place) => [{ name, value: term.valueAt(place) }] };
}

function scopeOfContent(term, scope) {
  const within = { ...scopeWithin(term, scope), selectsBranch: false, endsParent: false };
  within.isRepeated ||= repeats(term);
  if (term.length === "explicit") return { ...within, next: undefined, separators: [] };
  if (["computed", "prefixed"].includes(term.length)) return { ...within, next: END, endsParent: true, separators: [] };
  return within;
}

const COMPLEX_LENGTHS = {
  delimited: () => ({ lengthKind: "delimited" }),
  explicit: (term, scope, group) => ({ lengthKind: "explicit", length: group.maxBytes }),
  computed: computedLength,
  prefixed: prefixedLength,
};

function settledComplex(term) {
  if (term.length !== "delimited") return { ...term, nil: undefined };
  return term.trailingSkip ? { ...term, terminator: term.terminator ?? "plain" } : term;
}

export function buildComplex(planned, scope) {
  const term = settledEmptiness(settledComplex(planned), scope);
  const [content] = term.children;
  const model = needsTag(content) ? { kind: "sequence", id: `${content.id}s`, children: [content] } : content;
  const group = buildTerm({ ...model, needsContent: term.needsContent }, scopeOfContent(term, scope));
  const properties = { ...COMPLEX_LENGTHS[term.length]?.(term, scope, group), nilValue: term.nil && "%ES;" };
  const name = term.shared && `complex${term.typeId ?? term.id}`;
  const type = tag("xs:complexType", { name }, group.xml);
  if (name) scope.schema.define(name, type);
  const xml = declaration(term, scope, { type: name && `ex:${name}` }, properties, name ? "" : type);
  const itemAt = (place) => {
    const children = group.itemsAt(`${place}/${term.id}`);
    const isAllDefaults = children.length > 0 && children.every(({ omitted }) => omitted);
    return { children, omitted: isAllDefaults && !term.occurs && !term.isRoot && !scope.selectsBranch };
  };
  return built(term, scope, xml, { maxBytes: group.maxBytes + prefixBytes(term), itemAt, parts: [group] });
}
