// §18.5.3: the functions on DFDL entities.
import { SchemaFault } from "../../diagnostics/faults.js";
import { parseLiteral, type LiteralPart } from "../../values/string-literal.js";

const candidates = /%%|%[#\w*+]+;/g;

/** §6.3.1.2, table 4: the names of the characters up to U+0020, in order. */
const lowNames =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP";

const encodings = new Map<string, string>([
  ...lowNames.split(" ").map((name, code): [string, string] => [String.fromCharCode(code), `%${name};`]),
  ["%", "%%"],
  ["\u007f", "%DEL;"],
  ["\u0085", "%NEL;"],
  ["\u00a0", "%NBSP;"],
  ["\u2028", "%LS;"],
]);

/** Undefined for text that only looks like an entity. */
function entity(candidate: string): LiteralPart | undefined {
  try {
    return parseLiteral(candidate)[0];
  } catch (error) {
    if (error instanceof SchemaFault) return undefined;
    throw error;
  }
}

/** As in Daffodil, every character that has a name is encoded, so the result is always one string literal. */
export function encodeEntities(text: string): string {
  let encoded = "";
  for (const character of text) encoded += encodings.get(character) ?? character;
  return encoded;
}

export function decodeEntities(text: string): string {
  return text.replace(candidates, (candidate) => {
    const part = entity(candidate);
    if (part?.kind === "byte") throw new SchemaFault(`dfdl:decodeDFDLEntities cannot decode the byte ${candidate}`);
    return part?.kind === "text" ? part.text : candidate;
  });
}

export function containsEntities(text: string): boolean {
  return (text.match(candidates) ?? []).some((candidate) => candidate !== "%%" && entity(candidate) !== undefined);
}
