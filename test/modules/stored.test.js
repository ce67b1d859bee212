// Users store modules. If this fails, see "Stored modules" in docs/architecture.md.
import { readFileSync } from "node:fs";
import t from "tap";
import { compile } from "../../dist/index.js";
import { openModule } from "../../dist/module-runtime.js";
import { MODULE_VERSION } from "../../dist/streams/stored.js";
import { inCheckout } from "../support/project.js";
import { contract, earlierContract } from "./contract.js";
import { samples } from "./samples.js";

const contractOf = (version) => JSON.parse(readFileSync(inCheckout(`test/modules/stored/v${version}/contract.json`)));

async function behaviour(format, data) {
  const xml = Buffer.concat(await format.createParser({ infoset: "xml", validate: true }).end(data).toArray());
  const infoset = format.parse(data);
  const cut = await format
    .createParser()
    .end(data.subarray(0, -1))
    .toArray()
    .catch((error) => error);
  const fromXml = Buffer.concat(await format.createUnparser().end(xml).toArray());
  return {
    xml: String(xml),
    infoset,
    bytes: format.unparse(infoset),
    fromXml,
    cut: [cut.code, cut.path, cut.byteOffset],
  };
}

for (let version = 1; version <= MODULE_VERSION; version++) {
  t.test(`the modules of version ${version} still run`, async (t) => {
    for (const [name, { schema, data }] of Object.entries(samples)) {
      const { default: stored } = await import(`./stored/v${version}/${name}.js`);
      t.strictSame(await behaviour(stored, data), await behaviour(await compile(schema), data), name);
    }
    const offered = version === MODULE_VERSION ? contract : [...contract, ...earlierContract];
    const gone = contractOf(version).filter((name) => !offered.includes(name));
    t.strictSame(gone, [], "nothing that they can name is gone");
  });
}

t.test("code that relies on more of the runtime has a version of its own", async (t) => {
  const recorded = contractOf(MODULE_VERSION);
  const added = contract.filter((name) => !recorded.includes(name));
  t.strictSame(added, [], "or earlier runtimes would accept it");
});

t.test("a module from a later release is refused", async (t) => {
  t.throws(() => openModule({ version: MODULE_VERSION + 1 }), { code: "MODULE_VERSION", message: /upgrade/ });
});
