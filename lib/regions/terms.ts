// Walks the schema from its root, and gives each term its place.
import { LimitError } from "../diagnostics/errors.js";
import { SchemaErrors } from "../diagnostics/schema-errors.js";
import type { ElementRow } from "../runtime/elements.js";
import type { ComplexType, ElementDeclaration, ModelGroup, Term } from "../schema/components.js";
import { choice } from "./choices.js";
import { refuse, type Context } from "./context.js";
import { checkPolicy, complexElement, isSupplied, occurs, rowOf, simpleElement } from "./elements.js";
import { checkOpenEndedInGroup } from "./end-of-parent.js";
import { framing } from "./framing.js";
import type { CalculatedElementRegion, ComplexContent, ElementRegion, GroupRegion, TermRegion } from "./grammar.js";
import { PropertyReader } from "./properties.js";
import { PathNode } from "./retention.js";
import { sequence } from "./sequences.js";
import { isElement } from "./shape.js";
import { statements } from "./statements.js";

/** The children of one complex element, so far. */
class Siblings {
  readonly elements: ElementRegion[] = [];
  /** The offset of the next one. */
  next = 1;
  choices = 0;
  /** For each name, how many elements can have come before. Branches of a choice do not see one another. */
  named = new Map<string, number>();

  keyFor(name: string): string {
    const count = (this.named.get(name) ?? 0) + 1;
    this.named.set(name, count);
    return count === 1 ? name : `${name}#${count}`;
  }
}

interface Place {
  readonly siblings: Siblings;
  /** Whether the enclosing group has initiatedContent="yes". */
  readonly initiated: boolean;
  readonly branches: ElementRow["branches"];
}

function complexContent(context: Context, type: ComplexType): ComplexContent {
  const closedContents = context.closedContents[context.hidden ? "hidden" : "visible"];
  const known = closedContents.get(type);
  if (known) return known;
  const outerReach = context.reach;
  context.reach = Infinity;
  const siblings = new Siblings();
  const group = modelGroup(context, type.group, { siblings, initiated: false, branches: undefined });
  const { elements } = siblings;
  const closed = context.reach >= context.ancestors.length - 1;
  const content = { group, elements, closed, index: context.contents.push(elements.map(({ row }) => row)) - 1 };
  context.reach = Math.min(outerReach, context.reach);
  if (closed) closedContents.set(type, content);
  return content;
}

function element(
  context: Context,
  declaration: ElementDeclaration,
  { siblings, initiated, branches }: Place,
): ElementRegion {
  const { name, type, location, minOccurs } = declaration;
  const properties = new PropertyReader(context, declaration.properties, location, `element ${name}`);
  context.ancestors.push(PathNode.of(declaration));
  const enclosing = context.component;
  context.component = { properties, isGroup: false };
  checkPolicy(properties);
  const calculation = properties.find("inputValueCalc");
  let own:
    | ReturnType<typeof simpleElement | typeof complexElement>
    | Pick<CalculatedElementRegion, "kind" | "type" | "inputValueCalc">;
  if (type.kind === "complex") own = complexElement(properties, declaration, complexContent(context, type), initiated);
  else if (!calculation) own = simpleElement(properties, declaration, initiated);
  else {
    const inputValueCalc = context.expression(calculation, type.primitive, "parse");
    own = { kind: "calculated", type: type.primitive, inputValueCalc } as const;
  }
  const content = own.kind === "complex" ? own.content : undefined;
  const occurrence = occurs(properties, declaration);
  const counted = /scalar|fixed|implicit/.test(occurrence.kind);
  const row = rowOf(declaration, {
    key: context.hidden ? name : siblings.keyFor(name),
    mayBeAbsent: branches !== undefined || minOccurs === 0 || !counted || isSupplied(own),
    ...(branches && { branches }),
    ...(!counted && declaration.maxOccurs <= 1 && { mayRepeat: true }),
    hidden: context.hidden,
    size: (content?.elements ?? []).reduce((size, child) => size + child.row.size, 1),
    content: content?.index,
  });
  if (row.size > 2 ** 48) throw new LimitError("the schema has more than 2^48 elements", { location });
  const placed = { location, declaration, row, offset: siblings.next, occurs: occurrence };
  // V8 gives a shape of its own to each object that starts with a spread, which slows every later pass.
  const region = { statements: statements(properties, declaration), ...placed, ...own };
  siblings.next += row.size;
  siblings.elements.push(region);
  context.ancestors.pop();
  context.component = enclosing;
  return region;
}

