// The keys of an object, matched to the children of a complex element and put in schema order.
import { quote, type UnparseError } from "../diagnostics/errors.js";
import { interned, type ElementInfo } from "../runtime/elements.js";
import { shapeError } from "./reader.js";

/** A visible element, as a key of its parent's object. */
export class Member {
  readonly key: string;
  readonly name: string;
  readonly isComplex: boolean;
  /** Undefined if the key does not settle it. */
  namespace: string | undefined;
  /** The members with this key, itself among them: several where branches of a choice share a name. */
  namesakes: readonly Member[] = [this];
  hasRivals = false;
  private cached: Content | undefined = undefined;

  constructor(
    readonly element: ElementInfo,
    /** Its place among its visible siblings. */
    readonly position = 0,
  ) {
    this.key = interned(element.row.key);
    this.name = element.name;
    this.namespace = element.namespace;
    this.isComplex = element.type === "complex";
  }

  /** Whether `null` under this key stands for no occurrence, as a database gives it, rather than for a nil. */
  get isAbsentIfNull(): boolean {
    return this.namesakes.every(({ element: { row } }) => row.mayBeAbsent && !row.nillable);
  }

  get content(): Content {
    return (this.cached ??= new Content(this.element));
  }
}

/** Whether no choice keeps the two apart. */
function canCoexist(a: Member, b: Member): boolean {
  const others = b.element.row.branches ?? [];
  return !a.element.row.branches?.some(([choice, branch]) => others.some(([c, b]) => c === choice && b !== branch));
}

/** How many placings `Content.place` tries before it settles for the first of each key's members. */
const PLACING_BUDGET = 10_000;

/** The members of one complex element. */
export class Content {
  readonly members: readonly Member[];
  private readonly byKey = new Map<string, Member[]>();

  constructor(readonly element: ElementInfo) {
    this.members = element.children.filter((child) => !child.row.hidden).map((child, at) => new Member(child, at));
    for (const member of this.members) {
      const namesakes = this.byKey.get(member.key) ?? [];
      this.byKey.set(member.key, namesakes);
      namesakes.push(member);
      member.namesakes = namesakes;
      if (namesakes.length > 1) namesakes[0].hasRivals = member.hasRivals = true;
      if (namesakes[0].namespace !== member.namespace) for (const namesake of namesakes) namesake.namespace = undefined;
    }
  }

  /** The first member with that key. */
  find(key: string): Member | undefined {
    return this.byKey.get(key)?.[0];
  }

  unknownKey(key: string, line?: number): UnparseError {
    const keys = [...this.byKey.keys()];
    const listed = keys.slice(0, 12).join(", ") + (keys.length > 12 ? ", ..." : "");
    const expected = keys.length === 0 ? "expected none" : `expected one of ${listed}`;
    return shapeError(`unknown key ${quote(key)} (${expected})`, this.element.path, line);
  }

  /** Puts the items in schema order, in place. Where keys have rivals, it settles which is meant. */
  order<Item extends { member: Member }>(items: Item[], from = 0): void {
    if (items.some(({ member }) => member.namesakes.length > 1)) {
      if (!this.place(items, from, true)) this.place(items, from, false);
    }
    for (let at = 1; at < items.length; at++) {
      if (items[at].member.position > items[at - 1].member.position) continue;
      items.sort((a, b) => a.member.position - b.member.position);
      return;
    }
  }

  /** Looks for a member for each item, at or after `from`, such that all can occur together. */
  private place(items: { member: Member }[], from: number, keepOrder: boolean): boolean {
    const chosen: Member[] = [];
    let budget = PLACING_BUDGET + items.length;
    const extend = (least: number): boolean => {
      if (chosen.length === items.length) return true;
      for (const namesake of items[chosen.length].member.namesakes) {
        if (namesake.position < least || !chosen.every((other) => canCoexist(namesake, other)) || budget-- <= 0)
          continue;
        chosen.push(namesake);
        if (extend(keepOrder ? namesake.position + 1 : from)) return true;
        chosen.pop();
      }
      return false;
    };
    if (!extend(from)) return false;
    chosen.forEach((member, at) => (items[at].member = member));
    return true;
  }
}
