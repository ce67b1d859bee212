// §15: what is particular to a choice.
import { quote } from "../diagnostics/errors.js";
import type { ModelGroup, Term } from "../schema/components.js";
import { words } from "../schema/forms.js";
import { literalText } from "../values/string-literal.js";
import { refuse } from "./context.js";
import type { BranchKeys, ChoiceRegion, TermRegion } from "./grammar.js";
import type { PropertyReader } from "./properties.js";
import { isFloating } from "./shape.js";

function branchKeys({ properties, location }: Term): BranchKeys {
  const keys = words(properties.get("choiceBranchKey")?.value ?? "").map(literalText);
  const bounds = words(properties.get("choiceBranchKeyRanges")?.value ?? "");
  if (bounds.length % 2 !== 0 || !bounds.every((bound) => /^[+-]?\d+$/.test(bound))) {
    refuse(location, "dfdlx:choiceBranchKeyRanges must be an even number of integers");
  }
  const ranges = bounds.flatMap((min, at) => (at % 2 === 0 ? [[BigInt(min), BigInt(bounds[at + 1])] as const] : []));
  const reversed = ranges.find(([min, max]) => min > max);
  if (reversed) refuse(location, `in dfdlx:choiceBranchKeyRanges, ${reversed[0]} is greater than ${reversed[1]}`);
  if (ranges.length === 0 && !properties.get("choiceBranchKey")) {
    refuse(location, "a branch of a choice with a choiceDispatchKey needs a choiceBranchKey or choiceBranchKeyRanges");
  }
  return { keys, ranges };
}

function checkDistinct(properties: PropertyReader, branches: readonly BranchKeys[]): void {
  const seen = new Set<string>();
  const ranges = branches.flatMap((branch) => branch.ranges);
  for (const key of branches.flatMap((branch) => branch.keys)) {
    const inRange = /^-?\d+$/.test(key) && ranges.some(([min, max]) => BigInt(key) >= min && BigInt(key) <= max);
    if (seen.has(key) || inRange) properties.refuse(`the choiceBranchKey ${quote(key)} is not unique`);
    seen.add(key);
  }
  for (const [index, [min, max]] of ranges.entries()) {
    const overlaps = ranges.slice(0, index).some(([low, high]) => low <= max && min <= high);
    if (overlaps) properties.refuse(`in dfdlx:choiceBranchKeyRanges, the range ${min} to ${max} overlaps another`);
  }
}

export function choice(
  properties: PropertyReader,
  group: ModelGroup,
  terms: readonly TermRegion[],
): Pick<ChoiceRegion, "kind" | "length" | "dispatch"> {
  if (terms.some(isFloating)) properties.refuse("a choice cannot hold floating elements");
  const length = properties.get("choiceLengthKind") === "explicit" ? properties.number("choiceLength") * 8 : undefined;
  const key = properties.find("choiceDispatchKey");
  if (!key) return { kind: "choice", length, dispatch: undefined };
  if (properties.yes("initiatedContent"))
    properties.refuse('it cannot have both a choiceDispatchKey and initiatedContent="yes"');
  const branches = group.terms.map(branchKeys);
  checkDistinct(properties, branches);
  return { kind: "choice", length, dispatch: { key: properties.context.expression(key, "string", "parse"), branches } };
}
