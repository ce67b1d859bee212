// RFC 8259, in pieces cut anywhere. JSON.parse will not do: it needs the whole text, and it rounds numbers.
import { quote } from "../diagnostics/errors.js";
import { codePointAt } from "../values/utf8-characters.js";
import { interned } from "../runtime/elements.js";
import { ByteWindow } from "./byte-window.js";
import { BACKSLASH, QUOTE, readString } from "./json-strings.js";
import { syntaxError } from "./reader.js";
import { Spelling, Spellings } from "./spellings.js";
import { checkValueLength, type Tokenizer } from "./utf8-reader.js";

export interface JsonHandler {
  open(isArray: boolean, line: number): void;
  close(line: number): void;
  key(key: string, line: number): void;
  scalar(value: string | boolean | null, line: number): void;
  /** As written. */
  number(text: string, line: number, isDigitsAlone: boolean): void;
}

/** What may come next. */
const VALUE = 0;
const VALUE_OR_CLOSE = 1;
const KEY = 2;
const KEY_OR_CLOSE = 3;
const COLON = 4;
const COMMA_OR_CLOSE = 5;
const expectations = ["a value", 'a value or "]"', "a key", 'a key or "}"', '":"', '"," or a closing bracket'];

const FOUR_SPACES = 0x20202020;
/** The bytes of the longest escape or character. */
const LONGEST_CHARACTER = 6;
const notUtf8 = "it has bytes that are not valid in utf-8";

const numberSyntax = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Letters, digits, signs and the point: what numbers, true, false and null are made of. */
const inWord = new Uint8Array(256).map((_, code) => Number(/[\w+.-]/.test(String.fromCharCode(code))));

function digitsEnd(bytes: Uint8Array, start: number): number {
  let at = start;
  while (bytes[at] >= 0x30 && bytes[at] <= 0x39) at++;
  return at;
}

/** A key with its quotes. */
class Key extends Spelling {
  constructor(
    bytes: Uint8Array,
    readonly text: string,
  ) {
    super(bytes);
  }
}

const keys = new Spellings<Key>(QUOTE);

/** Reads any number of JSON values, with white space or NULs between them. */
export class JsonTokenizer implements Tokenizer {
  /** It never pauses, so this bounds what it adds to the queue at one go. */
  readonly slice = 2 ** 14;
  readonly isPaused = false;
  private readonly input = new ByteWindow();
  private expected = VALUE;
  /** For each open container, whether it is an array. */
  private readonly open: boolean[] = [];
  /** The kind of token that the last piece ended in, and its text so far. */
  private unfinished: "string" | "word" | undefined = undefined;
  private token = "";
  private latestKey: Key | undefined = undefined;
  private allowsSurrogates = false;

  constructor(
    private readonly handler: JsonHandler,
    private readonly valueBytes: number,
  ) {}

  write(bytes: Uint8Array, fromString: boolean): void {
    this.allowsSurrogates = fromString;
    this.input.append(bytes);
    this.read();
  }

  end(): void {
    this.input.final = true;
    if (this.unfinished !== "word" || this.open.length === 0) this.read();
    if (this.unfinished !== undefined || this.open.length > 0) this.fail("it ends in the middle of a value");
  }

  read(): void {
    const { input, open, handler } = this;
    const { bytes, view, end } = input;
    if (this.unfinished === "string" ? !this.string() : this.unfinished === "word" && !this.word()) return;
    let { at } = input;
    while (at < end) {
      const code = bytes[at++];
      const { expected } = this;
      if (code === 0x20) continue;
      if (code === QUOTE && expected <= KEY_OR_CLOSE) {
        input.at = at;
        if (!(expected >= KEY ? this.key() : this.string())) return;
        at = this.afterPunctuation(input.at);
      } else if (inWord[code] === 1 && expected <= VALUE_OR_CLOSE) {
        input.at = at - 1;
        if (!this.usualNumber() && !this.word()) return;
        at = this.afterPunctuation(input.at);
      } else if (code === 0x0a) {
        input.line++;
        while (view.getInt32(at) === FOUR_SPACES) at += 4;
      } else if ((code === 0x7b || code === 0x5b) && expected <= VALUE_OR_CLOSE) {
        open.push(code === 0x5b);
        this.expected = code === 0x5b ? VALUE_OR_CLOSE : KEY_OR_CLOSE;
        handler.open(code === 0x5b, input.line);
      } else if (code === (expected === COLON ? 0x3a : 0x2c) && expected >= COLON) {
        at = this.afterPunctuation(at - 1);
      } else if (this.closes(code)) {
        open.pop();
        this.afterValue();
        handler.close(input.line);
      } else if (code !== 0x09 && code !== 0x0d && (code !== 0 || open.length > 0)) return this.refuseToken(at - 1);
    }
    input.at = at;
  }

