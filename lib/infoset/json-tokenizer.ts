// RFC 8259, in pieces cut anywhere. JSON.parse will not do: it needs the whole text, and it rounds numbers.
import { quote } from "../diagnostics/errors.js";
import { syntaxError } from "./reader.js";
import { checkValueLength, type TextParser } from "./text-reader.js";

export interface JsonHandler {
  open(isArray: boolean, line: number): void;
  close(line: number): void;
  key(key: string, line: number): void;
  scalar(value: string | boolean | null, line: number): void;
  /** As written. */
  number(text: string, line: number): void;
}

/** What may come next. */
const VALUE = 0;
const VALUE_OR_CLOSE = 1;
const KEY = 2;
const KEY_OR_CLOSE = 3;
const COLON = 4;
const COMMA_OR_CLOSE = 5;
const expectations = ["a value", 'a value or "]"', "a key", 'a key or "}"', '":"', '"," or a closing bracket'];

const numberSyntax = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Letters, digits, signs and the point: what numbers, true, false and null are made of. */
const inWord = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w+.-]/.test(String.fromCharCode(code))));

/** Reads any number of JSON values, with white space or NULs between them. */
export class JsonTokenizer implements TextParser {
  private line = 1;
  private expected = VALUE;
  /** For each open container, whether it is an array. */
  private readonly open: boolean[] = [];
  /** The kind of token that the last piece ended in, and its text so far. */
  private unfinished: "string" | "word" | undefined;
  private token = "";
  private hasEscape = false;
  private afterBackslash = false;

  constructor(
    private readonly handler: JsonHandler,
    private readonly valueBytes: number,
  ) {}

  write(text: string): void {
    let at = this.unfinished === "string" ? this.string(text, 0) : this.unfinished === "word" ? this.word(text, 0) : 0;
    while (at < text.length) {
      const code = text.charCodeAt(at++);
      const { expected, open } = this;
      if (code === 0x20 || code === 0x09 || code === 0x0d) continue;
      if (code === 0x0a) this.line++;
      else if (code === 0x22 && expected <= KEY_OR_CLOSE) at = this.string(text, at);
      else if (code === 0x3a && expected === COLON) this.expected = VALUE;
      else if (code === 0x2c && expected === COMMA_OR_CLOSE) this.expected = open[open.length - 1] ? VALUE : KEY;
      else if ((code === 0x7b || code === 0x5b) && expected <= VALUE_OR_CLOSE) {
        open.push(code === 0x5b);
        this.expected = code === 0x5b ? VALUE_OR_CLOSE : KEY_OR_CLOSE;
        this.handler.open(code === 0x5b, this.line);
      } else if (
        (expected === COMMA_OR_CLOSE || expected === VALUE_OR_CLOSE || expected === KEY_OR_CLOSE) &&
        code === (open[open.length - 1] ? 0x5d : 0x7d)
      ) {
        open.pop();
        this.afterValue();
        this.handler.close(this.line);
      } else if (inWord[code] === 1 && expected <= VALUE_OR_CLOSE) at = this.word(text, at - 1);
      else if (code !== 0 || open.length > 0)
        this.fail(`expected ${expectations[expected]} but found ${quote(text[at - 1])}`);
    }
  }

  end(): void {
    if (this.unfinished === "word" && this.open.length === 0) this.word(" ", 0);
    if (this.unfinished !== undefined || this.open.length > 0) this.fail("it ends in the middle of a value");
  }

  private fail(detail: string): never {
    throw syntaxError(`the JSON is not well-formed: ${detail}`, this.line);
  }

  private afterValue(): void {
    this.expected = this.open.length === 0 ? VALUE : COMMA_OR_CLOSE;
  }

  /** Adds to the token. Gives the whole of it, or undefined if the piece ended first. */
  private collect(kind: "string" | "word", text: string, start: number, end: number): string | undefined {
    checkValueLength(this.token.length + end - start, this.valueBytes, this.line);
    const token = this.token + text.slice(start, end);
    const whole = end < text.length;
    this.unfinished = whole ? undefined : kind;
    this.token = whole ? "" : token;
    return whole ? token : undefined;
  }

  private string(text: string, start: number): number {
    let at = start;
    let { afterBackslash } = this;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 0x20) this.fail("a string holds a line break or another control character");
      if (afterBackslash) afterBackslash = false;
      else if (code === 0x22) break;
      else if (code === 0x5c) afterBackslash = this.hasEscape = true;
    }
    this.afterBackslash = afterBackslash;
    const written = this.collect("string", text, start, at);
    if (written === undefined) return at;
    const value = this.hasEscape ? this.unescape(written) : written;
    if (this.expected <= VALUE_OR_CLOSE) {
      this.afterValue();
      this.handler.scalar(value, this.line);
    } else {
      this.expected = COLON;
      this.handler.key(value, this.line);
    }
    return at + 1;
  }

  private unescape(written: string): string {
    this.hasEscape = false;
    try {
      return JSON.parse(`"${written}"`) as string;
    } catch {
      return this.fail(`the string ${quote(written)} has a bad escape`);
    }
  }

  private word(text: string, start: number): number {
    let at = start;
    while (at < text.length && inWord[text.charCodeAt(at)] === 1) at++;
    const word = this.collect("word", text, start, at);
    if (word === undefined) return at;
    this.afterValue();
    if (numberSyntax.test(word)) this.handler.number(word, this.line);
    else if (word === "true" || word === "false") this.handler.scalar(word === "true", this.line);
    else if (word === "null") this.handler.scalar(null, this.line);
    else this.fail(`${quote(word)} is not a value`);
    return at;
  }
}
