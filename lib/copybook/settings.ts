// The options, checked and with their defaults.
import { quote } from "../diagnostics/errors.js";
import { UnknownOptions, type OptionNames } from "../diagnostics/unknown-options.js";
import { charsetNamed, isEbcdic, type Charset } from "../encodings/index.js";
import type { CopybookOptions } from "./api.js";
import { nilChoices, optionChoices } from "./choices.js";

/** An option does not suit the copybook or the other options. */
export class OptionError extends RangeError {
  constructor(
    readonly option: keyof CopybookOptions,
    readonly detail: string,
  ) {
    super(`${option}: ${detail}`);
  }
}

/** The form of the four bytes before a variable record or a block. */
export interface Descriptor {
  readonly byteOrder: "big" | "little";
  readonly lengthBytes: "first" | "last";
  readonly countsItself: boolean;
}

export const DESCRIPTOR_BYTES = 4;
export const MOST_BYTES = 2 ** 31 - 1;

export interface Settings extends CopybookOptions {
  readonly charset: Charset;
  readonly recordFormat: NonNullable<CopybookOptions["recordFormat"]>;
  readonly occurs: NonNullable<CopybookOptions["occurs"]>;
  readonly pointerSize: 4 | 8;
  /** Undefined where records have none. */
  readonly descriptor: Descriptor | undefined;
}

const withDescriptors = ["variable", "blocked"];

/** The options that mean something with only some record formats. */
const formatsOf: Partial<Record<keyof CopybookOptions, readonly string[]>> = {
  recordLength: ["fixed"],
  shortRecords: [...withDescriptors, "lines"],
  descriptorByteOrder: withDescriptors,
  descriptorLengthBytes: withDescriptors,
  descriptorExcludesItself: withDescriptors,
  newline: ["lines"],
};

const optionNames: OptionNames<CopybookOptions> = {
  encoding: true,
  recordFormat: true,
  recordLength: true,
  record: true,
  header: true,
  trailer: true,
  redefines: true,
  occurs: true,
  shortRecords: true,
  descriptorByteOrder: true,
  descriptorLengthBytes: true,
  descriptorExcludesItself: true,
  newline: true,
  nil: true,
  keepInvalid: true,
  leftJustified: true,
  floatFormat: true,
  byteOrder: true,
  nativeByteOrder: true,
  zonedSign: true,
  decimalComma: true,
  compiler: true,
  pointerSize: true,
  sourceFormat: true,
  includePaths: true,
};

const unknownOptions = new UnknownOptions({ copybookToSchema: optionNames });

function checkChoice(option: keyof CopybookOptions, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value))
    throw new OptionError(option, `${quote(String(value))} is not one of ${choices.join(", ")}`);
}

function checkValues(options: CopybookOptions): void {
  for (const option of Object.keys(optionChoices) as (keyof typeof optionChoices)[])
    checkChoice(option, options[option], optionChoices[option]);
  for (const option of ["nil", "redefines", "includePaths"] as const) {
    if (!Array.isArray(options[option] ?? [])) throw new TypeError(`The option ${option} must be an array`);
  }
  for (const filling of options.nil ?? []) checkChoice("nil", filling, nilChoices);
  for (const option of ["recordLength", "header", "trailer"] as const) {
    const value = options[option] ?? 0;
    const isName = typeof value === "string" && option !== "recordLength";
    const isSize = typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= MOST_BYTES;
    if (!isName && !isSize) throw new OptionError(option, `${quote(String(value))} is not a number of bytes`);
  }
}

/** Fields that are not what they seem hold bytes over 127, so ASCII is read as its superset that has them all. */
function standardName(encoding: string): string {
  if (/^ebcdic$/i.test(encoding)) return "IBM037";
  return /^(us-?)?ascii$/i.test(encoding) ? "ISO-8859-1" : encoding;
}

function charsetOf(encoding: string): Charset {
  let charset: Charset;
  try {
    charset = charsetNamed(standardName(encoding));
  } catch (error) {
    throw new OptionError("encoding", (error as Error).message);
  }
  if (charset.unitBits !== 8 || charset.encode(" 0", true)?.length !== 2)
    throw new OptionError("encoding", `a digit is not one byte in ${charset.name}`);
  return charset;
}

export function usualLengthBytes(byteOrder: Descriptor["byteOrder"]): Descriptor["lengthBytes"] {
  return byteOrder === "big" ? "first" : "last";
}

function descriptorOf(options: CopybookOptions): Descriptor {
  const byteOrder = options.descriptorByteOrder ?? "big";
  const lengthBytes = options.descriptorLengthBytes ?? usualLengthBytes(byteOrder);
  return { byteOrder, lengthBytes, countsItself: !options.descriptorExcludesItself };
}

export function settingsOf(options: CopybookOptions): Settings {
  checkValues(unknownOptions.check("copybookToSchema", options));
  const { recordFormat = "fixed", encoding = "IBM037" } = options;
  for (const [option, formats] of Object.entries(formatsOf) as [keyof CopybookOptions, string[]][]) {
    if (options[option] && !formats.includes(recordFormat))
      throw new OptionError(option, `the record format must be ${formats.join(" or ")}, and it is ${recordFormat}`);
  }
  const charset = charsetOf(encoding);
  if (options.shortRecords && recordFormat === "lines" && charset.fixedUnits !== 1)
    throw new OptionError("shortRecords", "short lines need an encoding with one byte to each character");
  return {
    ...options,
    charset,
    recordFormat,
    occurs: options.occurs ?? (recordFormat === "fixed" ? "padded" : "variable"),
    pointerSize: options.pointerSize ?? (options.compiler === "gnucobol" ? 8 : 4),
    floatFormat: options.floatFormat ?? (isEbcdic(charset) ? "ibm" : "ieee"),
    descriptor: withDescriptors.includes(recordFormat) ? descriptorOf(options) : undefined,
  };
}
