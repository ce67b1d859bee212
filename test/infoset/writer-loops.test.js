// A writer's loop for the usual events must give the very bytes that its methods would.
import t from "tap";
import { documentOf, workloadNamed } from "../../bench/workloads/index.js";
import { compile } from "../../dist/index.js";
import { compiledCase } from "../generator/round-trip.js";
import { run } from "../tables/formats.js";

const [firstSeed, lastSeed] = (process.env.SEEDS ?? "1-20").split("-").map(Number);

/** With a listener, each event goes to the writer's methods. */
const withListener = (format) => ({ createParser: (options) => format.createParser(options).on("value", () => {}) });

/** The options under which the two ways differ. */
async function differences(format, data, { records, repeat }) {
  const texts = ["xml", "json", "ndjson"].flatMap((infoset) => [{ infoset }, { infoset, records }]);
  const others = [
    { infoset: "ndjson", records, bigNumbersAsStrings: true },
    { infoset: "csv", records },
  ];
  const differing = [];
  for (const options of [...texts, ...others]) {
    const [looped, plain] = await Promise.all(
      [format, withListener(format)].map((each) => run(each, data, { ...options, repeat })),
    );
    if (!looped.bytes.equals(plain.bytes) || looped.error?.message !== plain.error?.message) differing.push(options);
  }
  return differing;
}

for (const name of ["feed", "bits", "csv", "ebcdic", "tagged"]) {
  t.test(`${name}, with more output than the stage holds`, async (t) => {
    const workload = workloadNamed(name);
    const format = await compile(workload.schema, { root: workload.root });
    const data = documentOf(workload, 3e5);
    t.strictSame(await differences(format, data, workload), []);
    t.strictSame(await differences(format, data.subarray(0, 5001), workload), [], "and cut short");
  });
}

t.test("generated schemas", async (t) => {
  for (let seed = firstSeed; seed <= lastSeed; seed++) {
    const { format, samples } = await compiledCase(seed);
    const data = Buffer.concat(samples.map((sample) => sample.data));
    t.strictSame(await differences(format, data, { records: "/root", repeat: true }), [], `seed ${seed}`);
  }
});
