// What the specification has and Daffodil lacks.
import { anyOf, BIT_ORDER_FAILURES, OTHER_BYTES, READ_OTHERWISE, refusal } from "./symptoms.js";

export const FEATURES_THAT_DAFFODIL_LACKS = [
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
