// How often an element occurs.
import { drawsFor } from "./draws.js";

export const MOST_OCCURRENCES = 3;

const KINDS = {
  optional: { maxOccurs: 1 },
  bounded: { maxOccurs: MOST_OCCURRENCES },
  unbounded: { maxOccurs: "unbounded" },
  fixed: { maxOccurs: 2, occursCountKind: "fixed" },
  parsed: { maxOccurs: "unbounded", occursCountKind: "parsed" },
  counted: { maxOccurs: MOST_OCCURRENCES, occursCountKind: "expression" },
  stopValue: { maxOccurs: "unbounded", occursCountKind: "stopValue", occursStopValue: "999" },
};

/** Whether the parser finds the number of occurrences by trying for one more. */
export const isSpeculative = ({ occurs }) => ["optional", "bounded", "unbounded", "parsed"].includes(occurs);

export const repeats = ({ occurs }) => occurs !== undefined && occurs !== "optional";

export function minOccursOf({ occurs, required }) {
  if (occurs === undefined) return 1;
  if (occurs === "fixed") return 2;
  return required && occurs !== "optional" ? 1 : 0;
}

export function occursOf(term) {
  if (!term.occurs) return { attributes: {}, properties: {} };
  const { maxOccurs, ...properties } = KINDS[term.occurs];
  if (term.occurs === "counted") properties.occursCount = `{ ../count${term.id} }`;
  if (term.unorderedMember) properties.occursCountKind = "parsed";
  return { attributes: { minOccurs: minOccursOf(term), maxOccurs }, properties };
}

export function countAt(place, term) {
  if (!term.occurs) return 1;
  const most = Math.min(Number(KINDS[term.occurs].maxOccurs) || Infinity, MOST_OCCURRENCES);
  const random = drawsFor(place, term.id, "count");
  return Math.max(minOccursOf(term), random.below(4) === 0 ? 0 : random.between(1, most));
}
