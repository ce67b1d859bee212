import { LimitError } from "../diagnostics/errors.js";
import { isHighSurrogate } from "../encodings/strings.js";
import { bytesOf } from "../values/bytes.js";
import { syntaxError, type InfosetReader } from "./reader.js";

/** Decodes the next bytes. With `last`, it keeps none back. */
export type Decode = (bytes: Uint8Array, last: boolean) => string;

/** What the first bytes tell: how to decode the input, "utf-8" if there is no need, or undefined if they are too few. */
export type Detect = (head: Uint8Array, last: boolean) => Decode | "utf-8" | undefined;

/** Takes UTF-8, in pieces cut anywhere. */
export interface Tokenizer {
  /** The most bytes or characters to give it at one go. */
  readonly slice: number;
  /** @param fromString whether the bytes were made from a string, whose unpaired surrogates they then hold too */
  write(bytes: Uint8Array, fromString: boolean): void;
  /** Whether it has stopped with bytes in hand, because the queue is full. */
  readonly isPaused: boolean;
  /** Goes on with those. */
  read(): void;
  end(): void;
}

const NO_BYTES = new Uint8Array(0);

const encoder = new TextEncoder();
let encoded = NO_BYTES;

/** As TextEncoder, which would turn an unpaired surrogate into U+FFFD. The bytes last until the next call. */
function encode(text: string): Uint8Array {
  if (encoded.length < 3 * text.length) encoded = new Uint8Array(3 * text.length);
  let length = encoder.encodeInto(text, encoded).written;
  if (length === text.length || !/\p{Cs}/u.test(text)) return encoded.subarray(0, length);
  length = 0;
  for (const [index, part] of text.split(/(\p{Cs})/u).entries()) {
    const code = part.charCodeAt(0);
    if (index % 2 === 0) length += encoder.encodeInto(part, encoded.subarray(length)).written;
    else for (const byte of [0xed, 0x80 | ((code >> 6) & 0x3f), 0x80 | (code & 0x3f)]) encoded[length++] = byte;
  }
  return encoded.subarray(0, length);
}

/** hexBinary takes two characters for each byte. */
export function checkValueLength(characters: number, valueBytes: number, infosetLine: number): void {
  if (characters <= 2 * valueBytes) return;
  throw new LimitError(`a value is longer than the limit valueBytes (${valueBytes}) allows`, { infosetLine });
}

/** Feeds chunks of bytes or text to a tokenizer of XML or JSON, a slice at a time, as UTF-8 with no byte order mark. */
export class Utf8Reader implements InfosetReader {
  private chunk: Uint8Array | string = "";
  private offset = 0;
  private decoding: ReturnType<Detect> = undefined;
  /** The bytes seen while the encoding is not yet known. */
  private head = NO_BYTES;
  /** The first half of a surrogate pair that a string ended in. */
  private half = "";
  private started = false;

  constructor(
    private readonly detect: Detect,
    private readonly tokenizer: Tokenizer,
  ) {}

  write(input: unknown): void {
    const chunk = typeof input === "string" ? input : bytesOf(input);
    if (chunk === undefined) throw syntaxError("expected text or bytes");
    if (chunk.length === 0) return;
    if (typeof chunk !== typeof this.chunk) this.flush();
    this.chunk = chunk;
    this.offset = 0;
  }

  fill(): boolean {
    const { chunk, offset, tokenizer } = this;
    if (tokenizer.isPaused) tokenizer.read();
    else if (offset < chunk.length) {
      const end = (this.offset = offset + tokenizer.slice);
      if (typeof chunk === "string") this.writeText(chunk.slice(offset, end));
      else this.writeBytes(chunk.length <= tokenizer.slice ? chunk : chunk.subarray(offset, end), false);
    }
    return tokenizer.isPaused || this.offset < chunk.length;
  }

  end(): void {
    this.flush();
    this.tokenizer.end();
  }

  /** Hands on what was kept back for the sake of the next chunk, which is not of the same kind. */
  private flush(): void {
    if (typeof this.chunk !== "string") this.writeBytes(NO_BYTES, true);
    if (this.half !== "") this.pass(encode(this.half), true);
    this.half = "";
  }

  private writeText(piece: string): void {
    const text = this.half + piece;
    this.half = isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : "";
    this.pass(encode(this.half === "" ? text : text.slice(0, -1)), true);
  }

  private writeBytes(bytes: Uint8Array, last: boolean): void {
    if (this.decoding === undefined) {
      if (this.head.length > 0) bytes = Uint8Array.from([...this.head, ...bytes]);
      this.decoding = this.detect(bytes, last);
      this.head = this.decoding === undefined ? Uint8Array.from(bytes) : NO_BYTES;
    }
    if (this.decoding === "utf-8") this.pass(bytes, false);
    else if (this.decoding !== undefined) this.writeText(this.decoding(bytes, last));
  }

  private pass(bytes: Uint8Array, fromString: boolean): void {
    if (bytes.length === 0) return;
    const marked = !this.started && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    this.started = true;
    this.tokenizer.write(marked ? bytes.subarray(3) : bytes, fromString);
  }
}
