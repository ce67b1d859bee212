// Sequences: their separators, and what their children need so as to be told apart.
import { END, isEnded, scopeWithin, toldApart } from "./framing.js";
import { initiated, modelGroup } from "./groups.js";
import { sharingByte, withHelpers, withoutHelpers, withVariable } from "./helpers.js";
import { tag } from "./markup.js";
import { isSpeculative, minOccursOf, repeats } from "./occurrences.js";
import { buildTerm } from "./terms.js";

const isElement = ({ kind }) => kind === "simple" || kind === "complex";
const isRequired = (term) => isElement(term) && minOccursOf(term) > 0;
const isRepresented = ({ kind }) => kind !== "calculated";

function settled(planned) {
  const term = { ...planned };
  if (term.unordered && term.children.every(isElement)) {
    for (const feature of ["policy", "variable"]) delete term[feature];
  } else {
    delete term.unordered;
  }
  if (!term.separator) for (const feature of ["policy", "position"]) delete term[feature];
  return term;
}

/** §14.2.2 allows `parsed` only under `anyEmpty`, and an unbounded array only last in a positional sequence. */
function withAllowedOccurs(child, sequence, isLast) {
  const isStopped = child.stopValue && child.type === "int" && repeats(child) && !child.nil;
  if (isStopped && !sequence.unordered) return { ...child, occurs: "stopValue" };
  if (!sequence.policy) return child;
  const mayBeUnbounded = isLast && sequence.policy !== "never" && !child.twin && !child.copied;
  if (child.occurs === "parsed" || (child.occurs === "unbounded" && !mayBeUnbounded)) {
    return { ...child, occurs: "bounded" };
  }
  return child;
}

function childrenOf(term) {
  const planned = term.children.map((child, index) =>
    withAllowedOccurs(child, term, index === term.children.length - 1),
  );
  const isContiguous = !term.separator && !term.initiatedContent;
  const children = term.unordered
    ? planned.map((child) => ({ ...withoutHelpers(child), unorderedMember: true }))
    : planned.flatMap(withHelpers).flatMap((child) => (isContiguous ? sharingByte(child) : [child]));
  // An unparser picks a branch by its first element.
  const needsElement = (term.isBranch || term.needsContent) && !children.some(isRequired);
  if (needsElement) children.unshift({ kind: "simple", type: "int", id: `${term.id}f`, name: `first${term.id}` });
  return term.variable ? withVariable(term, children) : children;
}

/** What follows each occurrence of a child, as `scope.next`. */
function nextAfter(child, later, term, within) {
  const isLast = !later.some(isRepresented) && !term.unordered;
  if (!term.separator) return isLast && !repeats(child) ? within.next : undefined;
  const isSeparated = term.position === "postfix" || (later.some(isRequired) && !term.unordered);
  return isSeparated || isEnded(within) ? within.encoding : undefined;
}

/** Whether a separator shows that the child has one more occurrence: it does for the last child of a sequence. */
function isToldBySeparator(child, earlier, later, term, within) {
  if (!term.separator || later.length > 0) return false;
  if (term.position === "postfix") return within.next === END && !term.policy;
  return !term.policy && (term.position === "prefix" || earlier.some(isRequired) || minOccursOf(child) > 0);
}

/** Whether the child's place between separators shows if it is there. */
const isToldByPosition = (child, term, next) =>
  term.policy &&
  next !== undefined &&
  child.kind === "simple" &&
  (child.type ?? "string") === "string" &&
  !child.length;

/** Whether the array around a sequence can go on with what looks like a field that the sequence has left out. */
const mayRunOn = (term, later, within) =>
  term.position === "postfix" &&
  term.policy !== "never" &&
  !later.some(isRequired) &&
  within.isRepeated &&
  !isEnded(within);

function guarded(planned, earlier, later, term, within) {
  // Where an occurrence is absent, a skip or alignment would pass over the separator that stands for it.
  const mayBeAbsent = term.policy && isSpeculative(planned);
  const child = mayBeAbsent ? { ...planned, leadingSkip: undefined, alignment: undefined } : planned;
  if (term.initiatedContent) return initiated(child);
  if (term.unordered) return toldApart({ ...child, bare: false }, within);
  if (!isSpeculative(child)) {
    const runsTogether = repeats(child) && child.kind === "complex" && !term.separator;
    return runsTogether ? toldApart(child, within) : child;
  }
  const isPlain = !child.alignment && !child.leadingSkip && !child.encoding && !child.bare;
  const next = nextAfter(child, later, term, within);
  const isTold =
    isToldBySeparator(child, earlier, later, term, within) ||
    (isToldByPosition(child, term, next) && !mayRunOn(term, later, within));
  return isPlain && isTold ? { ...child, needsContent: true } : toldApart(child, within);
}

export function buildSequence(planned, scope) {
  const term = settled(planned);
  const children = childrenOf(term);
  if (children.some(({ kind }) => kind === "calculated" || kind === "hidden")) delete term.initiatedContent;
  const separator = term.separator && scope.schema.separatorOf(term.id);
  const within = scopeWithin(term, scope);
  if (separator) within.separators = [...within.separators, separator];
  const parts = children.map((child, index) => {
    const [earlier, later] = [children.slice(0, index), children.slice(index + 1)];
    const needsContent = term.needsContent && isRequired(child);
    return buildTerm(guarded({ ...child, needsContent }, earlier, later, term, within), {
      ...within,
      next: nextAfter(child, later, term, within),
      isSuppressible: within.isSuppressible || (separator && !term.policy && !isElement(child)),
      endsParent: within.endsParent && later.length === 0 && term.position !== "postfix" && !term.unordered,
      variable: term.variable === "terminator" && index > 0 ? `ex:v${term.id}` : within.variable,
    });
  });
  if (term.variable) scope.schema.variables.add(`v${term.id}`);
  return modelGroup(term, scope, {
    properties: {
      separator,
      separatorPosition: term.position,
      separatorSuppressionPolicy: term.policy,
      initiatedContent: term.initiatedContent && "yes",
      sequenceKind: term.unordered && "unordered",
    },
    statements: term.variable ? [`<dfdl:newVariableInstance ref="ex:v${term.id}"/>`] : [],
    parts,
    maxBytes: parts.reduce((sum, part) => sum + part.maxBytes, 0),
    itemsAt: (place) => parts.flatMap((part) => part.itemsAt(place)),
  });
}

export function buildHidden(term, scope) {
  const name = `hidden${term.id}`;
  const part = buildTerm(term.children[0], scope);
  scope.schema.define(name, tag("xs:group", { name }, tag("xs:sequence", {}, part.xml)));
  const xml = tag("xs:sequence", { "dfdl:hiddenGroupRef": `ex:${name}` });
  return { term, xml, parts: [part], maxBytes: part.maxBytes, itemsAt: () => [] };
}
