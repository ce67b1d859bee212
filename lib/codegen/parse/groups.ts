// §9.2, §9.5: the framing and the statements of a model group.
import type { GroupRegion } from "../../regions/grammar.js";
import { afterLeadingAlignment, insideGroup } from "../../regions/bit-in-byte.js";
import { js, when, type Code } from "../code.js";
import { emitChoice } from "./choice.js";
import type { ParseContext } from "./context.js";
import { alone, inScope, leadingAlignment, required, runsOnWithin, trailingSkip } from "./framing.js";
import { emitSequence } from "./sequence.js";
import * as statement from "./statements.js";
import { endsBare } from "./unselected.js";

function afterInitiator(outer: ParseContext, group: GroupRegion): Code {
  const { framing, location } = group;
  const terminator = inScope(outer, framing.terminator);
  const c = { ...terminator.context, last: outer.last && endsBare(framing), runsOn: runsOnWithin(outer, framing) };
  return js`${[
    terminator.code,
    group.kind === "choice" ? emitChoice(c, group) : emitSequence(c, group),
    when(framing.terminator, () => required(c, alone(c, framing.terminator!, terminator), location)),
    trailingSkip(c, framing, location),
  ]}`;
}

export function emitGroup(c: ParseContext, group: GroupRegion): Code {
  const { framing, statements, location } = group;
  const initiator =
    framing.initiator && alone({ ...c, bitInByte: afterLeadingAlignment(c.bitInByte, framing) }, framing.initiator);
  const representation = (at: ParseContext): Code =>
    js`${[
      leadingAlignment(at, framing, location),
      when(initiator, () => js`${initiator!.code}\n${required(at, initiator!, location)}\n${c.initiated}`),
      afterInitiator({ ...at, bitInByte: insideGroup(c.bitInByte, group) }, group),
    ]}`;
  const body = js`${[
    statement.setVariables(c, statements),
    statement.discriminatingOnFailure(c, statements, representation),
    statement.expressionAssertions(c, statements),
  ]}`;
  return js`${statement.patternAssertions(c, statements)}\n${statement.withVariableInstances(c, statements, body)}`;
}
