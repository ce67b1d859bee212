// Explains differences by experiment. A difference is of a listed kind only if it has the kind's symptom, and goes away
// when the kind's cause, and nothing else, is taken out of the plan. What is left of the plan is then compared again.
import { differenceOn, summaryOf } from "./compare.js";
import { KINDS } from "./kinds/index.js";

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

/**
 * The first kind whose edit does away with a difference, and the difference that `remains` after it, if any. Two causes
 * can give the same symptom at the same place, so where no one edit will do, two are made.
 */
async function kindsOf(difference, daffodil) {
  const suspects = KINDS.filter(({ symptom }) => symptom.test(summaryOf(difference)));
  const trials = suspects.map((kind) => ({ kinds: [kind], from: difference }));
  for (const { kinds, from } of trials) {
    const variant = withoutCause(kinds.at(-1), from.generated);
    if (!variant) continue;
    const remains = await differenceOn(variant, daffodil);
    if (!remains || essenceOf(remains) !== essenceOf(difference)) return { kinds, remains };
    if (kinds.length > 1) continue;
    const later = suspects.slice(suspects.indexOf(kinds[0]) + 1);
    trials.push(...later.map((kind) => ({ kinds: [...kinds, kind], from: remains })));
  }
}

/** Gives the `kinds` of a plan's differences, and the `unlisted` difference that remains, if one does. */
export async function explain(plan, daffodil) {
  const kinds = new Set();
  let difference = await differenceOn(plan, daffodil);
  while (difference) {
    const found = await kindsOf(difference, daffodil);
    if (!found) break;
    for (const kind of found.kinds) kinds.add(kind);
    difference = found.remains;
  }
  return { kinds: [...kinds], unlisted: difference };
}
