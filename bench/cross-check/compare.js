// Finds where we and Daffodil first differ on a generated schema.
import { generate } from "../../test/generator/index.js";
import { linesOf } from "../../test/generator/infosets.js";
import { firstDifference } from "../../test/generator/round-trip.js";
import { ours } from "./processors.js";

/** Refusals agree whatever they say, unless ours is a crash. */
function symptomOf(our, their, linesOf) {
  if (our.error?.startsWith("crash: ")) return { symptom: "we crash", detail: our.error };
  if (our.error && their.error) return undefined;
  if (our.error) return { symptom: "we refuse", detail: our.error };
  if (their.error) return { symptom: "Daffodil refuses", detail: their.error };
  const lines = linesOf && firstDifference(linesOf(our.output), linesOf(their.output));
  return lines && { symptom: "outputs differ", detail: `we give ${lines[0]}, and Daffodil ${lines[1]}` };
}

export const summaryOf = ({ step, symptom, detail }) => `${step}: ${symptom}: ${detail}`;

const byteLines = (bytes) => Array.from(bytes, (byte, at) => `0x${byte.toString(16)} at byte ${at}`);

/**
 * Both compile the schema, unparse each sample, and parse the data. Gives undefined if they agree throughout, and
 * otherwise the `step`, `symptom` and `detail` of the first difference, with its `sample` and `our` and `their` results.
 */
export async function differenceOn(plan, daffodil) {
  const generated = generate(plan);
  const differs = (step, [our, their], linesOf, more) => {
    const found = symptomOf(our, their, linesOf);
    return found && { generated, step, ...found, our, their, ...more };
  };
  const formats = await Promise.all([ours.open(generated.text), daffodil.open(generated.text)]);
  // Every generated schema is valid, so it is no excuse that Daffodil refuses it too.
  if (formats[0].error) return differs("compile", [formats[0], {}]);
  if (formats[1].error) return differs("compile", formats);
  const both = (work, input) => Promise.all(formats.map((format) => format[work](input)));
  // Parsing comes first, so that it is compared even where Daffodil cannot unparse.
  let inUnparsing;
  for (const sample of generated.samples) {
    const written = await both("unparse", sample.given);
    inUnparsing ??= differs("unparse", written, byteLines, { sample });
    const data = written[0].output;
    if (!data) continue;
    const read = await both("parse", data);
    const infosetLines = (xml) => linesOf(xml, generated.types);
    // Where there is only one right infoset, we must give it, whatever Daffodil does.
    const expected = generated.ambiguous ? read[0] : { output: sample.expected };
    const inParsing =
      differs("read back", [read[0], expected], infosetLines, { sample, data }) ??
      differs("parse", read, infosetLines, { sample, data });
    if (inParsing) return inParsing;
  }
  return inUnparsing;
}
