// The encodings that a parser's errors and explanations show data in.
import type { ElementRegion } from "../../regions/grammar.js";
import { placeKey, type ElementEncodings } from "../../runtime/parse/element-encodings.js";
import type { ParserUnit } from "./context.js";

/**
 * The first encoding of a format that is text: nine in ten of its simple elements are, in whole bytes, which leaves room
 * for the odd embedded object. An encoding that is not known yet counts as UTF-8.
 */
export function textEncoding({ grammar, uses }: ParserUnit): string | undefined {
  const elements = [grammar.root, ...[...uses.keys()].flatMap((content) => content.elements)];
  const simple = elements.filter((element) => element.kind === "simple");
  const names = simple.flatMap(({ content: { representation } }) => {
    if (representation.kind !== "text") return [];
    const { unitBits = 8, name = "UTF-8" } = representation.text.product?.coding.charset ?? {};
    return unitBits === 8 ? [name] : [];
  });
  return names.length >= simple.length * 0.9 ? names[0] : undefined;
}

/** That of its text, or else of its delimiters, if it is constant. */
function encodingOf(element: ElementRegion): string | undefined {
  if (element.kind === "calculated") return undefined;
  const { initiator, terminator } = element.framing;
  const group = element.kind === "complex" ? element.content.group : undefined;
  const delimiters = initiator ?? terminator ?? (group?.kind === "sequence" ? group.separator?.delimiters : undefined);
  const coding = element.kind === "simple" ? element.content.coding : undefined;
  return (coding?.product ?? delimiters?.product?.coding)?.charset.name;
}

export function elementEncodings({ grammar: { root }, uses }: ParserUnit): ElementEncodings | undefined {
  const children = [...uses.keys()].flatMap(({ index, elements }) =>
    elements.map((element) => [placeKey(index, element.offset), encodingOf(element)] as const),
  );
  const places = [[placeKey(undefined, 0), encodingOf(root)] as const, ...children];
  const counts = new Map<string, number>();
  for (const [, name] of places) if (name !== undefined) counts.set(name, (counts.get(name) ?? 0) + 1);
  if (counts.size === 0) return undefined;
  const [[usual]] = [...counts].sort(([, a], [, b]) => b - a);
  return { usual, others: Object.fromEntries(places.filter(([, name]) => name !== undefined && name !== usual)) };
}
