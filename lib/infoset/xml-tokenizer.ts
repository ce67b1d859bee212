// XML 1.0 without a DOCTYPE, in pieces cut anywhere. It takes any number of documents, with white space or NULs between.
import { LimitError, quote } from "../diagnostics/errors.js";
import { codePointAt } from "../values/utf8-characters.js";
import { utf8String } from "../encodings/strings.js";
import type { ByteWindow } from "./byte-window.js";
import { syntaxError } from "./reader.js";
import type { Tokenizer } from "./utf8-reader.js";
import { cdata, comment, content, instruction, LONGEST_REFERENCE } from "./xml-characters.js";
import { readCharacters, type Run } from "./xml-characters.js";
import { readContent } from "./xml-content.js";
import { IllFormed, illFormed, isNcName, lineEnds, markupText, StartTag, startTags } from "./xml-tags.js";
import { literalMark } from "./xml-text.js";

export interface XmlHandler {
  readonly input: ByteWindow;
  /** That of the innermost open element. */
  readonly openTag: StartTag | undefined;
  /** Whether the unparser should have its turn. */
  readonly isFull: boolean;
  /** Adds to the input. */
  append(bytes: Uint8Array): void;
  /** Reads what it can by itself, from a place in content. The top element stays open. False to wait for more input. */
  readUsual(): boolean;
  openElement(tag: StartTag, line: number): void;
  /** Text comes in pieces of any size. White space next to the tag of a child may not come at all. */
  addText(text: string): void;
  closeElement(line: number): void;
}

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const SLASH = 0x2f;
const LESS = 0x3c;
const GREATER = 0x3e;

/** In bytes. A tag is held until all of it has come. */
const LONGEST_TAG = 2 ** 20;
/** The same, for the XML declaration and the name of a processing instruction. */
const LONGEST_INSTRUCTION = 1024;

const blank = String.raw`[ \t\r\n]`;
const setting = (name: string, value: string): string =>
  `(?:${blank}+${name}${blank}*=${blank}*(?:"${value}"|'${value}'))`;
const declaration = new RegExp(
  `^<\\?xml${setting("version", "1\\.\\d+")}${setting("encoding", "[A-Za-z][\\w.-]*")}?` +
    `${setting("standalone", "(?:yes|no)")}?${blank}*\\?>$`,
);

export class XmlTokenizer implements Tokenizer {
  readonly slice = 2 ** 16;
  isPaused = false;
  private readonly input: ByteWindow;
  private run: Run = content;
  private hasHadElement = false;
  /** Whether the next character follows a `literalMark`. */
  private literal = false;
  /** Where a document may begin: at the start or a NUL, where its declaration must then be next; or after another. */
  private between: "start" | "prolog" | "epilog" = "start";
  /** How much of a tag has been searched for its end, and the quote that is open there, or 0. */
  private searched = 0;
  private openQuote = 0;

  constructor(private readonly handler: XmlHandler) {
    this.input = handler.input;
  }

  write(bytes: Uint8Array): void {
    this.handler.append(bytes);
    this.read();
  }

  end(): void {
    const { input } = this;
    input.final = true;
    this.read();
    if (this.isInElement) throw syntaxError("the XML ends before its elements do", input.line);
    if (this.run !== content) this.fail(`it ends within ${this.run.name}`);
    if (input.at < input.end) this.fail("it ends within a tag");
    if (this.between === "prolog" && this.hasHadElement) this.fail("no element follows the last declaration");
  }

  read(): void {
    const { input } = this;
    this.isPaused = false;
    try {
      while (input.at < input.end && this.step());
    } catch (error) {
      if (error instanceof IllFormed) this.fail(error.message);
      throw error;
    }
  }

  private get isInElement(): boolean {
    return this.handler.openTag !== undefined;
  }

  private fail(detail: string): never {
    throw illFormed(detail, this.input.line);
  }

