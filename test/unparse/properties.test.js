// For a longer search, set the environment variables RUNS and SEED.
import assert from "node:assert/strict";
import fc from "fast-check";
import t from "tap";
import { bytesThrough, formatOf, through } from "./formats.js";
import { annotations, definitions, schemas } from "./generated.js";

function chunksOf(bytes, sizes) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
    chunks.push(bytes.subarray(at, at + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

function withoutComputed(value) {
  if (value instanceof Uint8Array) return [...value];
  if (Array.isArray(value)) return value.map(withoutComputed);
  if (typeof value !== "object") return value;
  const given = Object.entries(value).filter(([key, member]) => !/^(len|tag)/.test(key) && member?.length !== 0);
  return Object.fromEntries(given.map(([key, member]) => [key, withoutComputed(member)]));
}

const cases = schemas.chain(({ values, ...schema }) =>
  fc.record({
    schema: fc.constant(schema),
    samples: fc.array(values, { minLength: 3, maxLength: 3 }),
    sizes: fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 }),
  }),
);

t.test("what is unparsed parses to the same values, in any form and however it is cut", async (t) => {
  let checked = 0;
  const property = fc.asyncProperty(cases, async ({ schema, samples, sizes }) => {
    const format = await formatOf(schema.group, { defaults: schema.defaults, annotations, definitions });
    for (const r of samples) {
      const unparser = format.createUnparser();
      const bytes = await bytesThrough(unparser, [{ r }]);
      const parsed = (options) =>
        through(format.createParser({ ...options, bitLength: unparser.bitLength }), chunksOf(bytes, sizes));
      assert.deepEqual(withoutComputed(await parsed({ records: "/r" })), [withoutComputed(r)]);
      assert.deepEqual(await bytesThrough(format.createUnparser(), await parsed({})), bytes);
      for (const infoset of ["xml", "json"]) {
        const text = Buffer.concat(await parsed({ infoset }));
        assert.deepEqual(await bytesThrough(format.createUnparser(), chunksOf(text, sizes)), bytes);
      }
      checked++;
    }
  });
  const numRuns = Number(process.env.RUNS ?? 30);
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 240),
    numRuns,
    endOnFailure: true,
    includeErrorInReport: true,
  });
  t.equal(checked, numRuns * 3);
});
