import { open } from "node:fs/promises";
import { InvalidArgumentError, Option, type Command } from "commander";
import type { CopybookOptions, RedefinesRule } from "../../copybook/api.js";
import { nilChoices, optionChoices } from "../../copybook/choices.js";
import type { Conversion } from "../../copybook/convert.js";
import type { DataSample } from "../../copybook/data-check.js";
import { cannot, DataError, isSystemError, tell, UsageError } from "../exit.js";
import { fileOr, namedOutput, refuseOverwriting, STDOUT } from "../files/names.js";
import { allowClosedPipe, withOutput } from "../files/output.js";
import { collect, positiveInteger } from "../options.js";

interface CopybookFlags extends Omit<CopybookOptions, "includePaths"> {
  readonly output?: string;
  readonly offsets?: boolean;
  readonly data?: string;
  readonly includePath?: string[];
}

/** How much of a data file is searched for descriptor words. */
const SAMPLE_BYTES = 2 ** 20;

const examples = `
The schema's root is file, and its records are at /file/record (in blocks, at /file/block/record).

Examples:
  dfdl copybook ORDERS.cpy -o orders.dfdl.xsd
  dfdl copybook ORDERS.cpy --offsets
  dfdl copybook ORDERS.cpy -o orders.dfdl.xsd --data orders.dat --nil spaces,low-values
  dfdl copybook PARTY.cpy -o party.dfdl.xsd --record-format variable --redefines KIND=C:COMPANY --redefines KIND=P:PERSON`;

const flagOf = (option: string): string => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

function collectRule(text: string, earlier: RedefinesRule[] = []): RedefinesRule[] {
  const parts = /^(?:([^=]+)=(.*):)?([^=]+)$/s.exec(text);
  if (!parts) throw new InvalidArgumentError("Expected FIELD=VALUE:LAYOUT, or LAYOUT alone.");
  const [, field, values, layout] = parts as (string | undefined)[];
  return [...earlier, { layout: layout!, field, values: values?.split(",") }];
}

const collectList = (text: string, earlier: string[] = []): string[] => [...earlier, ...text.split(",")];

const sizeOrName = (text: string): number | string => (/^\d+$/.test(text) ? Number(text) : text);

function choiceFlag(option: keyof typeof optionChoices, argument: string, description: string): Option {
  const choices: readonly (string | number)[] = optionChoices[option];
  return new Option(`${flagOf(option)} <${argument}>`, description)
    .choices(choices.map(String))
    .argParser((text: string) => choices.find((choice) => String(choice) === text.toLowerCase()) ?? text);
}

async function sampleOf(file: string): Promise<DataSample> {
  const handle = await open(file);
  try {
    const stats = await handle.stat();
    if (!stats.isFile()) throw new UsageError(`--data needs a regular file, which ${file} is not`);
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(SAMPLE_BYTES), 0, SAMPLE_BYTES, 0);
    return { head: buffer.subarray(0, bytesRead), size: stats.size };
  } finally {
    await handle.close();
  }
}

async function checkData(file: string, conversion: Conversion): Promise<void> {
  const { misfitOf } = await import("../../copybook/data-check.js");
  const sample = await sampleOf(file).catch((error: unknown) => {
    throw isSystemError(error) ? cannot("read", file, error) : error;
  });
  const misfit = misfitOf(sample, conversion);
  if (misfit?.isCertain) throw new DataError(`${file}: ${misfit.message}`);
  if (misfit) tell("warning", misfit.message, file);
}

async function conversionOf(copybook: string, options: CopybookOptions): Promise<Conversion> {
  const { convert } = await import("../../copybook/convert.js");
  const { OptionError } = await import("../../copybook/settings.js");
  try {
    return convert(copybook === "-" ? "/dev/stdin" : copybook, options);
  } catch (error) {
    if (error instanceof OptionError) throw new UsageError(`${flagOf(error.option)}: ${error.detail}`);
    throw isSystemError(error) ? cannot("read", error.path ?? copybook, error) : error;
  }
}

