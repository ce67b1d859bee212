import type { InfosetForm } from "../../infoset/reader.js";
import type { ByteOrderMark } from "../../runtime/byte-order-mark.js";
import { ElementInfo, type Elements } from "../../runtime/elements.js";
import { bytesOf } from "../../values/bytes.js";
import { Conversion } from "../conversion.js";
import type { FormatDefinition } from "../definition.js";
import { nilRecord } from "../nil-record.js";
import { checkInfosetOption, elementsAt } from "../options.js";
import type { UnparserOptions } from "./options.js";
import { setUpUnparser, Unparsing } from "./unparsing.js";

/** Output that is less than this may wait for the end of a record, or for input that has already been written. */
const BATCH_BITS = 16 * 1024 * 8;

/** Stands for a malformed event that the reader has already had, so that the error comes in its turn. */
const taken = Symbol("taken");

/** White space, and the bytes of byte order marks and of wide encodings, which say nothing of the form. */
const neutral = new Set([0x00, 0x09, 0x0a, 0x0d, 0x20, 0xef, 0xbb, 0xbf, 0xfe, 0xff, 0xfeff]);

const isEvent = (input: unknown): boolean =>
  typeof input === "object" && input !== null && "type" in input && "element" in input;

/** Undefined for text that does not show it yet. */
function formOfText(text: string | Uint8Array): InfosetForm | undefined {
  for (let at = 0; at < text.length; at++) {
    const code = typeof text === "string" ? text.charCodeAt(at) : text[at];
    if (!neutral.has(code)) return code === 0x7b || code === 0x5b ? "json" : "xml";
  }
  return undefined;
}

/** A string that is written with an encoding, such as base64, stands for bytes. Undefined for what is not text. */
function textOf(input: unknown, encoding: BufferEncoding): string | Uint8Array | undefined {
  if (typeof input !== "string") return bytesOf(input);
  return /^(utf-?8|buffer)$/i.test(encoding) ? input : Buffer.from(input, encoding);
}

function mayEndRecord(event: unknown): boolean {
  const { type, element } = (event ?? {}) as { type?: unknown; element?: unknown };
  if (type !== "endElement") return false;
  return !(element instanceof ElementInfo) || element.row.isArray || element.parent === undefined;
}

/** Events, records, root objects or text in; bytes out. */
export class Unparser extends Conversion {
  readonly #unparsing: Unparsing;
  #form: InfosetForm | undefined;
  /** The text that came before the form was known. */
  readonly #blank: (string | Uint8Array)[] = [];
  /** What goes on with the write in hand once the readable side has room. */
  #resume: (() => void) | undefined;
  #ending = false;
  /** Whether the last chunk filled the readable side. */
  #wasFull = false;
  /** Whether it was full before the write in hand, which must then wait for room. */
  #isAhead = false;
  /** Where the unparser stood when output was last passed on. */
  #givenAt = 0;
  #givenIn: unknown;

