// UTF-8 text, built straight into bytes. Joining strings and then encoding them takes several times as long.
import { isHighSurrogate } from "../encodings/strings.js";
import { copyOf } from "../runtime/pool.js";
import type { FloatType } from "../values/types.js";
import { writeBigInteger } from "./big-digits.js";
import { writeFloat, writeInteger, type FloatStyle } from "./digits.js";
import { fillBlock, LONGEST_ESCAPE, TEXT_BLOCK, writeEscaped, writeEscapedBlock, type Escapes } from "./escapes.js";
import { writeFragment, type Fragment } from "./fragment.js";
import { HeldBytes } from "./held-bytes.js";
import { HEX_BLOCK, writeHex } from "./hex-digits.js";
import { STAGE_LIMIT, stageBytes } from "./stage.js";

const bytes = stageBytes;
const encoder = new TextEncoder();

/** Beyond this many characters, the platform encodes a string faster than a loop reads it. */
export const SHORT_TEXT = 48;
/** The characters of a long string that are taken at a time. With their UTF-8 they fill no more than a block. */
const SLICE = Math.floor(TEXT_BLOCK / 3);

/** Copies text that has become final to wherever it is wanted. The bytes are good only during the call. */
export type TakeText = (bytes: Uint8Array) => void;

const NO_BYTES = new Uint8Array(0);

/** The output whose latest bytes are on the stage. */
let current: ByteOutput | undefined;

/** Writes to the stage. When that is full, or another output needs it, the bytes move to a buffer of this one's own. */
export class ByteOutput {
  /** A writer's own loop may write to the stage at `at`, and move it, up to `limit`. Any method may change both. */
  at = 0;
  limit = -1;
  /** Those before the bytes on the stage. */
  private readonly held = new HeldBytes();

  /** @param takeText gets what `take` would have given, which is then nothing */
  constructor(private readonly takeText?: TakeText) {}

  get length(): number {
    return this.held.length + this.at;
  }

  take(length = this.length): Uint8Array {
    if (this.held.length > 0) {
      this.leaveStage();
      const taken = this.handOver(this.held.bytes, length);
      this.held.drop(length);
      return taken;
    }
    const taken = this.handOver(bytes, length);
    if (length > 0) bytes.copyWithin(0, length, this.at);
    this.at -= length;
    return taken;
  }

  fragment(fragment: Fragment): void {
    if (this.at + fragment.length > this.limit) this.text(fragment.text);
    else this.at = writeFragment(this.at, fragment);
  }

  text(text: string): void {
    for (let rest = text; rest !== "";) {
      this.makeRoom(Math.min(3 * rest.length, STAGE_LIMIT));
      const { read, written } = encoder.encodeInto(rest, bytes.subarray(this.at, this.limit));
      this.at += written;
      rest = rest.slice(read);
    }
  }

  byte(byte: number): void {
    this.makeRoom(1);
    bytes[this.at++] = byte;
  }

  /** Puts a byte before those from `position` on. */
  insert(position: number, byte: number): void {
    this.leaveStage();
    this.held.insert(position, byte);
  }

  escaped(text: string, escapes: Escapes): void {
    if (text.length > SHORT_TEXT) return this.longText(text, escapes);
    this.makeRoom(text.length * LONGEST_ESCAPE);
    if (!this.wrote(writeEscaped(this.at, text, escapes))) this.text(escapes.escape(text));
  }

  private longText(text: string, escapes: Escapes): void {
    for (let from = 0, to; from < text.length; from = to) {
      to = Math.min(from + SLICE, text.length);
      if (to < text.length && isHighSurrogate(text.charCodeAt(to - 1))) to--;
      const slice = text.slice(from, to);
      const count = fillBlock(slice);
      this.makeRoom(count * LONGEST_ESCAPE);
      if (!this.wrote(writeEscapedBlock(this.at, count, escapes))) this.text(escapes.escape(slice));
    }
  }

  /** A safe integer. */
  integer(value: number): void {
    this.makeRoom(0);
    this.at = writeInteger(this.at, value);
  }

  bigInteger(value: bigint): void {
    this.makeRoom(0);
    if (!this.wrote(writeBigInteger(this.at, value))) this.text(String(value));
  }

  /** Gives false, and writes nothing, for the few values that must be written as text. */
  float(type: FloatType, value: number, style: FloatStyle): boolean {
    this.makeRoom(0);
    return this.wrote(writeFloat(this.at, type, value, style));
  }

  hex(value: Uint8Array): void {
    for (let from = 0; from < value.length; from += HEX_BLOCK) {
      const part = value.length > HEX_BLOCK ? value.subarray(from, from + HEX_BLOCK) : value;
      this.makeRoom(2 * part.length);
      this.at = writeHex(this.at, part);
    }
  }

  /** A copy dies young. Views of a slab would keep it until it was old, and only a major collection freed it. */
  private handOver(source: Uint8Array, length: number): Uint8Array {
    if (!this.takeText) return copyOf(source, 0, length);
    if (length > 0) this.takeText(source.subarray(0, length));
    return NO_BYTES;
  }

  /** @param end what a function that writes to the stage gave */
  private wrote(end: number): boolean {
    if (end >= 0) this.at = end;
    return end >= 0;
  }

  private makeRoom(length: number): void {
    if (this.at + length > this.limit) ByteOutput.clearStageFor(this);
  }

  private static clearStageFor(output: ByteOutput): void {
    current?.leaveStage();
    current = output;
    output.limit = STAGE_LIMIT;
  }

  private leaveStage(): void {
    if (current !== this) return;
    if (this.at > 0) this.held.append(bytes.subarray(0, this.at));
    this.at = 0;
    this.limit = -1;
    current = undefined;
  }
}
