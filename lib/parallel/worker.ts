// A worker thread. It parses all its pieces by turns, so that one whose results must wait holds up no other.
import { createRequire } from "node:module";
import { finished } from "node:stream/promises";
import { parentPort } from "node:worker_threads";
import type { compile } from "../compiler/compile.js";
import { loadPlugins } from "../compiler/plug-in-modules.js";
import { chunksOf } from "../files/data.js";
import { gunzipped } from "../files/gunzip.js";
import type { Format } from "../streams/api.js";
import type { Parser } from "../streams/parse/parser.js";
import { seriesOption } from "../streams/parse/series.js";
import { flattened } from "./errors.js";
import type { Piece, Reply, Request, WorkerSetUp } from "./messages.js";
import { Outbox } from "./outbox.js";

// The CommonJS build is one file, which loads in a fraction of the time that the modules take.
const engine: { compile: typeof compile } = createRequire(import.meta.url)("../commonjs/index.js");
const outboxes = new Map<number, Outbox>();
let setUp: WorkerSetUp;
let compiling: Promise<Format>;

const post = (reply: Reply, transfer?: ArrayBuffer[]): void => parentPort!.postMessage(reply, transfer);

function createParser(format: Format, { range, firstRow }: Piece, outbox: Outbox): Parser {
  const series = { firstRow, takeBatch: outbox.addBatch.bind(outbox) };
  const options = { ...setUp.parser, range, [seriesOption]: { series, isLast: true } };
  const parser = format.createParser(options) as unknown as Parser;
  for (const event of ["validationError", "recoverableError", "reject", "warning", "trace"] as const)
    parser.on(event, (value) => outbox.addReport({ event, value }));
  if (!setUp.givesOutput) return parser.on("endElement", () => {});
  const add = setUp.parser.infoset ? outbox.addBytes.bind(outbox) : outbox.addRecord.bind(outbox);
  return parser.on("data", (item) => {
    add(item);
    if (!outbox.isFull || parser.isPaused()) return;
    parser.pause();
    void outbox.room().then(() => parser.resume());
  });
}

async function feed(parser: Parser, { file, range }: Piece, outbox: Outbox): Promise<void> {
  const chunks = chunksOf(file, range?.start);
  for await (const chunk of setUp.decompress ? gunzipped(chunks) : chunks) {
    await new Promise((resolve) => parser.write(chunk, resolve));
    await outbox.room();
    if (outbox.isCancelled) parser.destroy();
    if (parser.destroyed) return;
    if (parser.isPastRange) break;
  }
  parser.end();
}

async function parse(piece: Piece, outbox: Outbox): Promise<void> {
  const parser = createParser(await compiling, piece, outbox);
  feed(parser, piece, outbox).catch((error: Error) => parser.destroy(error));
  await finished(parser as never);
}

async function answer(id: number, piece: Piece): Promise<void> {
  const outbox = new Outbox((parcel, transfer) => post({ kind: "parcel", id, parcel }, transfer));
  outboxes.set(id, outbox);
  const error = await parse(piece, outbox).then(() => undefined, flattened);
  outbox.send();
  outboxes.delete(id);
  post({ kind: "done", id, error });
}

async function compileFormat({ schema, compile: options, plugins }: WorkerSetUp): Promise<Format> {
  return engine.compile(schema, { ...options, ...(await loadPlugins(plugins)) });
}

parentPort!.on("message", (request: Request) => {
  if (request.kind === "setUp") {
    compiling = compileFormat((setUp = request.setUp));
    // Each piece reports the failure.
    compiling.catch(() => {});
  } else if (request.kind === "parse") void answer(request.id, request.piece);
  else if (request.kind === "taken") outboxes.get(request.id)?.noteTaken();
  else outboxes.get(request.id)?.cancel();
});
