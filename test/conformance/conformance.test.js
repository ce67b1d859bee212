// Runs every TDML file of this folder, with the input whole and a byte at a time.
import { readdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import t from "tap";
import { Runner } from "../../dist/tdml/runner.js";

const folder = fileURLToPath(new URL(".", import.meta.url));

for (const file of readdirSync(folder).filter((name) => name.endsWith(".tdml"))) {
  for (const chunkSize of [undefined, 1]) {
    await t.test(`${file}, ${chunkSize ? "a byte at a time" : "whole"}`, async (t) => {
      const runner = new Runner(path.join(folder, file), t.testdir(), { chunkSize });
      const failures = {};
      for (const testCase of runner.suite.cases) {
        const reason = await runner.run(testCase);
        if (reason !== undefined) failures[testCase.name] = reason;
      }
      t.not(runner.suite.cases.length, 0, "it has cases");
      t.strictSame(failures, {});
    });
  }
}
