// There is no infoset tree. This finds the elements that expressions can reach, and so must be kept.
import type { Expression, PathElement, PathUse } from "../expressions/model.js";
import type { ComplexType, ElementDeclaration, QName, Term } from "../schema/components.js";

/** A declaration as the expression compiler sees it. */
export class PathNode implements PathElement {
  private static readonly all = new WeakMap<ElementDeclaration, PathNode>();
  readonly name: string;
  readonly namespace: string;
  readonly type: PathElement["type"];
  readonly isArray: boolean;
  readonly isOptional: boolean;
  readonly nillable: boolean;
  readonly refusesIndex: boolean;
  /** §16.1.3: whether it is optional, but can repeat, since its count is only parsed. */
  readonly isUnbounded: boolean;
  private known: readonly PathNode[] | undefined = undefined;

  private constructor(readonly declaration: ElementDeclaration) {
    const { name, namespace, type, minOccurs, nillable } = declaration;
    this.name = name;
    this.namespace = namespace;
    this.type = type.kind === "simple" ? type.primitive : "complex";
    this.isArray = isArray(declaration);
    this.isOptional = minOccurs === 0 && !this.isArray;
    this.nillable = nillable;
    const occursCountKind = this.isOptional ? declaration.properties.get("occursCountKind")?.value : undefined;
    this.refusesIndex = occursCountKind === "implicit";
    this.isUnbounded = occursCountKind === "parsed";
  }

  static of(declaration: ElementDeclaration): PathNode {
    let node = PathNode.all.get(declaration);
    if (!node) PathNode.all.set(declaration, (node = new PathNode(declaration)));
    return node;
  }

  get children(): readonly PathNode[] {
    const { type } = this.declaration;
    return (this.known ??= type.kind === "complex" ? declarationsIn(type.group).map(PathNode.of) : []);
  }
}

/** §16 */
export function isArray({ maxOccurs }: ElementDeclaration): boolean {
  return maxOccurs > 1;
}

export const declarationOf = (element: PathElement): ElementDeclaration => (element as PathNode).declaration;

function declarationsIn(term: Term): ElementDeclaration[] {
  return term.kind === "element" ? [term] : term.terms.flatMap(declarationsIn);
}

const keyOf = ({ name, namespace }: QName): string => `${name} ${namespace}`;

/** For each name, the most elements that can occur together. An array counts as two. */
function coexisting(term: Term): Map<string, number> {
  if (term.kind === "element") {
    const node = PathNode.of(term);
    return new Map([[keyOf(term), node.isArray || node.isUnbounded ? 2 : 1]]);
  }
  const counts = new Map<string, number>();
  for (const child of term.terms) {
    for (const [key, count] of coexisting(child)) {
      const others = counts.get(key) ?? 0;
      counts.set(key, term.kind === "choice" ? Math.max(others, count) : others + count);
    }
  }
  return counts;
}

/** What one complex element keeps of its children of one name. */
export interface Slot {
  /** The same for that name in every type. */
  readonly number: number;
  /** Whether there can be several: an array, or siblings that share the name. */
  many: boolean;
  /** Whether anything is asked beyond how many there are. */
  items: boolean;
  /** The first expression that asks that. */
  firstReader?: Expression;
  /** Whether dfdl:valueLength or dfdl:contentLength is asked of them. */
  measured: boolean;
}

export class Retention {
  private readonly slots = new Map<ComplexType, Map<number, Slot>>();
  private readonly counts = new Map<ComplexType, Map<string, number>>();
  private readonly numbers = new Map<string, number>();
  /** The elements whose lengths are asked, and whether that may be in characters. */
  readonly measured = new Map<ElementDeclaration, { characters: boolean }>();
  /** The elements that an expression on themselves, or within them, asks about. */
  readonly inspected = new Set<ElementDeclaration>();
  /** Whether any expression calls dfdl:occursIndex. */
  usesOccursIndex = false;

  slotsOf(parent: ElementDeclaration): Slot[] {
    return parent.type.kind === "complex" ? [...(this.slots.get(parent.type)?.values() ?? [])] : [];
  }

  slot(parent: ElementDeclaration, child: QName): Slot | undefined {
    return parent.type.kind === "complex" ? this.slots.get(parent.type)?.get(this.numberOf(child)) : undefined;
  }

  /** @param ancestors from the root to the expression's context element */
  add(expression: Expression, ancestors: readonly PathNode[]): void {
    this.usesOccursIndex ||= expression.usesOccursIndex;
    for (const use of expression.paths)
      this.addPath(expression, use, ancestors[ancestors.length - 1 - use.up].declaration);
  }

  private addPath(expression: Expression, { steps, asks, units }: PathUse, start: ElementDeclaration): void {
    const measures = asks === "valueLength" || asks === "contentLength";
    let reached = [start];
    if (steps.length === 0) this.inspected.add(start);
    for (const [index, step] of steps.entries()) {
      const last = index === steps.length - 1;
      const slots = reached.flatMap((parent) => this.slotFor(parent, step.elements[0]));
      const many = slots.some((slot) => slot.many);
      for (const slot of slots) {
        slot.many = many;
        slot.items ||= !last || (asks !== "count" && asks !== "exists");
        if (slot.items) slot.firstReader ??= expression;
        slot.measured ||= last && measures;
      }
      reached = step.elements.map(declarationOf);
    }
    if (!measures) return;
    const characters = units?.constant !== "bits" && units?.constant !== "bytes";
    for (const target of reached) {
      this.measured.set(target, { characters: characters || this.measured.get(target)?.characters === true });
    }
  }

  private slotFor(parent: ElementDeclaration, name: QName): Slot[] {
    const { type } = parent;
    if (type.kind !== "complex") return [];
    const slots = this.slots.get(type) ?? new Map<number, Slot>();
    this.slots.set(type, slots);
    const number = this.numberOf(name);
    if (!slots.has(number)) {
      if (!this.counts.has(type)) this.counts.set(type, coexisting(type.group));
      const many = (this.counts.get(type)!.get(keyOf(name)) ?? 0) > 1;
      slots.set(number, { number, many, items: false, measured: false });
    }
    return [slots.get(number)!];
  }

  private numberOf(name: QName): number {
    const key = keyOf(name);
    if (!this.numbers.has(key)) this.numbers.set(key, this.numbers.size);
    return this.numbers.get(key)!;
  }
}
