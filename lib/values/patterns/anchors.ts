// What each anchor means, in terms of look-aheads and look-behinds of single characters.
import * as dataGrammar from "#grammar/data-pattern";
import type { AnchorName, Node, NodeOf } from "./tree.js";

const r = String.raw;

/** One line terminator. CR LF is one, and is never split. */
const lineBreak = (flags: string): string => (flags.includes("d") ? r`\n` : r`(?:\r\n|(?<!\r)\n|[\r\x85\u2028\u2029])`);

const afterLineBreak = (flags: string): string =>
  flags.includes("d") ? r`(?<=\n)` : r`(?<=[\n\r\x85\u2028\u2029])(?!(?<=\r)\n)`;

const definitions: Record<AnchorName, (flags: string) => string> = {
  start: () => "(?<!.)",
  end: () => "(?!.)",
  lineStart: (flags) => r`(?:\A|${afterLineBreak(flags)})(?!\z)`,
  lineEnd: (flags) => r`(?=${lineBreak(flags)}|\z)`,
  lastLineEnd: (flags) => r`(?=${lineBreak(flags)}?\z)`,
  boundary: () => r`(?<=\w)(?!\w)|(?<!\w)(?=\w)`,
  nonBoundary: () => r`(?<=\w)(?=\w)|(?<!\w)(?!\w)`,
};

const parse = (source: string, flags: string): Node =>
  dataGrammar.parse(`(?s${flags.includes("U") ? "" : "-U"}:${source})`) as Node;

export const definitionOf = ({ name, flags }: NodeOf<"anchor">): Node => parse(definitions[name](flags), flags);

export const lineBreakFor = (flags: string): Node => parse(lineBreak(flags), flags);

/** The same pattern, with each anchor replaced by its definition. */
export function withoutAnchors(node: Node): Node {
  if (node.kind === "anchor") return withoutAnchors(definitionOf(node));
  if ("items" in node) return { ...node, items: node.items.map(withoutAnchors) };
  return "body" in node ? { ...node, body: withoutAnchors(node.body) } : node;
}
