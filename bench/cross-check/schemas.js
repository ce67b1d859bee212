// Compares us with Daffodil on generated schemas, and counts the differences by kind.
import { planOf } from "../../test/generator/index.js";
import { shrink } from "../../test/generator/shrink.js";
import { tdmlOf } from "../../test/generator/tdml.js";
import { fileOf } from "../support/cache.js";
import { startTable } from "../support/table.js";
import { differenceOn, summaryOf } from "./compare.js";
import { explain } from "./explain.js";
import { KINDS } from "./kinds/index.js";
import { SavedDaffodil } from "./processors.js";

/** With fewer schemas than this, the JVM's optimising compiler costs more time than it saves. */
const LONG_RUN = 3000;

/** The file of a small TDML case with the same difference. It expects what Daffodil gives, or else what we give. */
async function smallestCase({ generated, step, symptom }, daffodil) {
  const plan = await shrink(generated.plan, async (variant) => {
    const { kinds, unlisted } = await explain(variant, daffodil);
    return kinds.length === 0 && unlisted?.step === step && unlisted.symptom === symptom;
  });
  const { generated: smallest, sample, data, our, their } = await differenceOn(plan, daffodil);
  const output = their.output ?? our.output;
  const parts = data
    ? { data, infoset: String(output ?? sample.expected).replace(/<\?xml[^>]*>/, "") }
    : { data: output, infoset: sample?.given, unparses: true };
  return fileOf(`seed${plan.seed}`, tdmlOf(smallest, parts), ".tdml");
}

export async function checkSchemas({ schemas, seed: first, show }) {
  const daffodil = new SavedDaffodil({ quickStart: schemas < LONG_RUN });
  const counts = new Map(KINDS.map((kind) => [kind, 0]));
  let [agreed, unlistedCount] = [0, 0];
  for (let seed = first; seed < first + schemas; seed++) {
    const { kinds, unlisted } = await explain(planOf(seed, { ambiguous: seed % 2 === 0 }), daffodil);
    for (const kind of kinds) counts.set(kind, counts.get(kind) + 1);
    if (kinds.length === 0 && !unlisted) agreed++;
    if (unlisted) {
      // JSON's escapes keep the data's control characters off the terminal.
      console.log(`seed ${seed}: ${JSON.stringify(summaryOf(unlisted).slice(0, 200))}`);
      if (++unlistedCount <= show) console.log(`  ${await smallestCase(unlisted, daffodil)}`);
    }
    if ((seed - first + 1) % 500 === 0) console.error(`${seed - first + 1} schemas compared`);
  }
  await daffodil.close();
  const row = startTable("Outcome", "§", "Schemas");
  row("No difference", "", agreed);
  for (const [{ name, section }, count] of counts) row(name, section, count);
  row("A difference of no listed kind", "", unlistedCount);
  if (unlistedCount > 0) process.exitCode = 1;
}
