// What sequences and choices share.
import { framingBytes, framingOf } from "./framing.js";
import { annotation, shortForm, tag } from "./markup.js";

/** A model group, or a reference to a global one, from its properties and the built terms that are its `parts`. */
export function modelGroup(term, scope, { properties, statements = [], parts, maxBytes, ...rest }) {
  const { choiceBranchKey, ...own } = { ...framingOf(term, scope), ...properties };
  const atUse = shortForm({ choiceBranchKey });
  const content = [annotation([...(term.statements ?? []), ...statements]), ...parts.map(({ xml }) => xml)];
  const group = (more) => tag(`xs:${term.kind}`, { ...shortForm(own), ...more }, ...content);
  const name = `group${term.id}`;
  if (term.shared) scope.schema.define(name, tag("xs:group", { name }, group({})));
  const xml = term.shared ? tag("xs:group", { ref: `ex:${name}`, ...atUse }) : group(atUse);
  return { term, xml, parts, maxBytes: maxBytes + framingBytes(term, scope), ...rest };
}

/** For the children of a group with `initiatedContent`. */
export const initiated = (term) => ({ ...term, initiator: true, initiated: true, needsInitiator: true });
