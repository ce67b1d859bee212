// The kinds of difference from Daffodil that docs/conformance.md lists, under these names. Each has a `symptom`, which
// the summary of a difference must match, says which terms can cause it, and has the `edit` of those terms' plans that
// takes the cause away: see explain.js.
import { isSpeculative, minOccursOf } from "../../test/generator/occurrences.js";

const refusal = (step, message) => new RegExp(`^${step}: Daffodil refuses: .*(${message})`);
const anyOf = (...symptoms) => new RegExp(symptoms.map(({ source }) => source).join("|"));
const OTHER_BYTES = /^unparse: outputs differ/;
const MISREAD = /^parse: (outputs differ|Daffodil refuses)/;
const MISREAD_OR_OTHER_BYTES = anyOf(MISREAD, OTHER_BYTES);
const READ_OTHERWISE = anyOf(MISREAD, /^parse: we refuse/);
const BIT_ORDER_FAILURES = "Can only change dfdl:bitOrder|isWritable|bit order change";

const isGroup = ({ kind }) => kind === "sequence" || kind === "choice";
const isScanned = ({ kind, length }) => kind === "simple" && length === "delimited";
const mayBeEmpty = ({ empty, nil }) => empty || nil === "empty";
const mayBeMissing = (term) => term.occurs && minOccursOf(term) === 0;

function mayHaveNoLength(term) {
  if (term.kind === "calculated") return true;
  if ((term.initiator || term.terminator) && !term.nilDelimiters && !term.emptyDelimiters) return false;
  if (term.kind === "simple") return mayBeEmpty(term);
  const mayVanish = (child) => mayBeMissing(child) || mayHaveNoLength(child);
  return term.kind === "choice" ? term.children.some(mayVanish) : term.children.every(mayVanish);
}

const isWithinBranch = ({ parent }) => isGroup(parent) && (parent.kind === "choice" || isWithinBranch(parent));
const isPositional = (term) => term?.kind === "sequence" && term.policy !== undefined;
const hasRequiredOccurrences = (term) => term.occurs && (minOccursOf(term) > 0 || term.occurs === "counted");
const isFirstUnder = (policy, term) => term.parent.policy === policy && term.parent.children[0] === term;
const isOptionalInPosition = (term) => isSpeculative(term) && isPositional(term.parent);

const FEATURES_THAT_DAFFODIL_LACKS = [
  {
    name: "Stop values",
    section: "16.1.5",
    symptom: refusal("compile", "'stopValue' is not supported"),
    isCause: (term) => term.occurs === "stopValue",
    edit: { stopValue: false },
  },
  {
    name: "End of parent",
    section: "12.3.6",
    symptom: refusal("compile", "endOfParent"),
    isCause: (term) => term.length === "endOfParent",
    edit: { endOfParent: false },
  },
  {
    name: "Logical nils",
    section: "13.16",
    symptom: refusal("compile", "nilGram"),
    isCause: (term) => term.nil === "logical",
    edit: { nil: undefined },
  },
  {
    name: "Default values",
    section: "9.4",
    symptom: anyOf(
      refusal("(un)?parse", "Expected element|Cannot create One|Found next element|Default values not implemented"),
      /^parse: outputs differ: we give (?<tag><\w+>)".+", and Daffodil \k<tag>""$/,
    ),
    isCause: (term) => term.default,
    edit: { default: undefined },
  },
  {
    name: "Delimiters of an empty value",
    section: "12.2",
    symptom: anyOf(READ_OTHERWISE, OTHER_BYTES),
    isCause: (term) => term.emptyDelimiters,
    edit: { emptyDelimiters: undefined },
  },
  {
    name: "A change of bit order",
    section: "11",
    symptom: refusal("(un)?parse", BIT_ORDER_FAILURES),
    isCause: (term) => term.otherBitOrder,
    edit: { otherBitOrder: undefined },
  },
];

