// Compares the quick ways of the parser with its general one.
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import fc from "fast-check";
import { chunksOf, failure } from "./streams.js";

/** Each value with its path, each report, and then the error's message if there is one. */
export async function outcomeOf(format, data, size, options) {
  const seen = [];
  const report = (error) => seen.push(error.message);
  const parser = format.createParser({ report, warn: report, ...options });
  parser.on("value", (element, value) => seen.push(`${element.path}=${value}`));
  const error = await failure(pipeline(Readable.from(chunksOf(Buffer.from(data), size)), parser));
  return error ? [...seen, `${error.code}: ${error.message}`] : seen;
}

/** With the option `positions`, a parser has only generators, and tries every branch. */
export async function agreeWithGeneral(t, format, inputs, options) {
  const agrees = async (data, size) => {
    const general = await outcomeOf(format, data, 1e6, { ...options, positions: true });
    return JSON.stringify(await outcomeOf(format, data, size, options)) === JSON.stringify(general);
  };
  const sizes = fc.constantFrom(1, 2, 3, 5, 8, 13, 1e6);
  await fc.assert(fc.asyncProperty(inputs, sizes, agrees), { seed: 11, numRuns: 200 });
  t.pass("it agrees with the general way, however the data is cut");
}

export const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 16, size: "max" }).map((all) => all.join(""));
