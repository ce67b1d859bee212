// A seeded generator of valid schemas with matching infosets: see docs/architecture.md.
import { END } from "./framing.js";
import { withoutHelpers } from "./helpers.js";
import { givenXml, wholeXml } from "./infosets.js";
import { Schema, schemaDocument } from "./schema.js";
import { buildTerm } from "./terms.js";

export { planOf } from "./plans.js";

const SAMPLES = [0, 1, 2];

function pathsOf({ children = [], name }, parent, found) {
  found.add(`${parent}/${name}`);
  for (const child of children) pathsOf(child, `${parent}/${name}`, found);
  return found;
}

/**
 * The schema of a plan, as `text`, and its `samples`. Each has an infoset as XML: `given` is for an unparser, and
 * `expected` is what its data reads back as, unless the schema is `ambiguous`. `paths` are those of its elements.
 */
export function generate(plan) {
  const schema = new Schema(plan);
  const scope = { schema, encoding: schema.encoding, separators: [], next: END };
  const term = { ...withoutHelpers(plan.children[0]), name: "root", isRoot: true, occurs: undefined, nil: undefined };
  const root = buildTerm(term, scope);
  const content = schema.contentAround(root.xml);
  const samples = (plan.samples ?? SAMPLES).map((number) => {
    const [item] = root.itemsAt(`${plan.seed} ${number}`);
    return { number, item, given: givenXml(item), expected: wholeXml(item), paths: [...pathsOf(item, "", new Set())] };
  });
  const { ambiguous, types } = schema;
  return { plan, root, content, text: schemaDocument(content), ambiguous, types, samples };
}
