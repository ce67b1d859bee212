// §18: pieces of the schema's expressions.
import type { Settings } from "../settings.js";
import { nilValuesOf } from "./nil.js";
import { elementsIn, stepsBetween, type ElementNode, type Node } from "./nodes.js";

/** The place of an expression: an element, or one more child of it. */
export interface Context {
  readonly element: ElementNode;
  readonly isInChild?: boolean;
}

export function stringLiteral(text: string): string {
  return text.includes("'") ? `"${text.replaceAll('"', '""')}"` : `'${text}'`;
}

export function pathTo(target: ElementNode, { element, isInChild }: Context): string {
  const { up, down } = stepsBetween(element, target);
  const steps = [...Array<string>(up + (isInChild ? 1 : 0)).fill(".."), ...down.map(({ name }) => name)];
  return steps[0] === ".." ? steps.join("/") : [".", ...steps].join("/");
}

/** How many occurrences a table with DEPENDING ON has. */
export function countOf({ counter }: ElementNode, context: Context, settings: Settings): string {
  const path = pathTo(counter!, context);
  const count = `xs:int(${path})`;
  return nilValuesOf(counter!, settings) ? `(if (fn:nilled(${path})) then 0 else ${count})` : count;
}

type Term = number | string;

export function sum(terms: readonly Term[]): string {
  const constant = terms.reduce<number>((total, term) => (typeof term === "number" ? total + term : total), 0);
  const others = terms.filter((term) => typeof term === "string");
  return (constant === 0 && others.length > 0 ? others : [constant, ...others]).join(" + ");
}

/**
 * Terms that add up to the bytes of some content. Undefined for a table whose occurrences differ in length, since DFDL
 * has no function that adds them up.
 *
 * @param least without the fields that a short record may lack
 */
export function lengthTerms(
  content: readonly Node[],
  context: Context,
  settings: Settings,
  least = false,
): Term[] | undefined {
  function ofElement(element: ElementNode, siblings: readonly Node[]): Term[] | undefined {
    const { occurs, storage, size, unusedOf } = element;
    if (least && element.mayBeShort) return [];
    if (unusedOf) return [size];
    if (elementsIn(siblings).some((other) => other.unusedOf === element)) return [];
    const terms = storage ? [size] : ofContent(element.content);
    if (!occurs || !terms) return terms;
    if (terms.some((term) => typeof term === "string")) return undefined;
    return [occurs.dependingOn ? `${countOf(element, context, settings)} * ${size}` : occurs.most * size];
  }

  function ofNode(node: Node, siblings: readonly Node[]): Term[] | undefined {
    if (node.kind === "element") return ofElement(node, siblings);
    const branches = node.branches.map((branch) => ofContent(branch.content));
    if (!branches.every((terms) => terms !== undefined)) return undefined;
    const lengths = branches.map(sum);
    if (lengths.every((length) => length === lengths[0])) return branches[0];
    const cases = node.branches.slice(0, -1).map((branch, at) => {
      const tests = elementsIn(branch.content).map((element) => `fn:exists(${pathTo(element, context)})`);
      return `if (${tests.join(" or ")}) then ${lengths[at]} else `;
    });
    return [`(${cases.join("")}${lengths.at(-1)})`];
  }

  function ofContent(nodes: readonly Node[]): Term[] | undefined {
    const terms = nodes.map((node) => ofNode(node, nodes));
    return terms.every((each) => each !== undefined) ? terms.flat() : undefined;
  }

  return ofContent(content);
}

/** The bytes of a record, if they never vary. */
export function constantLength(record: ElementNode, settings: Settings, least = false): number | undefined {
  const last = record.content.at(-1);
  if (last?.kind === "element" && last.fillsTo) return last.fillsTo;
  const terms = lengthTerms(record.content, { element: record }, settings, least);
  return terms?.every((term) => typeof term === "number") ? Number(sum(terms)) : undefined;
}
