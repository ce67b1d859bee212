// §9.2, §9.5: the framing and the statements of a model group.
import type { GroupRegion } from "../../regions/grammar.js";
import { afterLeadingAlignment, insideGroup } from "../../regions/phase.js";
import { js, when, type Code } from "../code.js";
import { emitChoice } from "./choice.js";
import type { Frame } from "./frame.js";
import { alone, inScope, leadingAlignment, required, trailingSkip } from "./framing.js";
import { emitSequence } from "./sequence.js";
import * as statement from "./statements.js";

function afterInitiator(outer: Frame, group: GroupRegion): Code {
  const { framing, location } = group;
  const terminator = inScope(outer, framing.terminator);
  const f = { ...terminator.frame, last: outer.last && !framing.terminator };
  return js`${[
    terminator.code,
    group.kind === "choice" ? emitChoice(f, group) : emitSequence(f, group),
    when(framing.terminator, () => required(f, alone(f, framing.terminator!, terminator), location)),
    trailingSkip(f, framing, location),
  ]}`;
}

export function emitGroup(f: Frame, group: GroupRegion): Code {
  const { framing, statements, location } = group;
  const initiator =
    framing.initiator && alone({ ...f, phase: afterLeadingAlignment(f.phase, framing) }, framing.initiator);
  const representation = (at: Frame): Code =>
    js`${[
      leadingAlignment(at, framing, location),
      when(initiator, () => js`${initiator!.code}\n${required(at, initiator!, location)}\n${f.initiated}`),
      afterInitiator({ ...at, phase: insideGroup(f.phase, group) }, group),
    ]}`;
  const body = js`${[
    statement.setVariables(f, statements),
    statement.discriminatingOnFailure(f, statements, representation),
    statement.expressionAssertions(f, statements),
  ]}`;
  return js`${statement.patternAssertions(f, statements)}\n${statement.withVariableInstances(f, statements, body)}`;
}
