// `format.split`: runs a parser that gives no output over the data, and cuts it at the boundaries that it passes.
import { openDataFile } from "#data-files";
import type { Elements } from "../../runtime/elements.js";
import { Parsing } from "../../runtime/parse/parsing.js";
import type { Boundary, Start } from "../../runtime/parse/ranges/boundaries.js";
import { BoundaryFinder, cannotSplit, type FinderSettings } from "../../runtime/parse/ranges/finder.js";
import { bytesOf } from "../../values/bytes.js";
import { hexFromBytes } from "../../values/hex.js";
import type { FormatDefinition } from "../definition.js";
import { rangeFrom, rangeSettings, splitElement, type Range } from "./range.js";
import { isOver, searchIn, searchSetUp, type SearchOptions, type SearchSetUp } from "./search.js";

/** Those that it shares with a parser must be the same as the parsers of its ranges get. */
export interface SplitOptions extends SearchOptions {
  /** The bytes that a range should hold. It takes whole records until it has them. By default 64 MiB. */
  readonly splitSize?: number;
  /** The bytes that a stream will give. With it, the stream is read only as far as is needed. */
  readonly dataSize?: number;
}

/** A path, a file URL, bytes, or a stream of bytes. */
export type SplitSource = string | URL | ArrayBufferView | ArrayBufferLike | AsyncIterable<Uint8Array>;

/** Each range carries the header, so it must be small. */
const MOST_HEADER_BYTES = 2 ** 20;
/** The header is given in small pieces, to learn how little of it will do. */
const HEADER_PIECE = 256;

interface Data {
  readonly chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  readonly size: number | undefined;
}

async function dataOf(source: SplitSource, size: number | undefined, start: number): Promise<Data> {
  if (typeof source === "string" || source instanceof URL) return openDataFile(source, start);
  const bytes = bytesOf(source);
  if (bytes) return { chunks: [bytes], size: bytes.length };
  if (Symbol.asyncIterator in Object(source)) return { chunks: source as AsyncIterable<Uint8Array>, size };
  throw new TypeError("The data to split must be a path, a file URL, bytes or a stream of bytes");
}

/** A search through all the data, which also notes its header. */
class Search {
  readonly finder: BoundaryFinder;
  private readonly parsing: Parsing;
  private readonly header: string[] = [];
  private headerSize = 0;
  /** The next piece of the header. It waits until it is full, so that the header does not depend on the chunks. */
  private readonly piece: number[] = [];

  constructor({ program, settings }: SearchSetUp, wanted: FinderSettings, from: Start | undefined) {
    this.parsing = new Parsing(program, settings);
    this.finder = this.parsing.state.boundaries = new BoundaryFinder(this.parsing.state, wanted, from);
    if (!from) return;
    this.header.push(hexFromBytes(from.header));
    searchIn(this.parsing, new Uint8Array(0));
  }

  get isOver(): boolean {
    return isOver(this.parsing);
  }

  get headerInHex(): string {
    if (this.header.length > 1) this.header.splice(0, Infinity, this.header.join(""));
    return this.header[0];
  }

  write(chunk: Uint8Array): void {
    let at = 0;
    while (at < chunk.length && !this.finder.hasEntered && !this.isOver) {
      const part = chunk.subarray(at, at + HEADER_PIECE - this.piece.length);
      this.piece.push(...part);
      at += part.length;
      if (this.piece.length === HEADER_PIECE) this.runPiece();
    }
    if (this.finder.hasEntered && !this.isOver) searchIn(this.parsing, chunk.subarray(at));
  }

  /** If the parser has to see the end before it comes to the array, no header will take it there. */
  end(): void {
    if (this.piece.length > 0) this.runPiece();
    if (!this.finder.hasEntered) return;
    this.parsing.end();
    searchIn(this.parsing, new Uint8Array(0));
  }

  private runPiece(): void {
    if (this.headerSize >= MOST_HEADER_BYTES)
      throw cannotSplit(`more than ${MOST_HEADER_BYTES} bytes come before the first record`);
    const piece = Uint8Array.from(this.piece.splice(0));
    this.header.push(hexFromBytes(piece));
    this.headerSize += piece.length;
    searchIn(this.parsing, piece);
  }
}

/** What only parsing on threads asks for. Errors in text then give their lines, whatever reading that takes. */
export interface JobSettings extends Pick<FinderSettings, "sizeAt"> {
  /** For a file: a range of it, at whose start to begin. */
  readonly from: Range | undefined;
}

/** Gives each range as soon as it is known. */
export async function* rangesOf(
  definition: FormatDefinition,
  elements: Elements,
  source: SplitSource,
  options: SplitOptions,
  job?: JobSettings,
): AsyncGenerator<Range> {
  const { splitSize = 2 ** 26, signal } = options;
  if (!(Number.isSafeInteger(splitSize) && splitSize > 0))
    throw new RangeError("The option splitSize must be a whole number of bytes, above 0");
  const array = splitElement(elements, options.records, options.repeat);
  const { id, path } = array;
  const start = job?.from && rangeSettings(job.from, array).from;
  let from: Boundary | undefined = start?.boundary;
  let seen = from?.offset ?? 0;
  const { chunks, size: dataSize } = await dataOf(source, options.dataSize, seen);
  const setUp = searchSetUp(definition, elements, options, { id, finds: true });
  const sizeAt = job?.sizeAt ?? (() => splitSize);
  const search = new Search(setUp, { sizeAt, dataSize, countsLines: job !== undefined }, start);
  function* rangesWithin(size: number): Generator<Range> {
    for (const to of search.finder.take(size)) {
      yield { ...rangeFrom(from, search.headerInHex), end: to.offset, path, isLast: false };
      from = to;
    }
  }
  for await (const chunk of chunks) {
    signal?.throwIfAborted();
    if (!(chunk instanceof Uint8Array)) throw new TypeError("The stream to split must give bytes");
    seen += chunk.length;
    search.write(chunk);
    yield* rangesWithin(dataSize ?? seen);
    if (search.isOver && dataSize !== undefined) break;
  }
  const end = dataSize ?? seen;
  if (seen > end || (seen < end && !search.isOver)) throw new RangeError(`The data has ${seen} bytes, not ${end}`);
  search.end();
  yield* rangesWithin(end);
  yield { ...rangeFrom(from, search.headerInHex), end, path, isLast: true };
}

export async function split(...args: Parameters<typeof rangesOf>): Promise<Range[]> {
  const ranges: Range[] = [];
  for await (const range of rangesOf(...args)) ranges.push(range);
  return ranges;
}