/** A bad type is built again at each use, so the search for further errors must end somewhere. */
const MOST_REFUSALS = 500;

/** Goes on after a term that has an error, so that those of its siblings are found too. */
function eachTerm(
  context: Context,
  { terms }: ModelGroup,
  build: (term: Term, index: number) => TermRegion,
): TermRegion[] {
  const { hidden, ancestors } = context;
  const depth = ancestors.length;
  const errors = new SchemaErrors(context.schema.sourceLine);
  const regions: TermRegion[] = [];
  for (const [index, each] of terms.entries()) {
    const region = errors.attempt(() => build(each, index));
    if (region) regions.push(region);
    else if (++context.refusals > MOST_REFUSALS) break;
    context.hidden = hidden;
    ancestors.length = depth;
  }
  errors.throwIfAny();
  return regions;
}

function branches(context: Context, group: ModelGroup, place: Place): TermRegion[] {
  const { siblings } = place;
  const before = siblings.named;
  const after = new Map(before);
  const choice = siblings.choices++;
  const regions = eachTerm(context, group, (branch, index) => {
    siblings.named = new Map(before);
    const region = term(context, branch, { ...place, branches: [...(place.branches ?? []), [choice, index]] });
    for (const [name, count] of siblings.named) after.set(name, Math.max(count, after.get(name) ?? 0));
    return region;
  });
  siblings.named = after;
  return regions;
}

/**
 * §14.5: the first element that the unparser could not supply by itself, if there is one.
 * @param required the kinds of occurrence under which minOccurs must be met
 */
export function unsupplied(region: TermRegion, required = /scalar|fixed|implicit/): ElementRegion | undefined {
  if (!isElement(region)) {
    const found = region.terms.map((each) => unsupplied(each, required));
    return region.kind === "choice" && found.includes(undefined) ? undefined : found.find(Boolean);
  }
  if (region.declaration.minOccurs === 0 || !required.test(region.occurs.kind)) return undefined;
  if (region.kind === "complex") return unsupplied(region.content.group, required);
  return isSupplied(region) ? undefined : region;
}

function modelGroup(context: Context, group: ModelGroup, outer: Place): GroupRegion {
  const { location } = group;
  const properties = new PropertyReader(context, group.properties, location, `${group.kind} in ${context.subject()}`);
  const { hidden: wasHidden, component: enclosing } = context;
  context.component = { properties, isGroup: true };
  const hidden = (context.hidden ||= group.hidden);
  const initiatedContent = properties.yes("initiatedContent");
  const place = { ...outer, initiated: initiatedContent };
  const frame = framing(properties, { implicitAlignment: 1, initiated: outer.initiated });
  const terms =
    group.kind === "choice"
      ? branches(context, group, place)
      : eachTerm(context, group, (each) => term(context, each, place));
  const own = group.kind === "choice" ? choice(properties, group, terms) : sequence(properties, terms);
  const region = {
    location,
    ...own,
    framing: frame,
    statements: statements(properties, group),
    initiatedContent,
    hidden,
    terms,
  };
  context.hidden = wasHidden;
  context.component = enclosing;
  checkOpenEndedInGroup(region);
  const mustSupplyAll = hidden && !wasHidden && context.policy !== "parseOnly";
  const lacking = mustSupplyAll ? unsupplied(region, /scalar|fixed|implicit|expression/) : undefined;
  if (lacking) {
    const remedy = 'a default value or dfdl:outputValueCalc, unless the root has dfdlx:parseUnparsePolicy="parseOnly"';
    refuse(lacking.location, `the hidden element ${lacking.row.name} needs ${remedy}`);
  }
  return region;
}

function term(context: Context, component: Term, place: Place): TermRegion {
  const { maxTerms } = context.options;
  if (++context.terms > maxTerms) {
    const detail = `the schema expands to more than ${maxTerms} terms (the limit schemaTerms)`;
    throw new LimitError(detail, { location: component.location });
  }
  return component.kind === "element" ? element(context, component, place) : modelGroup(context, component, place);
}

export function rootElement(context: Context): ElementRegion {
  const siblings = new Siblings();
  siblings.next = 0;
  return element(context, context.schema.root, { siblings, initiated: false, branches: undefined });
}
