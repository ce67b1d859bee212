// Where Daffodil fails on a schema or on data that it means to support.
import { isSpeculative } from "../../../test/generator/occurrences.js";
import { BIT_ORDER_FAILURES, READ_OTHERWISE, refusal } from "./symptoms.js";
import { isWithinBranch, mayBeEmpty } from "./terms.js";

export const FAILURES_OF_DAFFODIL = [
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
    name: "A nil of zero length in an unordered sequence",
    section: "14.3.2",
    symptom: refusal("parse", "no answer|OutOfMemoryError"),
    isCause: (term) => term.nil === "empty" && term.parent.unordered,
    edit: { nil: undefined },
  },
  {
    name: "A missing scalar in an unordered sequence",
    section: "14.3.2",
    symptom: READ_OTHERWISE,
    isCause: (term) => term.unordered && term.children.some(({ occurs }) => !occurs),
    edit: { unordered: undefined },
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