  constructor(definition: FormatDefinition, elements: Elements, options: UnparserOptions) {
    const { infoset, records, highWaterMark = 2 ** 16 } = options;
    super({ writableObjectMode: !infoset, decodeStrings: false, readableHighWaterMark: highWaterMark });
    checkInfosetOption(infoset);
    if (records !== undefined) elementsAt(elements, "records", records);
    else if ((options.header ?? options.trailer) !== undefined)
      throw new RangeError("A header or trailer needs records");
    const setUp = setUpUnparser(definition, elements, options);
    this.#unparsing = new Unparsing(setUp, options, (error) => this.report("validationError", error));
    this.#unparsing.state.trace = this.emit.bind(this, "trace");
    this.#form = infoset ?? (records === undefined ? undefined : "objects");
    if (this.#form) this.#unparsing.open(this.#form);
    this.attach(options);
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
    if (this.#canWait(input) && encoding === undefined && done === undefined && input !== null && this.#isIdle) {
      return this.#unparsing.write(input) || super.write(taken);
    }
    return super.write(input, encoding, done);
  }

  protected override takeInput(given: unknown, encoding: BufferEncoding): void {
    let input = given;
    if (input !== taken && this.#canWait(input)) {
      if (this.#unparsing.write(input)) return this.finishInput();
      input = taken;
    }
    const text = this.#form === "events" || this.#form === "objects" ? undefined : textOf(input, encoding);
    if (this.#form === undefined && !this.#open(input, text)) return this.finishInput();
    if (input !== taken) this.#unparsing.write(text ?? (input === nilRecord ? null : input));
    this.#isAhead = this.#wasFull;
    this.#pump();
  }

  protected override takeEnd(): void {
    if (this.#form === undefined) this.#unparsing.open((this.#form = "xml"));
    this.#ending = true;
    this.#unparsing.end();
    this.#pump();
  }

  protected override abandon(): void {
    this.#unparsing.abandon();
    this.#warn();
  }

  override _read(): void {
    const resume = this.#resume;
    this.#resume = undefined;
    resume?.();
  }

  get #isIdle(): boolean {
    return this.writableLength === 0 && !this.writableEnded && !this.writableCorked && !this.destroyed;
  }

  #canWait(input: unknown): boolean {
    return this.#form === "events" && !mayEndRecord(input) && !this.#unparsing.isFull;
  }

  /** False if the input does not show the form yet. */
  #open(input: unknown, text: string | Uint8Array | undefined): boolean {
    if (text === undefined) this.#form = isEvent(input) ? "events" : "objects";
    else if ((this.#form = formOfText(text)) === undefined) {
      this.#blank.push(typeof text === "string" ? text : new Uint8Array(text));
      return false;
    }
    const mark = this.#form === "events" ? (input as { byteOrderMark?: ByteOrderMark }).byteOrderMark : undefined;
    this.#unparsing.open(this.#form, mark);
    for (const blank of this.#blank.splice(0)) for (this.#unparsing.write(blank); this.#unparsing.step(););
    return true;
  }

  get #isFull(): boolean {
    return this.#wasFull && this.readableLength >= this.readableHighWaterMark;
  }

  #pump(result?: unknown): void {
    const unparsing = this.#unparsing;
    try {
      for (let more = !this.destroyed; more;) {
        more = unparsing.step(result);
        const hasRoom = !this.#isDue(more) || this.#give(unparsing.take());
        if (this.destroyed) return unparsing.abandon();
        if (unparsing.awaited) {
          const fail = (error: unknown): void => this.#stop(unparsing.state.placed(error));
          return void unparsing.awaited.then((next) => this.#pump(next), fail);
        }
        if (more && !hasRoom && this.#isFull) return void (this.#resume = this.#pump.bind(this));
      }
      if (this.#ending) this.#warn();
    } catch (error) {
      return this.#stop(error);
    }
    if (this.#isAhead && this.#isFull && !this.writableEnded) this.#resume = this.finishInput.bind(this);
    else this.finishInput();
  }

  /** The output that precedes an error comes before it, wherever the chunks of the input end. */
  #stop(error: unknown): void {
    this.#unparsing.abandon();
    try {
      this.#give(this.#unparsing.takeRest());
    } catch (thrown) {
      return this.abort(thrown);
    }
    this.fail(error);
  }

  #warn(): void {
    for (const warning of this.#unparsing.state.warnings.take()) this.report("warning", warning);
  }

  /** A chunk for each field would cost more than unparsing it, so events give one for each occurrence. */
  #isDue(more: boolean): boolean {
    const { data, frame } = this.#unparsing.state;
    if (more || this.#ending || data.tape.position - this.#givenAt >= BATCH_BITS) return true;
    return this.#form !== "events" || frame !== this.#givenIn || frame === undefined;
  }

  #give(bytes: Uint8Array): boolean {
    const { state } = this.#unparsing;
    this.#givenAt = state.data.tape.position;
    this.#givenIn = state.frame;
    if (bytes.length === 0) return true;
    const hasRoom = this.push(bytes);
    this.#wasFull = !hasRoom;
    return hasRoom;
  }
}
