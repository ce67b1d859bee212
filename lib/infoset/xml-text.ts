// Strings in an XML infoset. Characters that XML 1.0 forbids stand in the private use area, where Daffodil puts them.

/** A processing instruction of this name marks the next character as itself, though it looks like a stand-in. */
export const literalMark = "dfdl-literal";

/* eslint-disable no-control-regex */
const notPlain = /[\0-\x08\x0b-\x1f&<>\x7f-\x9f\ud800-\ue01f\ue800-\uefff\uf0fe\uf0ff\ufffe\uffff]/;
/** With the `u` flag, the surrogates match only where they are unpaired. */
const special = new RegExp(notPlain.source.replace("\\ud800-", "\\u{d800}-"), "gu");
/* eslint-enable no-control-regex */
const standIn = /[\ue000-\ue01f\ue800-\uefff\uf0fe\uf0ff]/;
const standIns = new RegExp(standIn.source, "g");

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

function reference(code: number): string {
  return `&#x${code.toString(16).toUpperCase()};`;
}

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  if (code === 0x0d || (code >= 0x7f && code <= 0x9f)) return reference(code);
  if (code < 0x20) return String.fromCharCode(code + 0xe000);
  if (code < 0x7f) return entities[character];
  if (code < 0xe000) return String.fromCharCode(code + 0x1000);
  return code >= 0xfffe ? String.fromCharCode(code - 0x0f00) : `<?${literalMark}?>${character}`;
}

export function escapeText(text: string): string {
  return notPlain.test(text) ? text.replace(special, escapeCharacter) : text;
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => entities[character] ?? reference(character.charCodeAt(0)));
}

function restoreCharacter(character: string): string {
  const code = character.charCodeAt(0);
  return String.fromCharCode(code < 0xe800 ? code - 0xe000 : code < 0xf000 ? code - 0x1000 : code + 0x0f00);
}

/** Turns stand-ins back into the characters that they stand for. */
export function restoreText(text: string): string {
  return standIn.test(text) ? text.replace(standIns, restoreCharacter) : text;
}

export const xsiNamespace = "http://www.w3.org/2001/XMLSchema-instance";
