// We read back what we wrote, for generated schemas. A failure is shown as the smallest TDML case that still fails.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import t from "tap";
import { KINDS } from "../../bench/cross-check/kinds/index.js";
import { Runner } from "../../dist/tdml/runner.js";
import { generate, planOf } from "./index.js";
import { compiledCase, roundTripFailure } from "./round-trip.js";
import { shrink } from "./shrink.js";
import { tdmlOf } from "./tdml.js";

const [first, last] = (process.env.SEEDS ?? "1-60").split("-").map(Number);

async function smallestCase(plan, { step }) {
  const smallest = await shrink(plan, async (variant) => (await roundTripFailure(variant))?.step === step);
  const { message, sample, data } = await roundTripFailure(smallest);
  return `${message}\n${tdmlOf(generate(smallest), { infoset: data ? sample.expected : sample?.given, data, unparses: !data })}`;
}

// A long run takes minutes.
if (process.env.SEEDS) t.setTimeout(0);

t.test("an unambiguous schema reads back what it wrote", async (t) => {
  for (let seed = first; seed <= last; seed++) {
    const plan = { ...planOf(seed), dialect: seed % 4 === 0 ? "ibm" : "daffodil" };
    const failure = await roundTripFailure(plan);
    t.equal(failure && (await smallestCase(plan, failure)), undefined, `seed ${seed}`);
  }
});

t.test("a seed always gives the same case, and only a plan that may be ambiguous is", async (t) => {
  const seeds = Array.from({ length: 50 }, (_, index) => index + 1);
  t.strictSame(generate(planOf(7)).samples, generate(planOf(7)).samples);
  t.notOk(seeds.some((seed) => generate(planOf(seed)).ambiguous));
  t.ok(seeds.some((seed) => generate(planOf(seed, { ambiguous: true })).ambiguous));
});

t.test("shrinking leaves only what a failure needs", async (t) => {
  const fails = (plan) => generate(plan).text.includes('dfdl:separatorPosition="postfix"');
  const plan = Array.from({ length: 50 }, (_, index) => planOf(index + 1)).find(fails);
  const { components } = generate(await shrink(plan, fails)).content;
  t.strictSame(components.match(/(?<=<xs:)\w+/g), ["element", "complexType", "sequence", "element"]);
});

t.test("a case runs as TDML", async (t) => {
  const generated = await compiledCase(3);
  const [{ expected, data }] = generated.samples;
  const folder = t.testdir();
  const file = path.join(folder, "case.tdml");
  const outcomeWith = (data) => {
    writeFileSync(file, tdmlOf(generated, { infoset: expected, data }));
    const runner = new Runner(file, folder, {});
    return runner.run(runner.suite.cases[0]);
  };
  t.equal(await outcomeWith(data), undefined);
  t.type(await outcomeWith(data.subarray(0, 1)), "string");
});

t.test("the manual lists each kind of difference that the cross-check knows, with its section", async (t) => {
  const manual = readFileSync(new URL("../../docs/conformance.md", import.meta.url), "utf8");
  const unlisted = KINDS.filter(({ name, section }) => !manual.includes(`| ${name} | ${section} |`));
  t.strictSame(unlisted, []);
});
