// What is fuzzed. A target makes one input and runs it. It gives "result" or "error", and throws on finding a fault.
import { finished } from "node:stream/promises";
import { inspect, isDeepStrictEqual } from "node:util";
import { compile, DfdlError } from "../../dist/index.js";
import { copybook } from "./copybooks.js";
import { grammarCase } from "./grammars.js";
import { spoilBytes, spoilObject, spoilSchema, spoilText, spoilValue } from "./mutations.js";

/** A spoilt count or length can ask for work up to a limit, so low limits keep each input quick. */
const limits = { emptyOccurrences: 2000, valueBytes: 2 ** 20, unparseBufferBytes: 2 ** 20, decompressedBytes: 2 ** 20 };

function expected(error) {
  if (error instanceof DfdlError) return error;
  throw error;
}

async function outcome(run) {
  try {
    await run();
    return "result";
  } catch (error) {
    expected(error);
    return "error";
  }
}

function cut(bytes, random) {
  const most = Math.max(random.pick([1, 3, 16, 200]), bytes.length >> 6);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length)
    chunks.push(bytes.subarray(at, at + random.between(1, most)));
  return chunks;
}

/** All that a stream gives for these chunks. What comes before an error may depend on when the error is found. */
async function drive(stream, chunks) {
  const [items, rejects] = [[], []];
  stream.on("data", (item) => items.push(item.element?.path ? { ...item, element: item.element.path } : item));
  stream.on("reject", ({ bytes, offset }) => rejects.push([offset, Buffer.from(bytes)]));
  for (const chunk of chunks) stream.write(chunk);
  const error = await finished(stream.end()).catch(expected);
  if (error)
    return {
      undecodable: /bytes that are not valid/.test(error.detail),
      error: [error.name, error.code, error.path, error.byteOffset, error.infosetLine],
    };
  return { output: stream.readableObjectMode ? items : Buffer.concat(items), rejects };
}

async function wholeAndCut(create, bytes, random) {
  const whole = await drive(create(), [bytes]);
  const pieces = await drive(create(), cut(bytes, random));
  // Bytes of an infoset that cannot be decoded may be met before an earlier fault in the same chunk.
  if (!isDeepStrictEqual(whole, pieces) && !(whole.undecodable && pieces.error)) {
    const shown = (result) => inspect(result, { breakLength: Infinity, depth: 4 }).slice(0, 400);
    throw new Error(`the result depends on the chunks\nwhole: ${shown(whole)}\ncut:   ${shown(pieces)}`);
  }
  return whole.error ? "error" : "result";
}

function firstArray(element) {
  return element.row.hidden
    ? undefined
    : element.row.isArray
      ? element
      : element.children.map(firstArray).find(Boolean);
}

function data({ format, data: good, variables }, random, show) {
  const bytes = spoilBytes(good, random);
  const records = (firstArray(format.root) ?? format.root).path;
  const forms = [{}, { infoset: "xml" }, { infoset: "json" }, { infoset: "ndjson", records }, { records }];
  const extras = [{ validate: true }, { positions: true }, { repeat: true }, { select: [records] }];
  const form = random.pick([...forms, ...extras, undefined, undefined]);
  show(form, bytes.toString("hex"));
  if (form === undefined) return outcome(() => format.parse(bytes, { variables, limits }));
  return wholeAndCut(() => format.createParser({ ...form, variables, limits }), bytes, random);
}

function recovery({ format, data: good, variables }, random, show) {
  const bytes = spoilBytes(good, random);
  const records = firstArray(format.root)?.path;
  const form = records ? { records, recover: records } : { repeat: true, recover: true };
  show(form, bytes.toString("hex"));
  const create = () => format.createParser({ ...form, variables, limits });
  try {
    create().destroy();
  } catch (error) {
    // An option that does not suit the format is refused before any input.
    if (!(error instanceof RangeError && /recover/.test(error.message))) expected(error);
    return "error";
  }
  return wholeAndCut(create, bytes, random);
}

async function infosetText(sample, random, show) {
  const { format, variables } = sample;
  const infoset = random.pick(["xml", "json"]);
  sample[infoset] ??= (await drive(format.createParser({ infoset, variables }), [sample.data])).output;
  const spoil = random.pick([spoilValue, spoilValue, spoilText, undefined]);
  const bytes = spoil ? Buffer.from(spoil(String(sample[infoset]), random)) : spoilBytes(sample[infoset], random);
  show(String(bytes));
  const create = () => format.createUnparser({ infoset, variables, limits });
  if ((await outcome(() => create().destroy())) === "error") return "error";
  return wholeAndCut(create, bytes, random);
}

async function infosetObjects(sample, random, show) {
  const { format, variables } = sample;
  if (random.below(4) > 0) {
    const object = spoilObject(sample.object, random);
    show(object);
    return outcome(() => format.unparse(object, { variables, limits, validate: random.below(4) === 0 }));
  }
  sample.events ??= (await format.createParser({ variables }).end(sample.data).toArray()).map((event) => ({
    ...event,
    element: { name: event.element.name, namespace: event.element.namespace },
  }));
  // Node.js itself refuses to write null.
  const events = [spoilObject(sample.events, random)].flat().filter((event) => event !== null && event !== undefined);
  show(events);
  return outcome(async () => {
    const unparser = format.createUnparser({ variables, limits }).resume();
    for (const event of events) unparser.write(event);
    await finished(unparser.end());
  });
}

/** On through the compiler, and both generated programs. The result is a format that works in some direction. */
async function compiled(schema, { options, data, object, variables }) {
  const format = await compile(schema, options).catch(expected);
  if (format instanceof DfdlError) return "error";
  const parsed = await outcome(() => (object = format.parse(data, { variables, limits })));
  const unparsed = await outcome(() => format.unparse(object, { variables, limits }));
  return parsed === "result" ? parsed : unparsed;
}

function schema(sample, random, show, donor) {
  const text = spoilSchema(sample.schema.text, random, donor.schema.text);
  const lines = new Set(sample.schema.text.split("\n"));
  show(...text.split("\n").filter((line) => !lines.has(line)));
  return compiled({ ...sample.schema, text }, sample);
}

function grammars(_, random, show) {
  const made = grammarCase(random);
  show(made.text);
  return compiled({ text: made.schema }, made);
}

/** Each with its share of every hundred inputs. A schema costs many times what data does. */
export const targets = [
  { name: "data", share: 54, run: data },
  { name: "recovery", share: 10, run: recovery },
  { name: "infoset text", share: 16, run: infosetText },
  { name: "infoset objects", share: 12, run: infosetObjects },
  { name: "schema", share: 2, run: schema },
  { name: "grammars", share: 3, run: grammars },
  { name: "copybook", share: 3, run: copybook },
];
