// Numbers the inputs. A seed and a number decide all of one input, so any of them can be run again alone.
import { createHash } from "node:crypto";
import { Random } from "../../bench/support/random.js";
import { sources } from "./samples.js";
import { targets } from "./targets.js";

/** This many inputs in a row spoil the same sample of the corpus, which shares out the cost of compiling it. */
export const BATCH = 500;

const slots = targets.flatMap((target) => Array(target.share).fill(target));
const randomOf = (...key) => new Random(createHash("sha256").update(key.join()).digest().readInt32BE());

export const targetOf = (number) => slots[number % slots.length];

async function draw(source, random) {
  for (;;) {
    const sample = await source(random);
    if (sample) return sample;
  }
}

/** Gives a function that runs the input of a number. That gives `{ sample, outcome }`, and for a fault its `stack`. */
export function fuzzer({ seed, corpus, show = () => {} }) {
  const all = sources(corpus);
  const size = all.length > 1 ? BATCH : slots.length;
  let batch, sample, donor;
  return async (number) => {
    if (batch !== Math.floor(number / size)) {
      batch = Math.floor(number / size);
      const random = randomOf(seed, "batch", batch);
      [sample, donor] = [await draw(all[batch % all.length], random), await draw(all[0], random)];
    }
    try {
      return { sample: sample.name, outcome: await targetOf(number).run(sample, randomOf(seed, number), show, donor) };
    } catch (error) {
      return { sample: sample.name, outcome: "fault", stack: String(error?.stack ?? error) };
    }
  };
}
