// Checks that Daffodil gives the same infoset with the schemas of `dfdl copybook`.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { isDeepStrictEqual } from "node:util";
import { program } from "commander";
import { compile, copybookToSchema } from "../dist/index.js";
import { cases } from "../test/copybook/cases.js";
import { bytesOf } from "../test/copybook/support.js";
import { convertSet, folder as corpus, sets } from "../test/corpus/copybook-sets.js";
import { Daffodil } from "./daffodil/index.js";
import { startTable } from "./support/table.js";

/** What Daffodil 4.2 lacks, and how a schema that needs it shows. */
const lacking = {
  "IBM floating point": /ibm390Hex[^]*base="xs:(float|double)"/,
  "a list of nil values in binary data": /type="(packed|bcd)[^>]*"literalValue"/,
  "this code page": /encoding="IBM1047"/,
  "a zoned pattern that starts with V": /textNumberPattern="\+?V/,
  "zoned integers beyond 64 bits": /textNumberRep="zoned"[^>]*>\s*<xs:restriction base="xs:(nonNegativeI|i)nteger"/,
  "the length of an occurrence of an array": /dfdl:contentLength/,
  "a last line with no end": /documentFinalTerminatorCanBeMissing="yes"/,
};

async function* samples() {
  for (const { name, copybook, options, data } of cases) {
    const { schema } = await copybookToSchema({ text: copybook }, options);
    yield { name, schema, data: bytesOf(data, options?.encoding?.replace("ascii", "latin1")) };
  }
  for (const name of existsSync(corpus) ? Object.keys(sets) : [])
    yield { name, schema: (await convertSet(name)).schema, data: readFileSync(join(corpus, name, "data.bin")) };
}

/** Infosets are equal if they unparse to the same bytes, as no two values of a field have the same ones. */
async function differenceOf({ schema, data }, file, daffodil) {
  writeFileSync(file, schema);
  const { error: refusal } = await daffodil.load(file, "file");
  if (refusal) return `schema: ${refusal}`;
  const theirs = await daffodil.convert("xml", data);
  if (theirs.error) return `parsing: ${theirs.error}`;
  const format = await compile({ text: schema });
  const ours = await buffer(format.createParser({ infoset: "xml" }).end(data));
  const unparse = (xml) => buffer(format.createUnparser({ infoset: "xml" }).end(xml));
  const namesIn = (xml) => String(xml).match(/(?<=<)[^\s/?>]+/g);
  const written = await unparse(ours);
  const isSame =
    isDeepStrictEqual(namesIn(ours), namesIn(theirs.output)) && written.equals(await unparse(theirs.output));
  return isSame ? undefined : `infoset: ${String(theirs.output).slice(0, 300)}`;
}

const [wanted = ""] = program.argument("[name]", "only the samples whose name matches this pattern").parse().args;
const folder = mkdtempSync(join(tmpdir(), "copybooks-"));
const daffodil = new Daffodil(undefined, { quickStart: true });
const counts = { same: 0, lacking: 0, different: 0 };
try {
  for await (const sample of samples()) {
    if (!RegExp(wanted).test(sample.name)) continue;
    const difference = await differenceOf(sample, join(folder, "layout.dfdl.xsd"), daffodil).catch(String);
    const feature = Object.keys(lacking).find((name) => lacking[name].test(sample.schema));
    if (difference === undefined) counts.same++;
    else {
      counts[feature ? "lacking" : "different"]++;
      console.log(
        feature ? `${sample.name}: Daffodil lacks ${feature}` : `FAILED ${sample.name}: ${difference.slice(0, 400)}`,
      );
    }
  }
} finally {
  await daffodil.close();
  rmSync(folder, { recursive: true });
}
startTable("The same", "Need what Daffodil lacks", "Different")(...Object.values(counts));
if (counts.different > 0 || counts.same === 0) process.exitCode = 1;
