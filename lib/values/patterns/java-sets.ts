// What character classes mean in java.util.regex: Unicode, or ASCII once the flag u (for case) or U is cleared.
import { SchemaFault } from "../../diagnostics/faults.js";
import { blockNamed } from "./blocks.js";
import { anyCharacter, characterSource, complement, type Leaf, propertySource, rangeSource } from "./sets.js";

const r = String.raw;

const blank = r`[\p{Zs}\t]`;
const graph = complement(r`[\p{White_Space}\p{Cc}\p{Cs}\p{Cn}]`);
const hexDigit = r`[\p{Nd}\p{Hex_Digit}]`;
const word = r`[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}]`;
const ignorable = r`[\x00-\x08\x0e-\x1b\x7f-\x9f\p{Cf}]`;
/** Unicode calls some of these symbols, but schemas written for Daffodil count on them in \p{Punct}. */
const asciiPunctuation = r`[\x21-\x2f\x3a-\x40\x5b-\x60\x7b-\x7e]`;

/** The POSIX classes: in ASCII, and in Unicode. */
const posix = new Map<string, [string, string]>([
  ["Lower", ["[a-z]", r`\p{Lowercase}`]],
  ["Upper", ["[A-Z]", r`\p{Uppercase}`]],
  ["Alpha", ["[A-Za-z]", r`\p{Alphabetic}`]],
  ["Digit", ["[0-9]", r`\p{Nd}`]],
  ["Alnum", ["[0-9A-Za-z]", r`[\p{Alphabetic}\p{Nd}]`]],
  ["Punct", [asciiPunctuation, r`[\p{P}${asciiPunctuation}]`]],
  ["Graph", [r`[\x21-\x7e]`, graph]],
  ["Print", [r`[\x20-\x7e]`, r`[${graph}\p{Zs}]`]],
  ["Blank", [r`[ \t]`, blank]],
  ["Cntrl", [r`[\x00-\x1f\x7f]`, r`\p{Cc}`]],
  ["XDigit", ["[0-9A-Fa-f]", hexDigit]],
  ["Space", [r`[ \t-\r]`, r`\p{White_Space}`]],
]);

/** The same, for \d, \s, \w, \h and \v. */
const escapes: Record<string, [string, string?]> = {
  d: ["[0-9]", r`\p{Nd}`],
  s: [r`[ \t-\r]`, r`\p{White_Space}`],
  w: ["[0-9A-Za-z_]", word],
  h: [r`[${blank}\u180e]`],
  v: [r`[\n-\r\x85\u2028\u2029]`],
};

/** What may follow "Is", in lower case and without underscores. */
const binary = new Map<string, string>([
  ...[...posix].map(([name, [, unicode]]): [string, string] => [name.toLowerCase(), unicode]),
  ...[
    ...["Alphabetic", "Assigned", "Ideographic", "Letter", "Lowercase", "Uppercase", "Punctuation", "Control"],
    ...["White_Space", "Join_Control", "Noncharacter_Code_Point", "Extended_Pictographic"],
    ...["Emoji", "Emoji_Presentation", "Emoji_Modifier", "Emoji_Modifier_Base", "Emoji_Component"],
  ].map((name): [string, string] => [name.toLowerCase().replaceAll("_", ""), `\\p{${name}}`]),
  ["titlecase", r`\p{Lt}`],
  ["hexdigit", hexDigit],
  ["word", word],
]);

const others = new Map<string, string>([
  ["all", anyCharacter],
  ["ASCII", r`[\x00-\x7f]`],
  ["L1", r`[\x00-\xff]`],
  ["LD", r`[\p{L}\p{Nd}]`],
  ["javaLowerCase", r`\p{Lowercase}`],
  ["javaUpperCase", r`\p{Uppercase}`],
  ["javaTitleCase", r`\p{Lt}`],
  ["javaAlphabetic", r`\p{Alphabetic}`],
  ["javaIdeographic", r`\p{Ideographic}`],
  ["javaDigit", r`\p{Nd}`],
  ["javaDefined", r`\p{Assigned}`],
  ["javaLetter", r`\p{L}`],
  ["javaLetterOrDigit", r`[\p{L}\p{Nd}]`],
  ["javaSpaceChar", r`\p{Z}`],
  ["javaWhitespace", r`[[\p{Z}\t-\r\x1c-\x1f]--[\xa0\u2007\u202f]]`],
  ["javaISOControl", r`\p{Cc}`],
  ["javaMirrored", r`\p{Bidi_Mirrored}`],
  ["javaIdentifierIgnorable", ignorable],
  ["javaJavaIdentifierStart", r`[\p{L}\p{Nl}\p{Sc}\p{Pc}]`],
  ["javaJavaIdentifierPart", r`[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}${ignorable}]`],
  ["javaUnicodeIdentifierStart", r`\p{ID_Start}`],
  ["javaUnicodeIdentifierPart", r`[\p{ID_Continue}${ignorable}]`],
]);

