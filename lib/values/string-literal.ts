import { parse, SyntaxError } from "#grammar/string-literal";
import { SchemaFault } from "../diagnostics/faults.js";

/** §6.3.1.3 */
const classes = ["NL", "WSP", "WSP*", "WSP+", "ES"] as const;

export type CharacterClass = (typeof classes)[number];

export type LiteralPart =
  { kind: "text"; text: string } | { kind: "byte"; byte: number } | { kind: "class"; name: CharacterClass };

/** §6.3.1.3: what %NL; matches, longest first. */
export const newlines: string[] = ["\r\n", "\n", "\r", "\u0085", "\u2028"];

/** §6.3.1.3: what %WSP; matches. */
export const whitespace: string[] = [
  ..." \t\n\v\f\r\u0085\u00a0\u1680\u180e",
  ..."\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a",
  ..."\u2028\u2029\u202f\u205f\u3000",
];

const firstNames =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP";

/** §6.3.1.2, table 4 */
const entities = new Map<string, string>([
  ...firstNames.split(" ").map((name, code): [string, string] => [name, String.fromCharCode(code)]),
  ["DEL", "\u007f"],
  ["NEL", "\u0085"],
  ["NBSP", "\u00a0"],
  ["LS", "\u2028"],
]);

function partsOf(text: string): LiteralPart[] {
  try {
    return parse(text, { entities, classes }) as LiteralPart[];
  } catch (error) {
    if (error instanceof SyntaxError) throw new SchemaFault(`${error.message}: ${JSON.stringify(text)}`);
    throw error;
  }
}

/**
 * §6.3.1: one string literal, with adjacent text joined. The empty string has no parts. %ES; is a part only when it
 * is the whole literal, since beside anything else it adds nothing.
 */
export function parseLiteral(text: string): LiteralPart[] {
  const parts: LiteralPart[] = [];
  for (const part of partsOf(text)) {
    const last = parts.at(-1);
    if (part.kind === "text" && last?.kind === "text") last.text += part.text;
    else if (part.kind !== "class" || part.name !== "ES") parts.push(part);
  }
  return parts.length === 0 && text !== "" ? [{ kind: "class", name: "ES" }] : parts;
}

/** A whitespace-separated list of string literals. */
export function parseLiteralList(text: string): LiteralPart[][] {
  return (text.match(/[^ \t\r\n]+/g) ?? []).map(parseLiteral);
}

/** The characters of a string literal in which character classes and byte values are not allowed. */
export function literalText(text: string): string {
  const characters = partsOf(text).map((part) => {
    if (part.kind === "text") return part.text;
    const found = part.kind === "byte" ? "A byte value entity" : `The character class %${part.name};`;
    throw new SchemaFault(`${found} is not allowed here: ${JSON.stringify(text)}`);
  });
  return characters.join("");
}

/** As `literalText`, for a literal that must be exactly one character. */
export function literalCharacter(text: string): string {
  const character = literalText(text);
  if ([...character].length !== 1) throw new SchemaFault(`Exactly one character is needed: ${JSON.stringify(text)}`);
  return character;
}
