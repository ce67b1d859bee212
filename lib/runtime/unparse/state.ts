// What a generated unparser works on, as `u`.
import { LimitError, quote, SchemaDefinitionError, UnparseError, ValidationError } from "../../diagnostics/errors.js";
import type { ErrorPlace, SourceLocation } from "../../diagnostics/errors.js";
import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import type { Limits } from "../../diagnostics/limits.js";
import type { Value } from "../../values/types.js";
import { markBytes, marksOf, type ByteOrderMark, type MarkedEncoding } from "../byte-order-mark.js";
import type { ElementInfo, Elements } from "../elements.js";
import { fatal } from "../errors.js";
import { START } from "../event-kinds.js";
import type { InfosetQueue } from "../infoset-queue.js";
import type { Layer } from "../layers/index.js";
import type { Blob, BlobReader } from "./blobs.js";
import { BufferFault } from "./holes.js";
import { Item } from "./kept.js";
import { LayerWriter, type LayerInstances } from "./layer-writer.js";
import { Leaves } from "./leaves.js";
import { missingBranch, missingElement, unexpectedElement } from "./mismatches.js";
import { Output } from "./output.js";
import type { Place } from "./scheduler.js";
import type { Sites } from "./sites.js";
import { ValueWarnings } from "./value-warnings.js";

export interface UnparseSettings {
  readonly elements: Elements;
  readonly limits: Limits;
  /** The user's values, by index, which take the place of defaults. */
  readonly variables: readonly (Value | undefined)[];
  readonly readBlob: BlobReader;
  onInvalid(error: ValidationError): void;
}

export class UnparseState extends Leaves {
  /** False to pass over the checks of a program that has them. */
  validating = true;
  readonly warnings: ValueWarnings = new ValueWarnings(() => this.describe(this.place));
  readonly limits: Limits;
  readonly data: Output;
  private readonly layers: LayerWriter[] = [];
  /** The defaults of the variables, by index. */
  readonly defaults: (Value | undefined)[];
  /** The current `Instance` of each variable that can change. */
  readonly instances: unknown[] = [];
  /** What has been made from variables, and the `epoch` in which each was. */
  readonly products: unknown[] = [];
  readonly epochs: number[] = [];
  /** To be set before the root's first entry is in the queue. */
  byteOrderMark: ByteOrderMark | undefined = undefined;
  littleEndianMark = false;
  /** Takes each message of dfdlx:trace. */
  trace: ((message: string) => void) | undefined = undefined;

  constructor(
    private readonly program: Sites,
    private readonly settings: UnparseSettings,
    infoset: InfosetQueue,
  ) {
    super(infoset);
    this.limits = settings.limits;
    this.data = new Output(this, settings.limits);
    this.defaults = [...settings.variables];
  }

  get line(): number | undefined {
    return this.infoset.seenLine ?? this.infoset.head.line;
  }

  occursIndex(): number {
    return this.place.frame!.index;
  }

  /** For a variable that nothing sets. */
  constant(index: number, name: string): Value {
    const value = this.defaults[index];
    if (value === undefined)
      throw new SchemaFault(`the variable ${name} has no value: it is not set, and has no default`);
    return value;
  }

  remember(index: number, product: unknown): unknown {
    this.epochs[index] = this.epoch;
    return (this.products[index] = product);
  }

  parseOnly(name: string): never {
    throw new SchemaFault(`${name} cannot be used when unparsing`);
  }

  /** GFD.207 §11.1 */
  writeByteOrderMark(encoding: MarkedEncoding | undefined): void {
    const mark = this.byteOrderMark;
    if (mark === undefined) return;
    if (encoding === undefined || !marksOf(encoding).includes(mark)) {
      throw new ProcessingFault(
        `the encoding of the root element does not allow the byte order mark ${quote(String(mark))}`,
      );
    }
    for (const byte of markBytes[mark]) this.data.tape.byte(byte);
    this.littleEndianMark = mark.endsWith("LE");
  }

  openLayer(outer: Output, layer: Layer, variables: LayerInstances): Output {
    const writer = new LayerWriter(outer, layer, variables, this.settings.limits);
    this.layers.push(writer);
    return writer.inner;
  }

  closeLayer(): void {
    this.layers.pop()!.close();
  }

