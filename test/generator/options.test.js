import t from "tap";
import { compareOptions, optionsPlan } from "./options.js";

t.test("select, records, positions, recover, chunks and a compiled module give the plain result", async (t) => {
  let inputs = 0;
  for (let seed = 1; seed <= 24; seed++) {
    const { count, problem } = await compareOptions(optionsPlan(seed));
    t.equal(problem, undefined, `seed ${seed}`);
    inputs += count;
  }
  t.ok(inputs > 50, "on enough data that parses");
});
