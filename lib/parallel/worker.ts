// A worker thread. It parses its ranges in the order in which they came, but one whose results must wait holds up no other.
import { closeSync, openSync, readSync } from "node:fs";
import { createRequire } from "node:module";
import { finished } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { parentPort } from "node:worker_threads";
import type { compile } from "../compiler/compile.js";
import { loadPlugins } from "../compiler/plug-in-modules.js";
import { chunksOf } from "../files/data.js";
import { gunzipped } from "../files/gunzip.js";
import type { TableWriter } from "../infoset/tables/table-writer.js";
import type { Boundary } from "../runtime/parse/ranges/boundaries.js";
import type { Format } from "../streams/api.js";
import { internalsOf } from "../streams/internals.js";
import type { Parser } from "../streams/parse/parser.js";
import { seriesOption, type Series } from "../streams/parse/series.js";
import { rangeEndListener } from "../streams/split/range-data.js";
import { flattened } from "./errors.js";
import type { ParserSetUp, Piece, Reply, Request, SchemaSetUp } from "./messages.js";
import { Outbox } from "./outbox.js";

// The CommonJS build is one file, which loads in a fraction of the time that the modules take.
const engine: { compile: typeof compile } = createRequire(import.meta.url)("../commonjs/engine.js");
const outboxes = new Map<number, Outbox>();
const spareWriters: TableWriter[] = [];
let setUp: ParserSetUp;
let compiling: Promise<Format>;
/** Settles when the latest range is done, or has to wait. */
let nextTurn: Promise<unknown> = Promise.resolve();

const post = (reply: Reply): void => parentPort!.postMessage(reply);

const CHUNK_BYTES = 2 ** 17;

/** It reads on this thread, which would otherwise stand idle meanwhile. Between chunks it hears of requests. */
async function* chunksOfRange(file: string, start: number): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  const fd = openSync(file, "r");
  try {
    for (let at = start, count; (count = readSync(fd, buffer, 0, CHUNK_BYTES, at)) > 0; at += count) {
      yield buffer.subarray(0, count);
      await setImmediate();
    }
  } finally {
    closeSync(fd);
  }
}

/** A table's writer goes from piece to piece, since its buffers are large. */
function seriesFor({ firstRow }: Piece, outbox: Outbox): Series {
  const route = { firstRow, takeBatch: outbox.addBatch.bind(outbox) };
  const writer = spareWriters.pop();
  writer?.reopen(route);
  return { ...route, writer, takeText: outbox.addText.bind(outbox) };
}

function createParser(format: Format, { size, range }: Piece, series: Series, outbox: Outbox): Parser {
  internalsOf(format).expectData(size ?? 0);
  const options = { ...setUp.parser, range, [seriesOption]: { series, isLast: true } };
  const parser = format.createParser(options) as unknown as Parser;
  for (const event of ["validationError", "recoverableError", "reject", "warning", "trace"] as const)
    parser.on(event, (value) => outbox.addReport({ event, value }));
  if (!setUp.givesOutput) return parser.on("endElement", () => {});
  outbox.source = parser;
  return parser.on("data", outbox.addRecord.bind(outbox));
}

async function feed(parser: Parser, { file, range }: Piece, outbox: Outbox): Promise<void> {
  const chunks = range ? chunksOfRange(file, range.start) : chunksOf(file);
  for await (const chunk of setUp.decompress ? gunzipped(chunks) : chunks) {
    await new Promise((resolve) => parser.write(chunk, resolve));
    await outbox.room();
    if (outbox.isCancelled) parser.destroy();
    if (parser.destroyed) return;
    if (parser.isPastRange) break;
  }
  parser.end();
}

async function parse(piece: Piece, outbox: Outbox, turn: Promise<unknown> | undefined): Promise<void> {
  await turn;
  if (outbox.isCancelled) return;
  const series = seriesFor(piece, outbox);
  const parser = createParser(await compiling, piece, series, outbox);
  feed(parser, piece, outbox).catch((error: Error) => parser.destroy(error));
  await finished(parser as never);
  if (series.writer && "reopen" in series.writer) spareWriters.push(series.writer as TableWriter);
}

async function answer(id: number, piece: Piece): Promise<void> {
  const outbox = new Outbox((parcels) => post({ kind: "parcels", id, parcels }), piece.range !== undefined);
  outboxes.set(id, outbox);
  let reached: Boundary | undefined;
  const range = piece.range && { ...piece.range, [rangeEndListener]: (boundary: Boundary) => (reached = boundary) };
  const outcome = parse({ ...piece, range }, outbox, range && nextTurn).then(() => undefined, flattened);
  if (range) nextTurn = Promise.race([outcome, outbox.filled]);
  const error = await outcome;
  outboxes.delete(id);
  post({ kind: "done", id, parcels: outbox.close(), error, reached });
}

async function compileFormat({ schema, compile: options, plugins }: SchemaSetUp): Promise<Format> {
  return engine.compile(schema, { ...options, ...(await loadPlugins(plugins)) });
}

parentPort!.on("message", (request: Request) => {
  if (request.kind === "compile") {
    compiling = compileFormat(request.setUp);
    // Each piece reports the failure.
    compiling.catch(() => {});
  } else if (request.kind === "prepare") setUp = request.setUp;
  else if (request.kind === "parse") void answer(request.id, request.piece);
  else if (request.kind === "taken") outboxes.get(request.id)?.noteTaken();
  else outboxes.get(request.id)?.cancel();
});
