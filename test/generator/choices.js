// Choices: how the parser and the unparser tell their branches apart.
import { scopeWithin, toldApart } from "./framing.js";
import { initiated, modelGroup } from "./groups.js";
import { branchAt, withoutHelpers } from "./helpers.js";
import { buildTerm } from "./terms.js";

function discriminated(branch, index, choice) {
  const from = ["simple", "complex"].includes(branch.kind) ? ".." : ".";
  return { ...branch, statements: [`<dfdl:discriminator test="{ ${from}/tag${choice.id} eq ${index} }"/>`] };
}

const SELECTIONS = {
  initiator: (branch, index, choice, scope) => toldApart(branch, scope),
  initiatedContent: initiated,
  dispatch: (branch, index) => ({ ...branch, branchKey: index }),
  discriminator: discriminated,
};

export function buildChoice(term, scope) {
  const within = { ...scopeWithin(term, scope), selectsBranch: true };
  if (term.choiceLength) Object.assign(within, { next: undefined, endsParent: false, separators: [] });
  const parts = term.children.map((planned, index) => {
    const branch = { ...withoutHelpers(planned), occurs: undefined, isBranch: true, needsContent: term.needsContent };
    return buildTerm(SELECTIONS[term.by ?? "initiator"](branch, index, term, scope), within);
  });
  const maxBytes = Math.max(...parts.map((part) => part.maxBytes));
  const properties = {
    initiatedContent: term.by === "initiatedContent" ? "yes" : undefined,
    choiceDispatchKey: term.by === "dispatch" ? `{ xs:string(./tag${term.id}) }` : undefined,
    ...(term.choiceLength && { choiceLengthKind: "explicit", choiceLength: maxBytes }),
  };
  const itemsAt = (place) => parts[branchAt(place, term)].itemsAt(place);
  return modelGroup(term, scope, { properties, parts, maxBytes, itemsAt });
}
