// Our own processor on generated schemas.
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { compile } from "../../dist/index.js";
import { chunksOf } from "../support/streams.js";
import { generate, planOf } from "./index.js";
import { linesOf } from "./infosets.js";

const through = (chunks, transform) => buffer(Readable.from(chunks).pipe(transform));

export const unparseXml = (format, xml) => through([Buffer.from(xml)], format.createUnparser({ infoset: "xml" }));

export const parseToXml = (format, data, chunkSize = data.length) =>
  through(chunksOf(data, chunkSize), format.createParser({ infoset: "xml" }));

/** What `generate` gives for a seed, with the compiled `format`, and the `data` of each sample. */
export async function compiledCase(seed) {
  const generated = generate(planOf(seed));
  const format = await compile({ text: generated.text });
  for (const sample of generated.samples) sample.data = await unparseXml(format, sample.given);
  return { ...generated, format };
}

/** The first place where two lists of lines differ, as the two lines, or undefined. */
export function firstDifference(left, right) {
  const at = [...left, undefined].findIndex((line, index) => line !== right[index]);
  return at < 0 ? undefined : [left[at] ?? "the end", right[at] ?? "the end"];
}

/** How a plan fails to read back what it wrote in its `dialect`, as `{step, message, sample?, data?}`, or undefined. */
export async function roundTripFailure(plan) {
  const { text, samples, types, ambiguous } = generate(plan);
  let progress = { step: "compile" };
  try {
    const format = await compile({ text }, { dialect: plan.dialect });
    for (const sample of samples) {
      progress = { step: "unparse", sample };
      const data = await unparseXml(format, sample.given);
      if (ambiguous) continue;
      progress = { step: "parse", sample, data };
      const read = await parseToXml(format, data, [data.length, 1, 7][sample.number]);
      const lines = firstDifference(linesOf(read, types), linesOf(sample.expected, types));
      if (lines) return { ...progress, step: "compare", message: `read ${lines[0]} in place of ${lines[1]}` };
    }
  } catch (error) {
    return { ...progress, message: error.message };
  }
}