async function copybook(file: string, flags: CopybookFlags): Promise<void> {
  const { output, offsets, data, includePath: includePaths, ...options } = flags;
  const conversion = await conversionOf(file, { ...options, includePaths });
  for (const { message, location } of conversion.warnings)
    tell("warning", message, `${location!.file}:${location!.line}`);
  const target = fileOr(STDOUT, output);
  refuseOverwriting([...conversion.files, ...(data === undefined ? [] : [data])], [namedOutput("-o", target)]);
  if (offsets) {
    const { listingOf } = await import("../../copybook/listing.js");
    await withOutput(STDOUT, (listing) => listing.write(listingOf(conversion.fields))).catch(allowClosedPipe);
  }
  if (data !== undefined) await checkData(data, conversion);
  if (offsets && target === STDOUT) return;
  await withOutput(target, (schema) => schema.write(conversion.schema)).catch(allowClosedPipe);
}

export function addCopybookCommand(program: Command): void {
  program
    .command("copybook")
    .description("turn a COBOL copybook into a DFDL schema")
    .argument("<copybook>", "the copybook's file")
    .option("-o, --output <file>", "write the schema here (default: standard output)")
    .option("--offsets", "print each field's offset and size, and write the schema only if -o names a file")
    .option("--data <file>", "check that this data file fits the layout, and say which flags it needs")
    .optionsGroup("Records:")
    .option("--encoding <name>", "of the data, such as IBM1047 or ASCII (default: IBM037)")
    .addOption(choiceFlag("recordFormat", "format", "variable has descriptor words, RDWs (default: fixed)"))
    .option("--record-length <bytes>", "of a fixed-length record that is longer than its layout", positiveInteger)
    .option("--header <bytes|name>", "what comes before the records: so many bytes, or this 01 level", sizeOrName)
    .option("--trailer <bytes|name>", "what comes after the records, likewise", sizeOrName)
    .addOption(choiceFlag("descriptorByteOrder", "order", "of the length in a descriptor word (default: big)"))
    .addOption(choiceFlag("descriptorLengthBytes", "which", "the two that hold it (default: first; if little, last)"))
    .option("--descriptor-excludes-itself", "the length does not count the descriptor word's 4 bytes")
    .option("--short-records", "a variable record or a line may end before its last text fields do")
    .addOption(choiceFlag("newline", "kind", "the line end that is written (default: lf)"))
    .optionsGroup("Layouts:")
    .option(
      "--redefines <[field=values:]layout>",
      "take this layout of a REDEFINES, or this 01 level: always, or where the field has one of the values, " +
        "which commas separate; * is any other (repeatable; default: the first layout)",
      collectRule,
    )
    .option("--record <name>", "use only this one of several 01 levels")
    .addOption(
      choiceFlag("occurs", "room", "whether DEPENDING ON is padded to its maximum (default: in fixed-length records)"),
    )
    .optionsGroup("Numbers:")
    .option("--nil <fillings>", `a number full of these is nil: any of ${nilChoices.join(",")}`, collectList)
    .option("--keep-invalid", "give a field that holds no number as NAME-INVALID, and go on")
    .addOption(choiceFlag("leftJustified", "filling", "unsigned numbers have no leading zeros, but this after them"))
    .addOption(choiceFlag("floatFormat", "format", "of COMP-1 and COMP-2 (default: ibm with EBCDIC, else ieee)"))
    .addOption(choiceFlag("byteOrder", "order", "of binary numbers (default: big)"))
    .addOption(choiceFlag("nativeByteOrder", "order", "of COMP-5 and floats, if it differs"))
    .addOption(choiceFlag("zonedSign", "style", "in ASCII data, -1 ends in J (ebcdic, the default) or in q (ascii)"))
    .option("--decimal-comma", "pictures follow DECIMAL-POINT IS COMMA")
    .addOption(choiceFlag("compiler", "name", "whose rules to follow for SYNC, and for COMP-5 of 1 or 2 digits"))
    .addOption(choiceFlag("pointerSize", "bytes", "of a POINTER (default: 4, or 8 for gnucobol)"))
    .optionsGroup("The copybook:")
    .option("--include-path <dir>", "also look in this folder for the members of COPY (repeatable)", collect)
    .addOption(choiceFlag("sourceFormat", "format", "of its lines (default: whichever it proves to be)"))
    .addHelpText("after", examples)
    .action(copybook);
}
