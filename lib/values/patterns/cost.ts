// What the shape of a pattern alone tells of how RegExp would do with it.
import { lengthOf, type Node, type NodeOf, nodesOf } from "./tree.js";

/** The most steps that RegExp may take for one match, unless its time is known to be in proportion to the text. */
const MOST_STEPS = 2 ** 20;
const LARGEST_TRANSLATION = 20_000;

/** Upper bounds on the steps that trying every path through a node takes, and on the paths that get through. */
interface Cost {
  readonly steps: number;
  readonly paths: number;
}

const followedBy = (a: Cost, b: Cost): Cost => ({ steps: a.steps + a.paths * b.steps, paths: a.paths * b.paths });
const either = (a: Cost, b: Cost): Cost => ({ steps: a.steps + b.steps, paths: a.paths + b.paths });

function repeatCost({ body, min, max }: NodeOf<"repeat">, length: number): Cost {
  const { steps, paths } = costOf(body, length);
  const turns = Math.min(max, length + 1);
  const counts = Math.max(turns - min, 0) + 1;
  const longest = paths ** turns;
  return { steps: 1 + (turns + 1) * longest * steps, paths: counts * longest };
}

/** For a text of `length` characters. */
export function costOf(node: Node, length: number): Cost {
  switch (node.kind) {
    case "sequence":
      return node.items.map((item) => costOf(item, length)).reduce(followedBy, { steps: 1, paths: 1 });
    case "choice":
      return node.items.map((item) => costOf(item, length)).reduce(either);
    case "repeat":
      return repeatCost(node, length);
    case "group":
      return costOf(node.body, length);
    case "atomic":
    case "lookAhead":
      return { steps: costOf(node.body, length).steps, paths: 1 };
    case "lookBehind": {
      // RegExp matches it backwards, when the paths of each part multiply the steps of those before it.
      const { steps, paths } = costOf(node.body, length);
      return { steps: steps * paths, paths: 1 };
    }
    default:
      return { steps: 1, paths: 1 };
  }
}

/** The length up to which no text can keep RegExp long. */
export function longestQuickText(tree: Node): number {
  let length = -1;
  for (let longer = 4; longer <= 2 ** 30 && costOf(tree, longer).steps <= MOST_STEPS; longer *= 2) length = longer;
  return length;
}

/** A negative look-ahead is translated twice, and at the end of partial text a loop takes all its required turns. */
function translatedSize(node: Node): number {
  if ("items" in node) return node.items.reduce((sum, item) => sum + translatedSize(item), 1);
  if (!("body" in node)) return 1;
  const size = translatedSize(node.body);
  if (node.kind !== "repeat") return 1 + (node.kind === "lookAhead" || node.kind === "lookBehind" ? 2 * size : size);
  return node.body.kind === "set" && !node.lazy ? 1 : 1 + Math.max(node.min, 1) * size;
}

function differsInRegExp(node: Node): boolean {
  if (node.kind === "repeat") return node.max > 1 && lengthOf(node.body).min === 0;
  if (node.kind === "lookBehind") return nodesOf(node.body).some(({ kind }) => kind === "atomic");
  return node.kind === "reference";
}

/** Whether a RegExp of a fair size means the same as the pattern does in Java. */
export function isTranslatable(tree: Node): boolean {
  return translatedSize(tree) <= LARGEST_TRANSLATION && !nodesOf(tree).some(differsInRegExp);
}
