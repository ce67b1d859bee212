import { LimitError } from "../diagnostics/errors.js";
import { bytesOf } from "../values/bytes.js";
import { syntaxError, type InfosetReader } from "./reader.js";

export interface TextDecoding {
  write(chunk: Uint8Array | string): string;
  /** Gives what it has held back. More may still be written. */
  end(): string;
}

/** Takes text, in pieces cut anywhere. */
export interface TextParser {
  write(text: string): void;
  end(): void;
}

/** The bytes or characters taken at one go. It bounds what one `fill` adds to the queue. */
const SLICE = 16 * 1024;

/** hexBinary takes two characters for each byte. */
export function checkValueLength(characters: number, valueBytes: number, infosetLine: number): void {
  if (characters <= 2 * valueBytes) return;
  throw new LimitError(`a value is longer than the limit valueBytes (${valueBytes}) allows`, {
    infosetLine,
  });
}

/** Feeds chunks to a parser of XML or JSON, a slice at a time. */
export class TextReader implements InfosetReader {
  private chunk: Uint8Array | string = "";
  private offset = 0;

  constructor(
    private readonly decoder: TextDecoding,
    private readonly parser: TextParser,
  ) {}

  write(input: unknown): void {
    const chunk = typeof input === "string" ? input : bytesOf(input);
    if (chunk === undefined) throw syntaxError("expected text or bytes");
    if (chunk.length === 0) return;
    // The decoder may still hold bytes, which come before the string.
    if (typeof chunk === "string" && typeof this.chunk !== "string") this.parser.write(this.decoder.end());
    this.chunk = chunk;
    this.offset = 0;
  }

  fill(): boolean {
    const { chunk, offset } = this;
    if (offset >= chunk.length) return false;
    const end = (this.offset = offset + SLICE);
    this.parser.write(
      this.decoder.write(typeof chunk === "string" ? chunk.slice(offset, end) : chunk.subarray(offset, end)),
    );
    return end < chunk.length;
  }

  end(): void {
    this.parser.write(this.decoder.end());
    this.parser.end();
  }
}
