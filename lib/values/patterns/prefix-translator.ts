import { lineBreakFor } from "./anchors.js";
import { quantifier, sourceOf, Translator } from "./translator.js";
import { lengthOf, type Node, type NodeOf, nodesOf } from "./tree.js";

/** Appended to incomplete text, to stand for whatever comes next. It is known by its place, not by its value. */
export const SENTINEL = "\0";

/** Consumes the sentinel if that is next, and succeeds too once it is consumed. */
const HIT_END = ".?$";

/** The most characters that an anchor looks at: `$` must see past CR LF. */
const ANCHOR_REACH = 3;

/** How many characters after its own position a look-behind may look at. */
function reachOf(body: Node): number {
  const reach = (node: Node): number => {
    if (node.kind === "anchor") return node.name === "start" ? 0 : node.name === "lastLineEnd" ? ANCHOR_REACH : 1;
    return node.kind === "lookAhead" ? lengthOf(node.body).max : 0;
  };
  return nodesOf(body).reduce((sum, node) => sum + reach(node), 0);
}

/**
 * Translates a pattern for text that more may follow, to learn what Java's `hitEnd` tells.
 *
 * The result tries the same paths in the same order. A path that needs to know the next character consumes the
 * sentinel instead, and past the sentinel everything succeeds. So a match that includes the sentinel means that more
 * text is needed, and any other outcome is final.
 */
export class PrefixTranslator extends Translator {
  /** Inside a look-behind, which is translated as usual. */
  private behind = false;

  protected override source(node: Node): string {
    if (this.behind) return super.source(node);
    switch (node.kind) {
      case "set":
        return `(?:${this.set(node)}|${HIT_END})`;
      case "anchor":
        return this.anchor(node);
      case "repeat":
        return node.body.kind === "set" && !node.lazy ? this.run(this.set(node.body), node) : super.source(node);
      case "lookAhead":
        return this.lookAhead(node);
      case "lookBehind":
        return this.lookBehind(node);
      default:
        return super.source(node);
    }
  }

  private anchor(node: NodeOf<"anchor">): string {
    if (node.name === "start") return "(?:^|$)";
    if (node.name === "lastLineEnd") return `${sourceOf(lineBreakFor(node.flags))}?${HIT_END}`;
    return `(?:${HIT_END}|${super.source(node)})`;
  }

  /** A greedy run of one set. The test for the end stays outside the loop, which is far quicker. */
  private run(set: string, { min, max }: NodeOf<"repeat">): string {
    const whole = set + quantifier(min, max);
    const cutShort = (count: number): string => `${set}${quantifier(0, count - 1)}${HIT_END}`;
    if (max === 0) return "";
    if (min === max) return `(?:${whole}|${cutShort(min)})`;
    if (max !== Infinity) return `(?:${cutShort(max)}|${whole})`;
    return min === 0 ? `${whole}(?:.$)?` : `(?:${whole}(?:.$)?|${cutShort(min)})`;
  }

  /** If the body hit the end, consumes all that it matched, so that the whole match does too. */
  private lookAhead(node: NodeOf<"lookAhead">): string {
    if (node.negated) return `(?:${this.atomic(node.body)}$|${super.source(node)})`;
    const name = this.newName();
    return `(?=(?<${name}>${this.source(node.body)}))(?:\\k<${name}>$)?`;
  }

  private lookBehind(node: NodeOf<"lookBehind">): string {
    this.behind = true;
    const source = super.source(node);
    this.behind = false;
    return `(?:.${quantifier(0, reachOf(node.body))}$|${source})`;
  }
}
