// XML 1.0 §3.1 and Namespaces in XML: what a start tag says.
import { isXmlCharacter } from "../xml/characters.js";
import { quote, type UnparseError } from "../diagnostics/errors.js";
import { interned } from "../runtime/elements.js";
import { syntaxError } from "./reader.js";
import { Spelling, Spellings } from "./spellings.js";
import { referencedCode } from "./xml-characters.js";

/** What is wrong with some markup. The caller that knows the line makes it an error. */
export class IllFormed extends Error {}

export const illFormed = (detail: string, line: number): UnparseError =>
  syntaxError(`the XML is not well-formed: ${detail}`, line);

export interface Name {
  readonly written: string;
  /** Undefined where there is none. */
  readonly prefix: string | undefined;
  readonly local: string;
}

export interface Attribute extends Name {
  readonly value: string;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

const nameStart =
  String.raw`A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u2070-\u218f` +
  String.raw`\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`;

/** Every letter, digit and mark counts, though XML leaves out a few such as "µ": a schema may have them in a name. */
const ncName = String.raw`^[${nameStart}\p{L}][${nameStart}\p{L}\p{N}\p{M}.\xb7\u203f\u2040-]*$`;
let anyNcName: RegExp | undefined;

export function isNcName(text: string): boolean {
  return /^[A-Za-z_][\w.-]*$/.test(text) || (anyNcName ??= new RegExp(ncName, "u")).test(text);
}

function nameOf(written: string): Name {
  const parts = written.split(":");
  if (parts.length > 2 || !parts.every(isNcName)) throw new IllFormed(`${quote(written)} is not a name`);
  return { written, prefix: parts.length === 2 ? parts[0] : undefined, local: interned(parts.at(-1)!) };
}

/** §3.3.3: white space becomes a space, unless it is written as a reference. */
function attributeValue(written: string): string {
  return written.replace(/\r\n|[\t\n\r]|&[^&;]*;?/g, (match) => {
    if (match[0] !== "&") return " ";
    const code = referencedCode(encoder.encode(match), 0);
    if (code < 0) throw new IllFormed(`${quote(match)} is not a reference to an entity or a character`);
    return String.fromCodePoint(code);
  });
}

/** The text of a tag, or of the name of a processing instruction. */
export function markupText(bytes: Uint8Array): string {
  let text: string;
  try {
    text = decoder.decode(bytes);
  } catch {
    throw new IllFormed("it has bytes that are not valid in utf-8");
  }
  for (const character of text.match(/[^\t\n\r -\ufffd]/g) ?? []) {
    if (!isXmlCharacter(character.charCodeAt(0))) throw new IllFormed(`a tag holds the character ${quote(character)}`);
  }
  return text;
}

export const lineEnds = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0;

const attribute = /[ \t\r\n]+([^ \t\r\n=]+)[ \t\r\n]*=[ \t\r\n]*(?:"([^"]*)"|'([^']*)')/y;

export class StartTag extends Spelling {
  readonly name: Name;
  readonly attributes: Attribute[] = [];
  /** Whether it ends in "/>". */
  readonly isEmpty: boolean;
  readonly lineEnds: number;
  /** Its end tag, as that is usually written. */
  readonly endTag: Spelling;

  /** The bytes run from the "<" to the ">". Throws `IllFormed`. */
  constructor(bytes: Uint8Array) {
    super(bytes);
    const text = markupText(bytes);
    let at = text.search(/[ \t\r\n/>]/);
    this.name = nameOf(text.slice(1, at));
    const names = new Set<string>();
    for (let match; (attribute.lastIndex = at), (match = attribute.exec(text)); at += match[0].length) {
      const [, written, doubleQuoted, singleQuoted] = match;
      if (names.has(written)) throw new IllFormed(`the attribute ${quote(written)} appears twice`);
      names.add(written);
      this.attributes.push({ ...nameOf(written), value: attributeValue(doubleQuoted ?? singleQuoted) });
    }
    if (!/^[ \t\r\n]*\/?>$/.test(text.slice(at))) {
      throw new IllFormed(`expected an attribute or the end of the tag but found ${quote(text.slice(at))}`);
    }
    this.isEmpty = text.endsWith("/>");
    this.lineEnds = lineEnds(text);
    this.endTag = new Spelling(encoder.encode(`</${this.name.written}>`));
  }
}

export const startTags = new Spellings<StartTag>(">".charCodeAt(0));
