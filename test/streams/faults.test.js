// Cuts or fails the source, the sink and the rejects at every chunk. A run gives its whole output, or an error.
import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import t from "tap";
import { chunksOf, failure } from "../support/streams.js";
import { complex, element, sequence } from "../support/schemas.js";
import { formatOf, xmlOf } from "./formats.js";

// The data ends with a terminator, so that no part of it can pass for the whole.
const item = element("n", "int", 'minOccurs="0" maxOccurs="unbounded" initiator="#" terminator=";"');
const format = await formatOf(complex("r", 'terminator="!"', sequence(item)));
const records = "/r/n";
const inChunks = (text, size) => chunksOf(Buffer.from(text), size);
const data = inChunks("#1;#x;#22;#y;#333;!", 2);
const good = inChunks("#1;#22;#333;!", 2);
const events = await Readable.from(good).pipe(format.createParser()).toArray();

const runs = [
  { direction: "Parser", options: { records, recover: true }, inputs: data, expected: "122333", rejects: 2 },
  { direction: "Parser", options: { infoset: "json", recover: true }, inputs: data, rejects: 2 },
  { direction: "Parser", options: { infoset: "xml" }, inputs: good },
  ...[inChunks(xmlOf([1, 22, 333]), 5), inChunks('{"r":{"n":[1,22,333]}}', 3), events].map((inputs) => ({
    direction: "Unparser",
    options: {},
    inputs,
    expected: "#1;#22;#333;!",
  })),
];

const injected = new Error("injected");

/** Each runs `take` into `give`, which either return or throw. `take` gives null at the end. */
const platforms = {
  node(direction, options, take, give, closesQuietly) {
    const stop = (stream, error) => stream.destroy(closesQuietly ? undefined : error);
    const guarded = (work) =>
      function (...args) {
        setImmediate(() => {
          try {
            work.apply(this, args);
          } catch (error) {
            stop(this, error);
          }
        });
      };
    const source = new Readable({ objectMode: true, highWaterMark: 0, read: guarded(() => source.push(take())) });
    const sink = new Writable({
      objectMode: true,
      highWaterMark: 1,
      write: guarded((chunk, _, done) => done(void give(chunk))),
      final: guarded((done) => done(void give(""))),
    });
    return pipeline(source, format[`create${direction}`](options), sink);
  },
  web(direction, options, take, give) {
    const pull = (controller) => {
      const chunk = take();
      if (chunk === null) controller.close();
      else controller.enqueue(chunk);
    };
    const sink = new WritableStream({ write: give, close: () => give("") });
    return new ReadableStream({ pull }, { highWaterMark: 0 })
      .pipeThrough(format[`createWeb${direction}`](options))
      .pipeTo(sink);
  },
};

/** Runs with a fault at the use of its place that has the number `at`. */
async function run(platform, { direction, options, inputs }, fault, at) {
  const controller = new AbortController();
  const result = { output: "", rejects: 0, struck: false };
  let [uses, taken] = [0, 0];
  const strikes = (...faults) => faults.includes(fault) && uses++ === at && (result.struck = true);
  const take = () => {
    if (strikes("source fails", "source closes")) throw injected;
    if (strikes("signal")) controller.abort();
    return taken === inputs.length || strikes("source is cut") ? null : inputs[taken++];
  };
  const give = (chunk) => {
    if (strikes("sink fails", "sink closes")) throw injected;
    result.output += chunk instanceof Uint8Array ? Buffer.from(chunk) : chunk;
  };
  const reject = () => {
    if (strikes("rejects fail")) throw injected;
    result.rejects++;
  };
  const all = { ...options, highWaterMark: 1, signal: controller.signal, ...(options.recover && { reject }) };
  result.error = await failure(platforms[platform](direction, all, take, give, /closes/.test(fault)));
  return result;
}

const faults = [
  "source fails",
  "source closes",
  "source is cut",
  "sink fails",
  "sink closes",
  "rejects fail",
  "signal",
];

for (const platform of Object.keys(platforms)) {
  t.test(platform, async (t) => {
    for (const each of runs) {
      const name = `${each.direction} ${JSON.stringify(each.options)}`;
      const whole = await run(platform, each);
      t.has(whole, { output: each.expected ?? whole.output, rejects: each.rejects ?? 0, error: undefined }, name);
      for (const fault of faults.filter((fault) => each.rejects || fault !== "rejects fail")) {
        const wrong = [];
        let at = 0;
        for (let result; (result = await run(platform, each, fault, at)).struck; at++) {
          const isWhole = result.output === whole.output && fault === "sink closes";
          const isReported = /fail/.test(fault) ? result.error === injected : result.error instanceof Error || isWhole;
          if (!isReported || !whole.output.startsWith(result.output)) wrong.push({ at, ...result });
        }
        t.strictSame([wrong, at > 1], [[], true], `${name}: ${fault}, at each of ${at} places`);
      }
    }
  });
}
