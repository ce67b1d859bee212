// Runs one large parse or unparse, given its name and size. Prints its CPU time in milliseconds and how it ended, as JSON.
import { LimitError } from "../../dist/index.js";
import { formatOf } from "../../test/diagnostics/formats.js";
import { CHUNK_SIZE, pump } from "../support/streams.js";
import { largeParses } from "./large-parses.js";
import { largeUnparses } from "./large-unparses.js";

/** The chunks share their bytes, so that the input takes no memory. */
function chunksOf(piece, count) {
  const length = Buffer.byteLength(piece);
  if (length === 0) return [];
  const each = Math.min(count, Math.ceil(CHUNK_SIZE / length));
  const chunk = Buffer.from(piece.repeat(each));
  return [...Array(Math.floor(count / each)).fill(chunk), chunk.subarray(0, (count % each) * length)];
}

const [name, size] = process.argv.slice(2);
const chosen = [...largeParses, ...largeUnparses].find((each) => each.name === name);
const { schema, data, options } = chosen;
const create = largeParses.includes(chosen) ? "createParser" : "createUnparser";
const chunks = data(Number(size)).flatMap(([piece, count]) => chunksOf(piece, count));
const format = await formatOf(schema(Number(size)), 'lengthKind="delimited" encoding="UTF-8"');
const before = process.cpuUsage();
let outcome = "result";
try {
  await pump(chunks, format[create](options), () => {});
} catch (error) {
  if (!(error instanceof LimitError)) throw error;
  outcome = "LimitError";
}
const { user, system } = process.cpuUsage(before);
console.log(JSON.stringify({ milliseconds: (user + system) / 1000, outcome }));