const FAILURES_OF_DAFFODIL = [
  {
    name: "Unparsing with the least significant bit first",
    section: "11.4",
    symptom: refusal("unparse", BIT_ORDER_FAILURES),
    isCause: (term, plan) => plan.leastSignificantBitFirst,
    editFormat: { leastSignificantBitFirst: undefined },
  },
  {
    name: "An array under initiatedContent",
    section: "12.2",
    symptom: refusal("compile", "Guard should exclude this case"),
    isCause: (term) =>
      term.initiatedContent && term.children.some(({ occurs }) => ["counted", "fixed"].includes(occurs)),
    edit: { initiatedContent: undefined },
  },
  {
    name: "A measured length around alignment",
    section: "18.5.3",
    symptom: refusal("unparse", "circularly deadlocked"),
    isCause: (term) => term.kind === "complex" && ["computed", "prefixed"].includes(term.length),
    edit: { length: undefined },
  },
  {
    name: "An empty occurrence after alignment or a prefix",
    section: "14.2.3",
    symptom: refusal("unparse", "circularly deadlocked"),
    isCause: (term) => term.occurs && mayBeEmpty(term) && term.parent.separator,
    edit: { empty: undefined, nil: undefined },
  },
  {
    name: "An element after a branch that ends with an array",
    section: "15.1.3",
    symptom: refusal("unparse", "received element start event for \\(invalid\\)"),
    isCause: (term) => term.occurs && term.later.length === 0 && isWithinBranch(term),
    edit: { occurs: undefined },
  },
  {
    name: "An array that makes no progress",
    section: "16.6",
    symptom: refusal("parse", "consumed no data and is stuck"),
    isCause: (term) => isSpeculative(term) && (!term.initiator || term.nilDelimiters),
    edit: { initiator: true, nilDelimiters: undefined },
  },
  {
    name: "A missing scalar in an unordered sequence",
    section: "14.3.2",
    symptom: MISREAD,
    isCause: (term) => term.unordered && term.children.some(({ occurs }) => !occurs),
    edit: { unordered: undefined },
  },
  {
    name: "A nil of zero length in an unordered sequence",
    section: "14.3.2",
    symptom: refusal("parse", "no answer|OutOfMemoryError"),
    isCause: (term) => term.nil === "empty" && term.parent.unordered,
    edit: { nil: undefined },
  },
  {
    name: "A carriage return in a value",
    section: "4",
    symptom: /^parse: outputs differ: we give (.*)\\r.*, and Daffodil \1\\n/,
    isCause: (term) => term.terminator === "newline" || term.length === "prefixed",
    edit: { terminator: undefined, length: undefined },
  },
  {
    name: "A new variable instance in a global group",
    section: "7.7",
    symptom: refusal("unparse", "ClassCastException"),
    isCause: (term) => term.variable && term.shared,
    edit: { shared: undefined },
  },
  {
    name: "A negative length in an optional occurrence",
    section: "12.3.4",
    symptom: refusal("parse", "Prefixed length result must be non-negative"),
    isCause: (term) => term.length === "prefixed",
    edit: { length: undefined },
  },
];

const SEPARATORS = [
  {
    name: "An absent occurrence before a postfix separator",
    section: "14.2.2",
    symptom: MISREAD,
    isCause: (term) => isOptionalInPosition(term) && term.parent.position === "postfix",
    edit: { occurs: undefined },
  },
  {
    name: "An absent occurrence that could read its separator",
    section: "9.2.4",
    symptom: MISREAD,
    isCause: (term) => isOptionalInPosition(term) && !term.initiator && !isScanned(term),
    edit: { initiator: true },
  },
  {
    name: "An absent first occurrence under trailingEmptyStrict",
    section: "14.2.2",
    symptom: MISREAD,
    isCause: (term) => isSpeculative(term) && isFirstUnder("trailingEmptyStrict", term),
    edit: { occurs: undefined },
  },
  {
    name: "A required empty occurrence under trailingEmptyStrict",
    section: "14.2.2",
    symptom: refusal("parse", "Empty trailing optional elements are not allowed"),
    isCause: (term) => hasRequiredOccurrences(term) && mayBeEmpty(term) && term.parent.policy === "trailingEmptyStrict",
    edit: { empty: undefined, nil: undefined },
  },
  {
    name: "An empty group under trailingEmptyStrict",
    section: "14.2.2.3",
    symptom: MISREAD,
    isCause: (term) => isGroup(term) && term.parent.policy === "trailingEmptyStrict" && !term.initiator,
    edit: { initiator: true },
  },
  {
    name: "An empty group without its separator",
    section: "14.2.2.3",
    symptom: MISREAD,
    isCause: (term) => isGroup(term) && term.parent.separator && mayHaveNoLength(term),
    edit: { initiator: true },
  },
  {
    name: "An empty first occurrence without its separator",
    section: "14.2.2",
    symptom: refusal("parse", "Failed to find infix separator"),
    isCause: (term) => isSpeculative(term) && !term.initiator && term.parent.separator && !term.parent.policy,
    edit: { initiator: true },
  },
  {
    name: "An empty complex occurrence before another child",
    section: "14.2.2",
    symptom: refusal("parse", "Missing \\w+fix separator"),
    isCause: (term) =>
      term.kind === "complex" &&
      isSpeculative(term) &&
      term.parent.separator &&
      term.later.length > 0 &&
      mayHaveNoLength(term),
    edit: { initiator: true },
  },
  {
    name: "Separators for an absent first child",
    section: "14.2.3",
    symptom: OTHER_BYTES,
    isCause: (term) => isSpeculative(term) && isFirstUnder("never", term),
    edit: { occurs: undefined },
  },
  {
    name: "Separators of required empty occurrences",
    section: "14.2.3",
    symptom: OTHER_BYTES,
    isCause: (term) =>
      hasRequiredOccurrences(term) &&
      term.parent.separator &&
      (mayBeEmpty(term) || (term.kind === "complex" && !term.initiator)),
    edit: { empty: undefined, nil: undefined, initiator: true },
  },
  {
    name: "Trailing separators before a calculated element",
    section: "14.2.1",
    symptom: OTHER_BYTES,
    isCause: (term) =>
      isOptionalInPosition(term) && mayBeEmpty(term) && term.later.some(({ kind }) => kind === "calculated"),
    edit: { empty: undefined, nil: undefined },
  },
  {
    name: "Separators after a counted array",
    section: "14.2.3",
    symptom: OTHER_BYTES,
    isCause: (term) => term.occurs === "counted" && isPositional(term.parent),
    edit: { occurs: "fixed" },
  },
];

