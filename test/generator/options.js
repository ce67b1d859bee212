// On data that parses, no option changes the result. Each check gives a description of what differs, or undefined.
import { isDeepStrictEqual } from "node:util";
import { compile } from "../../dist/index.js";
import { compile as throughModule } from "../modules/through-module.js";
import { chunksOf } from "../support/streams.js";
import { generate, planOf } from "./index.js";
import { unparseXml } from "./round-trip.js";

function outputOf(format, data, options, chunkSize = data.length) {
  const parser = format.createParser({ warn() {}, report() {}, ...options });
  for (const chunk of chunksOf(data, chunkSize)) parser.write(chunk);
  return parser.end().toArray();
}

const linesOf = (events) =>
  events.filter(({ type }) => type !== "framing").map(({ type, element, value }) => [type, element.path, value]);

const holds = (outer, inner) => `${inner}/`.startsWith(`${outer}/`);
const expect = (actual, wanted, what) => (isDeepStrictEqual(actual, wanted) ? undefined : what);

/** The objects at a path, from the whole one. */
function objectsAt(whole, path) {
  const step = (objects, name) => objects.flatMap((each) => (each?.[name] === undefined ? [] : [each[name]].flat()));
  return path.split("/").slice(1).reduce(step, [whole]);
}

/** Values and framing must cover each bit once, but for those of a last byte that is partly used. */
function uncovered(events, size) {
  const spans = events.filter(({ type, position }) => /value|framing/.test(type) && !position.layer);
  let at = 0;
  for (const { start, end } of spans.map(({ position }) => position).sort((a, b) => a.start - b.start)) {
    if (end === start) continue;
    if (start !== at) return `positions skip from bit ${at} to ${start}`;
    at = end;
  }
  return Math.ceil(at / 8) === size ? undefined : `positions end at bit ${at}`;
}

async function difference(format, module, data, plain, pick) {
  const lines = linesOf(plain);
  const same = async (of, options, chunkSize) =>
    expect(linesOf(await outputOf(of, data, options, chunkSize)), lines, JSON.stringify({ options, chunkSize }));
  const path = pick([...new Set(lines.map(([, each]) => each))]);
  const selected = lines.filter(([, each]) => holds(each, path) || holds(path, each));
  const records = objectsAt(format.parse(data, { warn() {}, report() {} }), path).filter((each) => each !== null);
  const checks = [
    () => same(format, {}, 1),
    () => same(format, { positions: true }, 3),
    async () => uncovered(await outputOf(format, data, { positions: true }), data.length),
    () => same(module, {}, 5),
    ...[format, module].flatMap((of) => [
      async () => expect(linesOf(await outputOf(of, data, { select: [path] })), selected, `select ${path}`),
      async () => {
        const given = await outputOf(of, data, { records: path });
        const notNilled = given.filter((each) => typeof each !== "symbol");
        return expect(notNilled, records, `records ${path}`);
      },
    ]),
    // Where nothing can be skipped safely, the option is refused.
    () => same(format, { recover: true, reject: () => lines.push("a reject") }).catch(unlessRefused),
  ];
  for (const check of checks) {
    const problem = await check().catch((error) => `${String(check).slice(0, 90)} with ${path}: ${error.message}`);
    if (problem) return problem;
  }
}

function unlessRefused(error) {
  if (!(error instanceof RangeError)) throw error;
}

/** The data, and variants of it that end otherwise. Those that still parse lean on failures and backtracking. */
const variantsOf = (data) => [data, data.subarray(0, -1), Buffer.concat([data, data.subarray(-1)])];

/** Gives how many inputs parsed, and the first difference among them. */
export async function compareOptions(plan) {
  const { text, samples } = generate(plan);
  const [format, module] = [await compile({ text }), await throughModule({ text })];
  let count = 0;
  for (const sample of samples) {
    const written = await unparseXml(format, sample.given).catch(() => undefined);
    for (const data of written ? variantsOf(written) : []) {
      const plain = await outputOf(format, data, {}).catch(() => undefined);
      if (!plain) continue;
      const pick = (items) => items[(plan.seed + 3 * count) % items.length];
      const problem = await difference(format, module, data, plain, pick);
      count++;
      if (problem) return { count, problem, data };
    }
  }
  return { count };
}

/** Every other one is ambiguous. */
export const optionsPlan = (seed) => planOf(seed, { ambiguous: seed % 2 === 0 });
