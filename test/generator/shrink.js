// Makes a failing plan as small as it can be while it fails.

const STRUCTURE = new Set(["kind", "id", "seed", "children", "samples", "dialect"]);
const isGroup = ({ kind }) => kind === "sequence" || kind === "choice";

/** Whether `other` can take the place of a child of `parent`: a complex element holds a group, and a format an element. */
function fits(parent, other) {
  if (parent.kind === "format") return other.kind === "complex";
  return parent.kind !== "complex" || isGroup(other);
}

const descendantsOf = ({ children = [] }) => children.flatMap((child) => [child, ...descendantsOf(child)]);

function* withFewerTerms(term) {
  const { children = [] } = term;
  for (const [index, child] of children.entries()) {
    if (children.length > 1) yield { ...term, children: children.toSpliced(index, 1) };
    const plain = child.children ? [{ kind: "simple", id: child.id }] : [];
    for (const other of [...plain, ...descendantsOf(child)].filter((other) => fits(term, other))) {
      yield { ...term, children: children.with(index, other) };
    }
  }
}

function* withFewerFeatures(term) {
  for (const feature of Object.keys(term).filter((key) => !STRUCTURE.has(key))) {
    yield Object.fromEntries(Object.entries(term).filter(([key]) => key !== feature));
  }
}

function* atEveryTerm(term, variantsOf) {
  yield* variantsOf(term);
  for (const [index, child] of (term.children ?? []).entries()) {
    for (const variant of atEveryTerm(child, variantsOf))
      yield { ...term, children: term.children.with(index, variant) };
  }
}

/** Takes each variant that still fails, and goes on from the same place in the list of the new plan's variants. */
async function reduced(plan, variantsOf, stillFails) {
  let variants = [...atEveryTerm(plan, variantsOf)];
  for (let index = 0; index < variants.length;) {
    if (await stillFails(variants[index])) {
      plan = variants[index];
      variants = [...atEveryTerm(plan, variantsOf)];
    } else {
      index++;
    }
  }
  return plan;
}

/** A plan from which no term and no feature can be taken without `stillFails(plan)` becoming false. */
export async function shrink(plan, stillFails) {
  const smaller = await reduced(await reduced(plan, withFewerTerms, stillFails), withFewerFeatures, stillFails);
  return smaller === plan ? plan : shrink(smaller, stillFails);
}
