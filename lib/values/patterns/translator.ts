import { definitionOf } from "./anchors.js";
import { javaDialect } from "./java-sets.js";
import { type Dialect, setSource } from "./sets.js";
import type { Node, NodeOf } from "./tree.js";

export function quantifier(min: number, max: number): string {
  return `{${min},${max === Infinity ? "" : max}}`;
}

/** The source of a node that does not depend on what is around it, in Java's dialect. */
export const sourceOf = (node: Node): string => new Translator(node, javaDialect).translate();

function anchorSource(node: NodeOf<"anchor">): string {
  if (node.name === "start") return "^";
  return node.name === "end" ? "$" : sourceOf(definitionOf(node));
}

/** Turns a tree that `isTranslatable` into source for a RegExp with the flags s and v, and without m. */
export class Translator {
  private names = 0;

  constructor(
    private readonly root: Node,
    private readonly dialect: Dialect,
  ) {}

  translate(): string {
    return this.source(this.root);
  }

  protected source(node: Node): string {
    switch (node.kind) {
      case "set":
        return this.set(node);
      case "anchor":
        return anchorSource(node);
      case "sequence":
        return node.items.map((item) => this.source(item)).join("");
      case "choice":
        return `(?:${node.items.map((item) => this.source(item)).join("|")})`;
      case "repeat":
        return this.repeat(node);
      case "group":
        return this.source(node.body);
      case "atomic":
        return this.atomic(node.body);
      case "lookAhead":
        return `(?${node.negated ? "!" : "="}${this.source(node.body)})`;
      case "lookBehind":
        return `(?<${node.negated ? "!" : "="}${this.source(node.body)})`;
      case "reference":
        throw new Error("A back reference has no translation");
    }
  }

  protected newName(): string {
    return `g${++this.names}`;
  }

  protected set(node: NodeOf<"set">): string {
    return setSource(node.set, node.flags, this.dialect);
  }

  /** A look-ahead never gives back what it matched, and the reference then consumes that. */
  protected atomic(body: Node): string {
    const name = this.newName();
    return `(?=(?<${name}>${this.source(body)}))\\k<${name}>`;
  }

  private repeat({ body, min, max, lazy }: NodeOf<"repeat">): string {
    const source = this.source(body);
    // RegExp's own "?" would refuse an empty match of the body, which Java accepts.
    if (min === 0 && max === 1) return lazy ? `(?:|${source})` : `(?:${source}|)`;
    return `(?:${source})${quantifier(min, max)}${lazy ? "?" : ""}`;
  }
}
