/** A set of characters. What an escape's letter or a property's name means depends on the dialect. */
export type CharacterSet =
  | { kind: "range"; from: number; to: number }
  | { kind: "dot" }
  | { kind: "escape"; letter: string }
  | { kind: "property"; name: string }
  | { kind: "union" | "intersection"; items: CharacterSet[] }
  | { kind: "not"; set: CharacterSet };

export type AnchorName = "start" | "end" | "lineStart" | "lineEnd" | "lastLineEnd" | "boundary" | "nonBoundary";

/** A regular expression. `flags` holds the letters of the inline flags in force. */
export type Node =
  | { kind: "set"; set: CharacterSet; flags: string }
  | { kind: "anchor"; name: AnchorName; flags: string }
  | { kind: "reference"; number: number; flags: string }
  | { kind: "sequence" | "choice"; items: Node[] }
  | { kind: "repeat"; body: Node; min: number; max: number; lazy: boolean }
  | { kind: "group"; body: Node; number: number }
  | { kind: "atomic"; body: Node }
  | { kind: "lookAhead"; body: Node; negated: boolean }
  | { kind: "lookBehind"; body: Node; negated: boolean };

export type NodeOf<Kind extends Node["kind"]> = Node & { kind: Kind };

/** A node and all that it contains. */
export function nodesOf(node: Node): Node[] {
  const children = "items" in node ? node.items : "body" in node ? [node.body] : [];
  return [node, ...children.flatMap(nodesOf)];
}

/** Bounds on the number of characters that a node consumes. */
export function lengthOf(node: Node): { min: number; max: number } {
  switch (node.kind) {
    case "set":
      return { min: 1, max: 1 };
    case "reference":
      return { min: 0, max: Infinity };
    case "sequence":
      return node.items
        .map(lengthOf)
        .reduce((a, b) => ({ min: a.min + b.min, max: a.max + b.max }), { min: 0, max: 0 });
    case "choice":
      return node.items.map(lengthOf).reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }));
    case "repeat": {
      const { min, max } = lengthOf(node.body);
      return { min: min * node.min, max: max === 0 || node.max === 0 ? 0 : max * node.max };
    }
    case "group":
    case "atomic":
      return lengthOf(node.body);
    default:
      return { min: 0, max: 0 };
  }
}
