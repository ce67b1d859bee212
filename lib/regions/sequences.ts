// §14: what is particular to a sequence.
import { resolveQName } from "../schema/documents/schema-set.js";
import { isExpression } from "../schema/forms.js";
import { refuse } from "./context.js";
import { delimiters } from "./framing.js";
import type { ElementRegion, LayerUse, Separator, SequenceRegion, TermRegion } from "./grammar.js";
import type { PropertyReader } from "./properties.js";
import { elementsOf, isElement, isFloating } from "./shape.js";

function separator(properties: PropertyReader, ordered: boolean): Separator | undefined {
  const factoryCall = delimiters(properties, "separator");
  if (!factoryCall) return undefined;
  const policy = ordered ? properties.get<Separator["policy"]>("separatorSuppressionPolicy") : "anyEmpty";
  return { delimiters: factoryCall, position: properties.get("separatorPosition"), policy };
}

function layer(properties: PropertyReader): LayerUse | undefined {
  const { context } = properties;
  const reference = properties.find("layer");
  if (!reference?.value) return undefined;
  const { name, namespace } = resolveQName(reference);
  const definition =
    context.options.plugIns.layers.find((each) => each.name === name && each.namespace === namespace) ??
    properties.refuse(`there is no layer {${namespace}}${name}; supply one with the option "layers" or with --plugin`);
  const { parameters = [], results = [] } = definition;
  const variables = [...parameters, ...results].map((local) => {
    const variable =
      context.schema.variables.find((each) => each.name === local && each.namespace === namespace) ??
      properties.refuse(`the layer ${name} needs a variable {${namespace}}${local}, which the schema does not define`);
    if (results.includes(local)) context.mutableVariables.add(variable);
    return [local, variable] as const;
  });
  return { name, namespace, variables: new Map(variables) };
}

const isOptional = (term: TermRegion): boolean => isElement(term) && term.declaration.minOccurs === 0;

/**
 * §14.2.2.1. Schemas published for IBM DFDL have such an array before other terms under a trailing policy. It then
 * takes all the occurrences that it can. Daffodil's own tests pin the refusal where a required term follows.
 */
function checkPositional({ context }: PropertyReader, { policy }: Separator, terms: readonly TermRegion[]): void {
  if (policy === "anyEmpty") return;
  const represented = terms.filter((term) => term.kind !== "calculated");
  for (const [index, term] of represented.entries()) {
    if (!isElement(term) || term.occurs.kind !== "implicit" || term.declaration.maxOccurs !== Infinity) continue;
    const following = represented.slice(index + 1);
    if (policy !== "never" && following.length === 0) continue;
    const where = policy === "never" ? "not allowed in" : "allowed only for the last element of";
    const what = `an unbounded array with occursCountKind="implicit" is ${where}`;
    const problem = `element ${term.row.name}: ${what} a sequence with separatorSuppressionPolicy="${policy}"`;
    const isTolerated =
      term.declaration.dialect === "ibm" || (policy === "trailingEmpty" && following.every(isOptional));
    if (policy === "never" || !isTolerated) refuse(term.location, problem);
    context.schema.warn("unboundedArrayNotLast", `${problem}; it takes all the occurrences that it can`, term.location);
  }
}

/** §14.2 */
function checkScanned(properties: PropertyReader, { delimiters }: Separator, terms: readonly TermRegion[]): void {
  const isScanned = (element: ElementRegion): boolean =>
    element.kind === "simple" && element.dialect === "daffodil" && element.content.length.kind === "delimited";
  if (!delimiters.product?.mayBeEmpty || isExpression(properties.get("separator"))) return;
  if (terms.flatMap(elementsOf).some(isScanned)) {
    properties.refuse('%WSP*; cannot be a separator on its own around an element with lengthKind="delimited"');
  }
}

/** §14.3.1, §14.4 */
function checkAnyOrder(properties: PropertyReader, terms: readonly TermRegion[], ordered: boolean): void {
  const kind = ordered ? "a sequence with floating elements" : "an unordered sequence";
  if (terms.length === 0) properties.refuse(`${kind} must not be empty`);
  if (!terms.every(isElement)) properties.refuse(`${kind} can hold only elements`);
  if (!ordered && terms.some(isFloating)) properties.refuse(`${kind} cannot hold floating elements`);
  const names = new Set<string>();
  for (const { row, occurs, location } of terms.filter((term): term is ElementRegion => !ordered || isFloating(term))) {
    if (occurs.kind !== "scalar" && occurs.kind !== "parsed") {
      refuse(location, `element ${row.name}: in ${kind}, its occursCountKind must be "parsed"`);
    }
    const name = `${row.name} ${row.namespace}`;
    if (names.has(name)) refuse(location, `${kind} has two members named ${row.name}`);
    names.add(name);
  }
}

export function sequence(
  properties: PropertyReader,
  terms: readonly TermRegion[],
): Pick<SequenceRegion, "kind" | "ordered" | "separator" | "layer"> {
  const ordered = properties.get("sequenceKind") === "ordered";
  const region = {
    kind: "sequence",
    ordered,
    separator: separator(properties, ordered),
    layer: layer(properties),
  } as const;
  if (!ordered || terms.some(isFloating)) checkAnyOrder(properties, terms, ordered);
  if (!region.separator) return region;
  checkPositional(properties, region.separator, terms);
  checkScanned(properties, region.separator, terms);
  if (region.layer && properties.property("separator").explicit) {
    properties.refuse("a sequence with a layer cannot have a separator of its own");
  }
  return region;
}
