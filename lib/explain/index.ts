// Parses a file with positions, and gathers a window of its rows and their bytes. Memory does not grow with the file.
import { open, type FileHandle } from "node:fs/promises";
import { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { DfdlError } from "../diagnostics/errors.js";
import type { Charset } from "../encodings/index.js";
import type { Element, Format, Parser, ParserOptions, Position, PositionedEvent } from "../index.js";
import { catchAllEvent, charsetIn } from "../streams/internals.js";
import { Rows, type Row } from "./rows.js";

export interface ExplainOptions extends Pick<ParserOptions, "variables" | "repeat" | "limits" | "byteOrderMark"> {
  /** The most rows to show. */
  readonly rows: number;
  /** The byte to show the rows around. */
  readonly offset?: number;
}

export interface Explanation {
  readonly file: string;
  readonly size: number;
  /** The elements that are open where the window starts, outermost first, and then the window. */
  readonly context: readonly Row[];
  readonly rows: readonly Row[];
  /** The rows left out. Those after an offset's window are not counted, as the parse stops there. */
  readonly before: number;
  readonly after: number | "unparsed";
  readonly offset: number | undefined;
  readonly error: DfdlError | undefined;
  /** Some of the file's lines of `LINE` bytes, by their index, in order. */
  readonly lines: ReadonlyMap<number, Uint8Array>;
  /** The encoding in which to show the bytes of an element as text. */
  charsetOf(element: Element): Charset | undefined;
}

export const LINE = 16;
/** The lines shown from the start of a long value, and after a failure. */
const MOST_LINES = 8;

async function readLines(
  handle: FileHandle,
  size: number,
  rows: readonly Row[],
  places: readonly number[],
): Promise<Map<number, Uint8Array>> {
  const wanted = new Set<number>();
  const lineOf = (bit: number): number => Math.floor(bit / 8 / LINE);
  const want = (start: number, end: number): void => {
    for (let line = lineOf(start); line <= lineOf(end) && line < lineOf(start) + MOST_LINES; line++) wanted.add(line);
    wanted.add(lineOf(end));
  };
  for (const { position } of rows)
    if (!position.layer) want(position.start, Math.max(position.start, position.end - 1));
  for (const bit of places) want(bit, bit + (MOST_LINES - 1) * LINE * 8);
  const lines = new Map<number, Uint8Array>();
  for (const line of [...wanted].filter((each) => each * LINE < size).sort((a, b) => a - b)) {
    const { buffer, bytesRead } = await handle.read(new Uint8Array(LINE), 0, LINE, line * LINE);
    lines.set(line, buffer.subarray(0, bytesRead));
  }
  return lines;
}

function parserFor(format: Format, { variables, repeat, limits, byteOrderMark }: ExplainOptions): Parser<unknown> {
  const blobs = { open: () => new Writable({ write: (_bytes, _encoding, done) => done() }) };
  return format.createParser({ variables, repeat, limits, byteOrderMark, blobs, positions: true });
}

/** Gives the error that ended the parse, if one did. */
async function collect(parser: Parser<unknown>, handle: FileHandle, rows: Rows): Promise<DfdlError | undefined> {
  const take = (event: PositionedEvent): void => {
    if (!rows.isFull) rows.take(event);
    if (rows.isFull) parser.destroy();
  };
  parser.on("startElement", (element, position) =>
    take({ type: "startElement", element, position: position as Position }),
  );
  parser.on("endElement", (element, position) => take({ type: "endElement", element, position: position as Position }));
  parser.on("value", (element, value, position) =>
    take({ type: "value", element, value, position: position as Position }),
  );
  parser.on("framing", (element, region, position) => take({ type: "framing", element, region, position }));
  parser.on(catchAllEvent, (notice) => rows.takeCatchAll(notice));
  let attempt: PositionedEvent[] = [];
  parser.on("attempt", (events) => (attempt = events));
  try {
    await pipeline(chunksOf(handle), parser);
  } catch (error) {
    if (rows.isFull) return undefined;
    if (!(error instanceof DfdlError)) throw error;
    rows.fail(attempt);
    return error;
  }
  return undefined;
}

/** A stream of the handle would close it on failing. */
async function* chunksOf(handle: FileHandle): AsyncGenerator<Buffer> {
  for (let at = 0; ;) {
    const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(2 ** 16), 0, 2 ** 16, at);
    if (bytesRead === 0) return;
    at += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

export async function explain(format: Format, file: string, options: ExplainOptions): Promise<Explanation> {
  const { offset } = options;
  const handle = await open(file);
  try {
    const { size } = await handle.stat();
    const all = new Rows(options.rows, offset === undefined ? undefined : offset * 8);
    const parser = parserFor(format, options);
    const error = await collect(parser, handle, all);
    const { rows, before, after } = all.window();
    const context: Row[] = [];
    for (let row = rows[0]?.parent; row; row = row.parent) context.unshift(row);
    const places = [error?.bitOffset ?? [], offset === undefined || error ? [] : offset * 8].flat();
    const lines = await readLines(handle, size, rows, places);
    return {
      file,
      size,
      context,
      rows,
      before,
      after: all.isFull && !error ? "unparsed" : after,
      offset,
      error,
      lines,
      charsetOf: (element) => charsetIn(parser, element),
    };
  } finally {
    await handle.close();
  }
}
