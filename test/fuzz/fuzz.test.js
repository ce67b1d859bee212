import t from "tap";
import { fuzzer, targetOf } from "./inputs.js";
import { targets } from "./targets.js";

t.test("spoilt examples end in a result or a DfdlError, at any chunk size", async (t) => {
  const run = fuzzer({ seed: 1 });
  const seen = new Set();
  for (let number = 0; number < 1200; number++) {
    const { outcome, stack } = await run(number);
    seen.add(`${targetOf(number).name}: ${outcome}`);
    if (stack) t.fail(stack, { replay: `node test/fuzz/run.js --from ${number} --count 1 --corpus none` });
  }
  const both = targets.flatMap(({ name }) => [`${name}: error`, `${name}: result`]);
  t.strictSame([...seen].sort(), both.sort(), "each target meets good input and bad");
});
