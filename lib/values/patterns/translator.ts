import { SchemaFault } from "../../diagnostics/faults.js";
import { javaDialect, lineTerminators } from "./java-sets.js";
import { type Dialect, setSource } from "./sets.js";
import { lengthOf, type Node, type NodeOf, nodesOf } from "./tree.js";

export function quantifier(min: number, max: number): string {
  return `{${min},${max === Infinity ? "" : max}}`;
}

/** One line terminator. CR LF is one, and is never split. */
export function lineBreak(flags: string): string {
  return flags.includes("d") ? "\\n" : "(?:\\r\\n|(?<!\\r)\\n|[\\r\\x85\\u2028\\u2029])";
}

function anchorSource({ name, flags }: NodeOf<"anchor">): string {
  const word = javaDialect({ kind: "escape", letter: "w" }, flags);
  switch (name) {
    case "start":
      return "^";
    case "end":
      return "$";
    case "lineStart":
      return `(?:^|(?<=${lineTerminators(flags)})${flags.includes("d") ? "" : "(?!(?<=\\r)\\n)"})(?!$)`;
    case "lineEnd":
      return `(?=${lineBreak(flags)}|$)`;
    case "lastLineEnd":
      return `(?=${lineBreak(flags)}?$)`;
    case "boundary":
      return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
    case "nonBoundary":
      return `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
  }
}

/** A group that something refers back to. */
export interface Capture {
  /** Its name in the RegExp. */
  name: string;
  body: Node;
  /** Whether every path to the place being translated goes through it. */
  certain: boolean;
}

/** Turns one tree into source for a RegExp with the flags s and v, and without m. */
export class Translator {
  private names = 0;
  private readonly referenced: Set<number>;
  private readonly captures = new Map<number, Capture>();

  constructor(
    private readonly root: Node,
    private readonly dialect: Dialect,
  ) {
    this.referenced = new Set(nodesOf(root).flatMap((node) => (node.kind === "reference" ? [node.number] : [])));
  }

  translate(): string {
    return this.source(this.root);
  }

  protected source(node: Node): string {
    switch (node.kind) {
      case "set":
        return this.set(node);
      case "anchor":
        return anchorSource(node);
      case "reference":
        return this.reference(this.captureOf(node));
      case "sequence":
        return node.items.map((item) => this.source(item)).join("");
      case "choice":
        return `(?:${node.items.map((item) => this.optionalSource(item)).join("|")})`;
      case "repeat":
        return this.repeat(node);
      case "group":
        return this.group(node);
      case "atomic":
        return this.atomic(node.body);
      case "lookAhead":
        return node.negated ? `(?!${this.optionalSource(node.body)})` : `(?=${this.source(node.body)})`;
      case "lookBehind":
        if (nodesOf(node.body).some(({ kind }) => kind === "atomic" || kind === "reference")) {
          throw new SchemaFault("A look-behind cannot hold an atomic group, a possessive quantifier or a reference");
        }
        return node.negated ? `(?<!${this.optionalSource(node.body)})` : `(?<=${this.source(node.body)})`;
    }
  }

  /** The source of a node that a match may go around. */
  protected optionalSource(node: Node): string {
    const before = new Set(this.captures.values());
    const source = this.source(node);
    for (const capture of this.captures.values()) capture.certain &&= before.has(capture);
    return source;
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

  protected reference(capture: Capture): string {
    return `${this.whenCaptured(capture)}\\k<${capture.name}>`;
  }

  /** RegExp takes a group that was passed over to be empty, and Java fails. Only empty text fits before the start. */
  protected whenCaptured({ name, body, certain }: Capture): string {
    return certain || lengthOf(body).min === 0 ? "" : `(?<!\\k<${name}>^.*)`;
  }

  private captureOf({ number }: NodeOf<"reference">): Capture {
    const capture = this.captures.get(number);
    if (!capture) throw new SchemaFault(`The back reference to group ${number} must come after that group`);
    return capture;
  }

  private group({ body, number }: NodeOf<"group">): string {
    const source = this.source(body);
    if (!this.referenced.has(number)) return source;
    const name = this.newName();
    this.captures.set(number, { name, body, certain: true });
    return `(?<${name}>${source})`;
  }

  private repeat({ body, min, max, lazy }: NodeOf<"repeat">): string {
    const source = min === 0 ? this.optionalSource(body) : this.source(body);
    // RegExp's own "?" would refuse an empty match of the body, which Java accepts.
    if (min === 0 && max === 1) return lazy ? `(?:|${source})` : `(?:${source}|)`;
    // One difference remains: Java leaves a loop once its body matches nothing, and RegExp tries the body's other paths.
    return `(?:${source})${quantifier(min, max)}${lazy ? "?" : ""}`;
  }
}
