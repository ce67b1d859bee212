// Where the two differ on where a term or a delimiter starts or ends.
import { isSpeculative } from "../../../test/generator/occurrences.js";
import { anyOf, MISREAD, MISREAD_OR_OTHER_BYTES, OTHER_BYTES, READ_OTHERWISE, refusal } from "./symptoms.js";
import { isScanned } from "./terms.js";

export const POSITIONS = [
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
    section: "12.3.2.1",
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
