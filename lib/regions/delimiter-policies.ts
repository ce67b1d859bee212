// §12.2, §13.16: which of an element's delimiters its empty and nil representations have.
import type { DelimiterPolicy, Framing } from "./grammar.js";
import type { PropertyReader } from "./properties.js";

const both: DelimiterPolicy = { initiator: true, terminator: true };
const inInitiatedContent = 'where the group has initiatedContent="yes"';

/** A delimiter that the element lacks counts as present. */
function delimitersOf(policy: string, { initiator, terminator }: Framing): DelimiterPolicy {
  return {
    initiator: !initiator || /initiator|both/.test(policy),
    terminator: !terminator || /terminator|both/.test(policy),
  };
}

/** Daffodil takes every policy as "both". So do we, where §12.2 makes the policy an error. */
export function emptyValueDelimiters(
  properties: PropertyReader,
  framing: Framing,
  initiated: boolean,
): DelimiterPolicy {
  if (!framing.initiator && !framing.terminator) return both;
  const name = "emptyValueDelimiterPolicy";
  const policy = properties.get(name);
  const delimiters = delimitersOf(policy, framing);
  const namesMissing = (policy === "initiator" || policy === "terminator") && !framing[policy];
  if (!namesMissing && (delimiters.initiator || !initiated)) return delimiters;
  const where = namesMissing ? `on an element that has no ${policy}` : inInitiatedContent;
  properties.warn(name, `${name} cannot be "${policy}" ${where}, and is taken as "both" there`);
  return both;
}

export function nilValueDelimiters(properties: PropertyReader, framing: Framing, initiated: boolean): DelimiterPolicy {
  if (!framing.initiator && !framing.terminator) return both;
  const name = "nilValueDelimiterPolicy";
  const policy = properties.get(name);
  const delimiters = delimitersOf(policy, framing);
  if (initiated && !delimiters.initiator) {
    properties.warn(name, `${name} cannot be "${policy}" ${inInitiatedContent}; as in Daffodil, it is obeyed`);
  }
  return delimiters;
}
