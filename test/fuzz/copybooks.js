// A spoilt copybook must be refused clearly, or else give a schema that compiles without a warning.
import { compile, copybookToSchema, DfdlError } from "../../dist/index.js";
import { cases } from "../copybook/cases.js";
import { spoilText } from "./mutations.js";

const donor = `${cases.map(({ copybook }) => copybook).join("\n")}
  88 A VALUE 'B' THRU "C". 66 D RENAMES E. 77 COPY REPLACING ==F== BY G INDEXED BY SYNC EJECT *> \t`;

const inColumns = (text) => text.replace(/^ *|(?<=\.) +/gm, "\n000100     ").replaceAll("PIC", "PI\n      -    C");

/** Gives the text of a schema, or undefined if the copybook or its options were refused. */
async function schemaFrom(text, options) {
  try {
    return (await copybookToSchema({ text }, options)).schema;
  } catch (error) {
    const isAboutOption = error instanceof RangeError && error.option !== undefined;
    if (isAboutOption || (error instanceof DfdlError && error.location.line > 0)) return undefined;
    throw error;
  }
}

export async function copybook(_, random, show) {
  const sample = random.pick(cases);
  const options = { ...random.pick(cases).options, ...sample.options };
  const text = spoilText(random.below(4) > 0 ? sample.copybook : inColumns(sample.copybook), random, donor);
  show(options, text);
  const schema = await schemaFrom(text, options);
  if (schema === undefined) return "error";
  const format = await compile({ text: schema });
  if (format.warnings.length > 0) throw new Error(format.warnings[0].message);
  for (const stream of [format.createParser(), format.createUnparser()]) stream.destroy();
  return "result";
}
