// Writes stored/vN for the current MODULE_VERSION. The folder of a version that has been released is never changed.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { compileModule } from "../../dist/compiler/compile-module.js";
import { MODULE_VERSION } from "../../dist/streams/stored.js";
import { inCheckout } from "../support/project.js";
import { contract } from "./contract.js";
import { samples } from "./samples.js";

const folder = inCheckout(`test/modules/stored/v${MODULE_VERSION}`);
if (existsSync(folder)) throw new Error(`Version ${MODULE_VERSION} is already stored: raise MODULE_VERSION first.`);

mkdirSync(folder, { recursive: true });
for (const [name, { schema }] of Object.entries(samples)) {
  writeFileSync(`${folder}/${name}.js`, (await compileModule(schema)).code);
}
writeFileSync(`${folder}/contract.json`, `${JSON.stringify(contract, null, 1)}\n`);