  openBlob(uri: string): Blob {
    return this.settings.readBlob(uri);
  }

  /** The output that can leave. */
  take(last: boolean): Uint8Array {
    for (let i = this.layers.length - 1; i >= 0; i--) this.layers[i].flush();
    this.data.suppression.firm();
    this.settle();
    if (last) this.checkFinished();
    return this.data.take(last);
  }

  /** Passes the start of a complex element, which need not be in the infoset. */
  enter(present: boolean): void {
    const queue = this.infoset;
    if (!present) return queue.interposeEnd();
    if (queue.head.kind === START) return queue.shift();
    const value = queue.head.givenValue;
    if (value === null) this.refuse("INFOSET_SHAPE", "the element is nilled, but is not nillable");
    if (typeof value !== "string" || /[^ \t\r\n]/.test(value)) {
      const found = typeof value === "object" ? "an object as the value" : `the value ${quote(String(value))}`;
      this.refuse("INFOSET_SHAPE", `expected child elements, but found ${found}`);
    }
    queue.becomeEnd();
  }

  /** The site's element is required, and the head of the queue is something else. */
  missing(): never {
    this.refuse("MISSING_ELEMENT", missingElement(this.elementAt(this), this.infoset.head));
  }

  noBranch(names: readonly string[]): never {
    this.refuse("MISSING_ELEMENT", missingBranch(names, this.infoset.head));
  }

  /** The site's element should end here. */
  unexpected(): never {
    this.refuse("UNEXPECTED_ELEMENT", unexpectedElement(this.elementAt(this), this.infoset.head));
  }

  refuse(code: string, detail: string): never {
    throw new UnparseError(code, detail, this.describe(this.place));
  }

  /** Reports a violation, if there is one. */
  invalid(violation: string | undefined): void {
    if (violation === undefined || !this.validating) return;
    this.settings.onInvalid(new ValidationError("INVALID", violation, this.describe(this.place)));
  }

  /** Gives a fault its place. */
  placed(error: unknown): unknown {
    if (error instanceof BufferFault) {
      const { unparseBufferBytes } = this.settings.limits;
      const awaited = error.waiting?.awaited?.describe() ?? "later data";
      const detail = `more output than the limit unparseBufferBytes (${unparseBufferBytes}) is held to wait for ${awaited}`;
      return new LimitError(detail, this.describe(error.waiting ?? this.place));
    }
    const place = this.describe(this.place);
    return error instanceof ProcessingFault ? new UnparseError("BAD_VALUE", error.message, place) : fatal(error, place);
  }

  /** All that still waits when a message ends does so for ever. */
  checkFinished(): void {
    this.data.suppression.firm();
    this.settle();
    const chain = this.stalled();
    if (chain.length === 0) return;
    const last = chain.at(-1)!;
    if (last.awaited instanceof Item && last.awaited.provider === undefined) {
      const detail = `an expression needs ${last.awaited.describe()}, which the infoset leaves out`;
      throw new UnparseError("MISSING_ELEMENT", detail, this.describe(last));
    }
    const start = chain.indexOf(last.awaited!.provider!);
    const links = chain
      .slice(Math.max(start, 0))
      .map((task) => `${this.describe(task).path} waits for ${task.awaited!.describe()}`);
    const detail =
      start < 0 ? `${links.join("; ")}, which is never set` : `the definition is circular: ${links.join("; ")}`;
    const { location, infosetLine } = this.describe(chain[Math.max(start, 0)]);
    throw new SchemaDefinitionError(detail, { location, infosetLine });
  }

  private elementAt({ site, base }: Place): ElementInfo {
    return this.settings.elements.get(base + this.program.sites[site][2]);
  }

  private describe(place: Place): ErrorPlace {
    const [file, line] = this.program.sites[place.site];
    const location: SourceLocation = { file: this.program.files[file], line };
    const indexes = new Map<number, number>();
    for (let { frame } = place; frame !== undefined; frame = frame.outer) indexes.set(frame.id, frame.index);
    let path = "";
    for (let element: ElementInfo | undefined = this.elementAt(place); element; element = element.parent) {
      const index = element.row.isArray ? indexes.get(element.id) : undefined;
      path = `/${element.name}${index === undefined ? "" : `[${index}]`}${path}`;
    }
    return { location, path, infosetLine: place.line };
  }
}