/** What a property of one case becomes when case is ignored. */
const caseless = new Map<string, string>([
  ["[a-z]", "[A-Za-z]"],
  ["[A-Z]", "[A-Za-z]"],
  ...["gc=Lu", "gc=Ll", "gc=Lt"].map((name): [string, string] => [`\\p{${name}}`, r`\p{LC}`]),
  ...["Lowercase", "Uppercase", "Lt"].map((name): [string, string] => [`\\p{${name}}`, r`\p{Cased}`]),
]);

function block(name: string): string | undefined {
  const range = blockNamed(name);
  return range && rangeSource(...range);
}

function script(name: string): string | undefined {
  const capitalized = name.toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase());
  return propertySource("sc", name) ?? propertySource("sc", capitalized);
}

function category(name: string, flags: string): string | undefined {
  return posix.get(name)?.[flags.includes("U") ? 1 : 0] ?? others.get(name) ?? propertySource("gc", name);
}

function property(name: string, flags: string): string | undefined {
  const [, prefix, value] = /^(\w+=|In|Is)?(.*)$/s.exec(name) as string[];
  switch (prefix?.toLowerCase()) {
    case "in":
    case "blk=":
    case "block=":
      return block(value);
    case "sc=":
    case "script=":
      return script(value);
    case "is":
      return binary.get(value.toLowerCase().replaceAll("_", "")) ?? category(value, flags) ?? script(value);
    case "gc=":
    case "general_category=":
    case undefined:
      return category(value, flags);
    default:
      return undefined;
  }
}

/** A character, its upper case, and the lower case of that. */
type Cases = [code: number, upper: number, folded: number];

function casesOf(code: number): Cases {
  const single = (text: string, otherwise: number): number =>
    [...text].length === 1 ? (text.codePointAt(0) as number) : otherwise;
  const upper = single(String.fromCodePoint(code).toUpperCase(), code);
  return [code, upper, single(String.fromCodePoint(upper).toLowerCase(), upper)];
}

/** Whether two characters are the same to a back reference under these flags. */
export function equalIgnoringCase(a: number, b: number, flags: string): boolean {
  if (!flags.includes("i") || (!flags.includes("u") && Math.max(a, b) > 0x7f)) return false;
  return casesOf(a)[2] === casesOf(b)[2];
}

function casedBelow(limit: number): Cases[] {
  const cased: Cases[] = [];
  for (let code = 0; code < limit; code++) {
    if (/\p{Changes_When_Casemapped}/u.test(String.fromCodePoint(code))) cased.push(casesOf(code));
  }
  return cased;
}

let asciiCases: Cases[] | undefined;
let unicodeCases: Cases[] | undefined;

/** Node 20 has no flag for part of a RegExp, so the other cases are spelled out. */
function caselessRange(from: number, to: number, unicode: boolean): string {
  const cased = unicode ? (unicodeCases ??= casedBelow(0x20000)) : (asciiCases ??= casedBelow(0x80));
  const folded = unicode && from === to ? casesOf(from)[2] : undefined;
  const within = (code: number): boolean => code >= from && code <= to;
  const added = cased.filter((cases) => !within(cases[0]) && (cases.some(within) || cases[2] === folded));
  return `[${rangeSource(from, to)}${added.map(([code]) => characterSource(code)).join("")}]`;
}

function lineTerminators(flags: string): string {
  return flags.includes("d") ? r`\n` : r`[\n\r\x85\u2028\u2029]`;
}

export function javaDialect(leaf: Leaf, flags: string): string {
  const ignoreCase = flags.includes("i");
  switch (leaf.kind) {
    case "range":
      return ignoreCase ? caselessRange(leaf.from, leaf.to, flags.includes("u")) : rangeSource(leaf.from, leaf.to);
    case "dot":
      return flags.includes("s") ? anyCharacter : complement(lineTerminators(flags));
    case "escape": {
      const [ascii, unicode = ascii] = escapes[leaf.letter];
      return flags.includes("U") ? unicode : ascii;
    }
    case "property": {
      const source = property(leaf.name, flags);
      if (source === undefined) throw new SchemaFault(`Unknown character property {${leaf.name}}`);
      return ignoreCase ? (caseless.get(source) ?? source) : source;
    }
  }
}
