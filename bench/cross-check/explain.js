// Explains differences by experiment. A difference is of a listed kind only if it has the kind's symptom, and goes away
// when the kind's cause, and nothing else, is taken out of the plan. What is left of the plan is then compared again.
import { differenceOn, summaryOf } from "./compare.js";
import { KINDS } from "./kinds.js";

/** Each term as it was built, with the `parent`, `children` and `later` siblings of each. */
function linked({ term, parts }, parent) {
  const node = { ...term, parent };
  node.children = parts.map((part) => linked(part, node));
  node.children.forEach((child, index) => (child.later = node.children.slice(index + 1)));
  return node;
}

const termsOf = (node) => [node, ...node.children.flatMap(termsOf)];

function edited(term, ids, edit) {
  const children = term.children && { children: term.children.map((child) => edited(child, ids, edit)) };
  return { ...term, ...(ids.has(term.id) && edit), ...children };
}

/** The plan without the cause of a kind, or undefined if it has none. A term that a feature added has its owner's number. */
function withoutCause(kind, generated) {
  const causes = termsOf(linked(generated.root)).filter((term) => kind.isCause(term, generated.plan));
  if (causes.length === 0) return undefined;
  const owners = new Set(causes.map(({ id }) => parseInt(id)));
  return { ...edited(generated.plan, owners, kind.edit), ...kind.editFormat };
}

/** Messages name lines and files, which an edit changes without mending anything. */
const essenceOf = (difference) => `${difference.sample?.number} ${summaryOf(difference).replace(/\d+|\S+\.xsd/g, "")}`;

/** Gives the `kinds` of a plan's differences, and the `unlisted` difference that remains, if one does. */
export async function explain(plan, daffodil) {
  const kinds = [];
  let difference = await differenceOn(plan, daffodil);
  const untried = () => KINDS.filter((kind) => !kinds.includes(kind) && kind.symptom.test(summaryOf(difference)));
  search: while (difference) {
    for (const kind of untried()) {
      const variant = withoutCause(kind, difference.generated);
      if (!variant) continue;
      const remaining = await differenceOn(variant, daffodil);
      if (remaining && essenceOf(remaining) === essenceOf(difference)) continue;
      kinds.push(kind);
      difference = remaining;
      continue search;
    }
    break;
  }
  return { kinds, unlisted: difference };
}
