// Where the two differ on the separators of absent and empty occurrences.
import { isSpeculative } from "../../../test/generator/occurrences.js";
import { MISREAD, OTHER_BYTES, refusal } from "./symptoms.js";
import {
  hasRequiredOccurrences,
  isFirstUnder,
  isGroup,
  isOptionalInPosition,
  isPositional,
  isScanned,
  mayBeEmpty,
  mayHaveNoLength,
} from "./terms.js";

export const SEPARATORS = [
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
