import { Transform } from "readable-stream";
import type { InfosetForm } from "../../infoset/reader.js";
import type { ByteOrderMark } from "../../runtime/byte-order-mark.js";
import { ElementInfo, type Elements } from "../../runtime/elements.js";
import type { FormatDefinition } from "../definition.js";
import { nilRecord } from "../nil-record.js";
import { checkInfosetOption, elementsAt } from "../options.js";
import type { UnparserOptions } from "./options.js";
import { Unparsing } from "./unparsing.js";

/** Output that is less than this may wait for the end of a record, or for input that has already been written. */
const BATCH_BITS = 16 * 1024 * 8;

/** Stands for a malformed event that the reader has already had, so that the error comes in its turn. */
const taken = Symbol("taken");

/** White space, and the bytes of byte order marks and of wide encodings, which say nothing of the form. */
const neutral = new Set([0x00, 0x09, 0x0a, 0x0d, 0x20, 0xef, 0xbb, 0xbf, 0xfe, 0xff, 0xfeff]);

/** Undefined for text that does not show it yet. */
function formOf(input: unknown): InfosetForm | undefined {
  if (typeof input !== "string" && !(input instanceof Uint8Array)) {
    return typeof input === "object" && input !== null && "type" in input && "element" in input ? "events" : "objects";
  }
  for (let at = 0; at < input.length; at++) {
    const code = typeof input === "string" ? input.charCodeAt(at) : input[at];
    if (!neutral.has(code)) return code === 0x7b || code === 0x5b ? "json" : "xml";
  }
  return undefined;
}

function mayEndRecord(event: unknown): boolean {
  const { type, element } = (event ?? {}) as { type?: unknown; element?: unknown };
  if (type !== "endElement") return false;
  return !(element instanceof ElementInfo) || element.row.isArray || element.parent === undefined;
}

/** Events, records, root objects or text in; bytes out. */
export class Unparser extends Transform {
  readonly #unparsing: Unparsing;
  #form: InfosetForm | undefined;
  /** The text that came before the form was known. */
  readonly #blank: unknown[] = [];
  /** The callback of the write in hand, and what goes on with that write once the readable side has room. */
  #done: (() => void) | undefined;
  #resume: (() => void) | undefined;
  #ending = false;
  /** Whether the last chunk filled the readable side. */
  #wasFull = false;
  /** Where the unparser stood when output was last passed on. */
  #givenAt = 0;
  #givenIn: unknown;

  constructor(definition: FormatDefinition, elements: Elements, options: UnparserOptions) {
    const { infoset, records, signal, highWaterMark = 2 ** 16 } = options;
    super({ writableObjectMode: !infoset, decodeStrings: false, readableHighWaterMark: highWaterMark, ...{ signal } });
    checkInfosetOption(infoset);
    if (records !== undefined) elementsAt(elements, "records", records);
    else if ((options.header ?? options.trailer) !== undefined)
      throw new RangeError("A header or trailer needs records");
    this.#unparsing = new Unparsing(definition, elements, options, (error) => this.emit("validationError", error));
    this.#unparsing.state.trace = (message) => void this.emit("trace", message);
    this.#form = infoset ?? (records === undefined ? undefined : "objects");
    if (this.#form) this.#unparsing.open(this.#form);
  }

  /** The exact length of the output, once it has ended. A last byte that is partly used is completed with zeros. */
  get bitLength(): number {
    return this.#unparsing.state.data.length;
  }

  /**
   * An event within a record only joins the queue, and passes by `Writable` if that has nothing in hand. Running either
   * for each event would take most of the time.
   */
  override write(input: unknown, encoding?: unknown, done?: unknown): boolean {
    const isIdle = this.writableLength === 0 && !this.writableEnded && !this.destroyed;
    if (isIdle && encoding === undefined && done === undefined && input !== null && this.#canWait(input)) {
      return this.#unparsing.write(input) || super.write(taken);
    }
    return super.write(input, encoding as BufferEncoding, done as () => void);
  }

  override _write(input: unknown, encoding: BufferEncoding, done: () => void): void {
    if (input !== taken && this.#canWait(input)) {
      if (this.#unparsing.write(input)) return done();
      input = taken;
    }
    // Transform's own method, which costs a closure, is needed only to wait for the readable side.
    if (this.#wasFull) super._write(input, encoding, done);
    else this._transform(input, encoding, done);
  }

  override _transform(input: unknown, _encoding: unknown, done: () => void): void {
    if (this.#form === undefined && !this.#open(input)) return done();
    this.#done = done;
    if (input !== taken) this.#unparsing.write(input === nilRecord ? null : input);
    this.#pump();
  }

  override _flush(done: () => void): void {
    if (this.#form === undefined) this.#unparsing.open((this.#form = "xml"));
    this.#done = done;
    this.#ending = true;
    this.#unparsing.end();
    this.#pump();
  }

  override _read(size: number): void {
    const resume = this.#resume;
    this.#resume = undefined;
    super._read(size);
    resume?.();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#unparsing.abandon();
    done(error);
  }

  #canWait(input: unknown): boolean {
    return this.#form === "events" && !mayEndRecord(input) && !this.#unparsing.isFull;
  }

  #open(input: unknown): boolean {
    this.#form = formOf(input);
    if (this.#form === undefined) {
      this.#blank.push(input);
      return false;
    }
    const mark = this.#form === "events" ? (input as { byteOrderMark?: ByteOrderMark }).byteOrderMark : undefined;
    this.#unparsing.open(this.#form, mark);
    try {
      for (const text of this.#blank.splice(0)) for (this.#unparsing.write(text); this.#unparsing.step(););
    } catch (error) {
      this.destroy(error as Error);
    }
    return !this.destroyed;
  }

  #pump(result?: unknown): void {
    const unparsing = this.#unparsing;
    try {
      for (let more = !this.destroyed; more;) {
        more = unparsing.step(result);
        const hasRoom = !this.#isDue(more) || this.#give();
        if (this.destroyed) return unparsing.abandon();
        if (unparsing.awaited) {
          const fail = (error: Error): void => void this.destroy(unparsing.state.placed(error) as Error);
          return void unparsing.awaited.then((next) => this.#pump(next), fail);
        }
        if (more && !hasRoom && this.readableLength >= this.readableHighWaterMark) {
          return void (this.#resume = () => this.#pump());
        }
      }
    } catch (error) {
      return void this.destroy(error as Error);
    }
    const done = this.#done;
    this.#done = undefined;
    done?.();
  }

  /** A chunk for each field would cost more than unparsing it, so events give one for each occurrence. */
  #isDue(more: boolean): boolean {
    const { data, frame } = this.#unparsing.state;
    if (more || this.#ending || data.tape.position - this.#givenAt >= BATCH_BITS) return true;
    return this.#form !== "events" || frame !== this.#givenIn || frame === undefined;
  }

  #give(): boolean {
    const { state } = this.#unparsing;
    const bytes = this.#unparsing.take();
    this.#givenAt = state.data.tape.position;
    this.#givenIn = state.frame;
    if (bytes.length === 0) return true;
    const hasRoom = this.push(bytes);
    this.#wasFull = !hasRoom;
    return hasRoom;
  }
}