  /** Reads one piece of any kind. This and its like give false if they need more input, or pause. */
  private step(): boolean {
    const { input, run } = this;
    if (run !== content) return this.characters(run);
    if (this.isInElement && this.searched === 0 && !this.literal && !this.handler.readUsual()) return false;
    if (input.at === input.end) return false;
    if (this.handler.isFull && !input.final) {
      this.isPaused = true;
      return false;
    }
    if (input.bytes[input.at] === LESS) return this.markup();
    return this.isInElement ? this.characters(content) : this.betweenDocuments();
  }

  private characters(run: Run): boolean {
    const { input } = this;
    const start = input.at;
    const text = run === content ? readContent(input, this.literal) : readCharacters(input, run, this.literal);
    if (input.at === start) return this.endOfRun(run);
    if (run === content || run === cdata) {
      this.literal = false;
      this.handler.addText(text);
    }
    return true;
  }

  /** At something in a run that is no character. */
  private endOfRun(run: Run): boolean {
    const { input } = this;
    const terminator = run === comment ? "-->" : run.terminator;
    if (run === content || !input.has(terminator, input.at)) return this.refuseCharacter(run);
    input.at += terminator.length;
    this.run = content;
    return true;
  }

  /** Says what is wrong with the next bytes, once there are enough for that not to depend on where a chunk ends. */
  private refuseCharacter(run: Run): false {
    const { bytes, at, end, final } = this.input;
    const next = bytes.subarray(at, Math.min(end, at + LONGEST_REFERENCE));
    const length = next.findIndex((byte) => byte === GREATER || byte === LESS) + 1 || LONGEST_REFERENCE;
    const code = bytes[at] < 0x80 ? bytes[at] : codePointAt(bytes, at);
    if (next.length < length && !final) return false;
    if (code < 0) this.fail("it has bytes that are not valid in utf-8");
    if (code === 0) this.fail("it holds a NUL, which an infoset writes as &#xE000;");
    if (code === run.terminator.charCodeAt(0)) this.fail(`${run.name} cannot hold ${quote(run.terminator)}`);
    if (code !== 0x26) this.fail(`it holds the character U+${code.toString(16).toUpperCase().padStart(4, "0")}`);
    const [written] = /^&[#\w]*;?/.exec(utf8String(next, 0, Math.min(length, next.length)))!;
    this.fail(`${quote(written)} is not a reference to an entity or a character`);
  }

  private betweenDocuments(): boolean {
    const { input } = this;
    const code = input.bytes[input.at];
    const isCrLf = code === RETURN && input.has("\r\n", input.at);
    if (isCrLf === undefined) return false;
    if (code === LINE_FEED || code === RETURN) input.line++;
    else if (code !== 0 && code !== SPACE && code !== 0x09) this.fail("there is text outside any element");
    if (code === 0 && this.between === "prolog") this.between = "epilog";
    else if (this.between === "start") this.between = code === 0 ? "epilog" : "prolog";
    input.at += isCrLf ? 2 : 1;
    return true;
  }

  private markup(): boolean {
    const { input } = this;
    if (input.at + 1 === input.end) return false;
    const second = input.bytes[input.at + 1];
    if (second === 0x21) return this.section();
    if (second === 0x3f) return this.instruction();
    const end = this.tagEnd();
    if (end < 0) return false;
    this.literal = false;
    if (second === SLASH) this.endTag(end);
    else this.startTag(end);
    return true;
  }

  /** Where the tag that is next ends, or -1 if that is still to come. */
  private tagEnd(): number {
    const { bytes, at: start, end, line } = this.input;
    let { openQuote } = this;
    for (let at = start + (this.searched || 1); at < end; at++) {
      const code = bytes[at];
      if (at - start >= LONGEST_TAG) {
        throw new LimitError(`a tag is longer than the limit of ${LONGEST_TAG} bytes`, { infosetLine: line });
      }
      if (code === LESS) this.fail('a tag holds "<"');
      if (code === openQuote) openQuote = 0;
      else if (openQuote !== 0) continue;
      else if (code === 0x22 || code === 0x27) openQuote = code;
      else if (code === GREATER) {
        this.searched = this.openQuote = 0;
        return at + 1;
      }
    }
    this.searched = end - start;
    this.openQuote = openQuote;
    return -1;
  }

  private startTag(end: number): void {
    const { input } = this;
    const { bytes, view, at } = input;
    let tag = startTags.find(view, at);
    if (tag === undefined) startTags.add((tag = new StartTag(bytes.subarray(at, end))), view, at);
    input.at = end;
    input.line += tag.lineEnds;
    this.hasHadElement = true;
    this.handler.openElement(tag, input.line);
    if (tag.isEmpty) this.closeElement();
  }

  private endTag(end: number): void {
    const { input } = this;
    const tag = this.handler.openTag;
    if (!tag?.endTag.standsAt(input.view, input.at)) {
      const text = markupText(input.bytes.subarray(input.at, end));
      if (tag === undefined) this.fail(`the end tag ${quote(text)} has no start tag`);
      const start = `</${tag.name.written}`;
      const fits = text.startsWith(start) && /^[ \t\r\n]*>$/.test(text.slice(start.length));
      if (!fits) this.fail(`expected ${quote(`${start}>`)} but found ${quote(text)}`);
      input.line += lineEnds(text);
    }
    input.at = end;
    this.closeElement();
  }

  private closeElement(): void {
    this.between = "epilog";
    this.handler.closeElement(this.input.line);
  }

  /** What starts with "<!". */
  private section(): boolean {
    const { input } = this;
    const [isComment, isCdata, isDoctype] = ["<!--", "<![CDATA[", "<!DOCTYPE"].map((start) =>
      input.has(start, input.at),
    );
    if (isDoctype) throw syntaxError("a DOCTYPE is not allowed", input.line);
    if (isCdata && !this.isInElement) this.fail("there is text outside any element");
    if (isComment) return this.begin(comment, "<!--".length);
    if (isCdata) return this.begin(cdata, "<![CDATA[".length);
    if ([isComment, isCdata, isDoctype].includes(undefined)) return false;
    this.fail('"<!" starts neither a comment nor a CDATA section');
  }

  private begin(run: Run, length: number): true {
    this.run = run;
    this.input.at += length;
    if (this.between === "start") this.between = "prolog";
    return true;
  }

  /** Where the first byte that passes the test is, from two past the start of an instruction; -1 if it is to come. */
  private findInInstruction(test: (code: number) => boolean): number {
    const { bytes, at: start, end } = this.input;
    for (let at = start + 2; at < end; at++) {
      if (at - start >= LONGEST_INSTRUCTION) this.fail("a declaration, or the name of an instruction, is too long");
      if (test(bytes[at])) return at;
    }
    return -1;
  }

  private instruction(): boolean {
    const { input } = this;
    const end = this.findInInstruction((code) => code <= SPACE || code === 0x3f);
    if (end < 0) return false;
    if (input.has("<?xml", input.at) && end === input.at + "<?xml".length) return this.declaration();
    const endsRightly = input.bytes[end] <= SPACE || input.has("?>", end);
    if (endsRightly === undefined) return false;
    const name = input.has(literalMark, input.at + 2) ? input.cut(input.at + 2, end) : "";
    if (name !== literalMark || !endsRightly) {
      const written = markupText(input.bytes.subarray(input.at + 2, end));
      const isName = endsRightly && isNcName(written) && written.toLowerCase() !== "xml";
      if (!isName) this.fail(`a processing instruction cannot be named ${quote(written)}`);
    } else this.literal = true;
    return this.begin(instruction, end - input.at);
  }

  private declaration(): boolean {
    const { input } = this;
    if (this.isInElement || this.between === "prolog") this.fail("the XML declaration must come first");
    const end = this.findInInstruction((code) => code === GREATER) + 1;
    if (end === 0) return false;
    const text = input.cut(input.at, end);
    if (!declaration.test(text)) this.fail(`${quote(text)} is not an XML declaration`);
    input.at = end;
    input.line += lineEnds(text);
    this.between = "prolog";
    return true;
  }
}