  /** Takes the colon or comma that usually comes right after a key or a value. */
  private afterPunctuation(at: number): number {
    const { open, expected } = this;
    const { bytes } = this.input;
    if (expected === COLON && bytes[at] === 0x3a) this.expected = VALUE;
    else if (expected === COMMA_OR_CLOSE && bytes[at] === 0x2c) this.expected = open[open.length - 1] ? VALUE : KEY;
    else return at;
    return bytes[at + 1] === 0x20 ? at + 2 : at + 1;
  }

  private closes(code: number): boolean {
    const { expected, open } = this;
    const mayClose = expected === COMMA_OR_CLOSE || expected === VALUE_OR_CLOSE || expected === KEY_OR_CLOSE;
    return mayClose && code === (open[open.length - 1] ? 0x5d : 0x7d);
  }

  private fail(detail: string): never {
    throw syntaxError(`the JSON is not well-formed: ${detail}`, this.input.line);
  }

  /** Whether what is next may be no more than cut short. */
  private mayBeCut(): boolean {
    const { at, end, final } = this.input;
    return !final && end - at < LONGEST_CHARACTER;
  }

  private refuseToken(at: number): void {
    const { input } = this;
    const code = input.bytes[at] < 0x80 ? input.bytes[at] : codePointAt(input.bytes, at);
    input.at = at;
    if (code >= 0) this.fail(`expected ${expectations[this.expected]} but found ${quote(String.fromCodePoint(code))}`);
    if (!this.mayBeCut()) this.fail(notUtf8);
  }

  private afterValue(): void {
    this.expected = this.open.length === 0 ? VALUE : COMMA_OR_CLOSE;
  }

  /** The token so far, with a piece more. */
  private extended(piece: string): string {
    const token = this.token === "" ? piece : this.token + piece;
    checkValueLength(token.length, this.valueBytes, this.input.line);
    this.token = "";
    this.unfinished = undefined;
    return token;
  }

  private keep(kind: "string" | "word", token: string): false {
    this.unfinished = kind;
    this.token = token;
    return false;
  }

  /** From after the opening quote. This and its like give false if the token goes on in the next piece. */
  private key(): boolean {
    const { input, latestKey } = this;
    const { view } = input;
    const start = input.at - 1;
    let key = latestKey?.next;
    if (key === undefined || !key.standsAt(view, start)) {
      key = keys.find(view, start);
      if (latestKey !== undefined) latestKey.next = key;
    }
    this.latestKey = key;
    if (key === undefined) return this.string(start);
    input.at = start + key.length;
    this.acceptKey(this.extended(key.text));
    return true;
  }

  private acceptKey(text: string): void {
    this.expected = COLON;
    this.handler.key(text, this.input.line);
  }

  /** @param keyStart where the opening quote of a key is, if that is at hand */
  private string(keyStart = -1): boolean {
    const { input } = this;
    const text = this.extended(readString(input, this.allowsSurrogates));
    if (input.bytes[input.at] !== QUOTE) {
      if (input.at < input.end) this.refuseCharacter();
      return this.keep("string", text);
    }
    input.at++;
    if (this.expected >= KEY) {
      this.acceptKey(text);
      if (keyStart >= 0)
        keys.add(new Key(input.bytes.subarray(keyStart, input.at), interned(text)), input.view, keyStart);
    } else {
      this.afterValue();
      this.handler.scalar(text, input.line);
    }
    return true;
  }

  private refuseCharacter(): void {
    const { input } = this;
    const code = input.bytes[input.at];
    if (code < 0x20) this.fail("a string holds a line break or another control character");
    if (this.mayBeCut()) return;
    if (code !== BACKSLASH) this.fail(notUtf8);
    const [written] = /^\\(?:u\w*|[ -~])?/.exec(input.cut(input.at, input.at + LONGEST_CHARACTER))!;
    this.fail(`a string has the bad escape ${quote(written)}`);
  }

  /** Reads a number that has no exponent and is all there. False if there is none. */
  private usualNumber(): boolean {
    const { input } = this;
    const { bytes, at: start } = input;
    const first = bytes[start] === 0x2d ? start + 1 : start;
    const point = bytes[first] === 0x30 ? first + 1 : digitsEnd(bytes, first);
    const end = bytes[point] === 0x2e ? digitsEnd(bytes, point + 1) : point;
    if (point === first || end === point + 1 || end === input.end || inWord[bytes[end]] === 1) return false;
    input.at = end;
    this.afterValue();
    this.handler.number(this.extended(input.cut(start, end)), input.line, end === point);
    return true;
  }

  private word(): boolean {
    const { input, handler } = this;
    const { bytes, at: start, line } = input;
    let at = start;
    while (inWord[bytes[at]] === 1) at++;
    input.at = at;
    const word = this.extended(input.cut(start, at));
    if (at === input.end && !input.final) return this.keep("word", word);
    this.afterValue();
    if (word === "true" || word === "false") handler.scalar(word === "true", line);
    else if (word === "null") handler.scalar(null, line);
    else if (numberSyntax.test(word)) handler.number(word, line, !/[.eE]/.test(word));
    else this.fail(`${quote(word)} is not a value`);
    return true;
  }
}