const POSITIONS = [
  {
    name: "Alignment to several bytes",
    section: "12.1",
    symptom: anyOf(READ_OTHERWISE, OTHER_BYTES),
    isCause: (term) => term.alignment,
    edit: { alignment: undefined },
  },
  {
    name: "Alignment after a part of a byte",
    section: "12.1.2",
    symptom: MISREAD_OR_OTHER_BYTES,
    isCause: (term) =>
      ["bits", "ascii7"].includes(term.type) && (term.endsWithinByte || term.leadingSkip || term.trailingSkip),
    edit: { endsWithinByte: undefined, leadingSkip: undefined, trailingSkip: undefined },
  },
  {
    name: "Alignment after delimiters of seven bits",
    section: "12.1.2",
    symptom: MISREAD_OR_OTHER_BYTES,
    isCause: (term) => term.type === "ascii7" && (term.initiator || term.terminator),
    edit: { type: "bits", endsWithinByte: undefined },
  },
  {
    name: "A delimiter in UTF-32 before other data",
    section: "12.3.2",
    symptom: MISREAD,
    isCause: (term, plan) => plan.encoding === "UTF-32BE",
    editFormat: { encoding: "UTF-16BE" },
  },
  {
    name: "Delimiters within a choiceLength",
    section: "15.1",
    symptom: anyOf(MISREAD, OTHER_BYTES, refusal("unparse", "Data too long")),
    isCause: (term) => term.choiceLength,
    edit: { choiceLength: undefined },
  },
  {
    name: "A terminator after a nil that has none",
    section: "13.16",
    symptom: MISREAD,
    isCause: (term) => term.terminator && ["none", "initiator"].includes(term.nilDelimiters) && term.nil === "empty",
    edit: { nilDelimiters: undefined },
  },
  {
    name: "An optional number that has only its delimiters",
    section: "9.4.2.1",
    symptom: MISREAD,
    isCause: (term) =>
      isSpeculative(term) && isScanned(term) && term.type !== "string" && term.terminator && !term.initiator,
    edit: { initiator: true },
  },
  {
    name: "Enclosing delimiters within a length",
    section: "12.3",
    symptom: READ_OTHERWISE,
    isCause: (term) => term.kind === "complex" && term.length === "explicit" && isSpeculative(term) && !term.initiator,
    edit: { initiator: true },
  },
  {
    name: "Delimiters in several encodings",
    section: "12.3.2",
    symptom: MISREAD,
    isCause: (term) => term.encoding,
    edit: { encoding: undefined },
  },
];

export const KINDS = [...FEATURES_THAT_DAFFODIL_LACKS, ...FAILURES_OF_DAFFODIL, ...SEPARATORS, ...POSITIONS];
