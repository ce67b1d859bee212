// The options that each function takes. An option added to one of the types is a compile error until it is here too.
import type { OptionNames } from "../diagnostics/unknown-options.js";
import type { PlugIns } from "../runtime/factories.js";
import type { ParseOptions, ParserOptions } from "./parse/options.js";
import type { WholeParseOptions } from "./parse/whole.js";
import type { SplitOptions } from "./split/split.js";
import type { UnparseOptions, UnparserOptions } from "./unparse/options.js";

const shared = { variables: true, validate: true, limits: true, byteOrderMark: true, blobs: true } as const;
const reporting = { report: true, warn: true } as const;
const streaming = { records: true, infoset: true, repeat: true, signal: true, highWaterMark: true } as const;

const parsing: OptionNames<ParseOptions> = { ...shared, select: true, bitLength: true };
const parse: OptionNames<WholeParseOptions> = { ...parsing, ...reporting };
const parser: OptionNames<ParserOptions> = {
  ...parse,
  ...streaming,
  recover: true,
  reject: true,
  positions: true,
  range: true,
  columnTypes: true,
  bigNumbersAsStrings: true,
  verbatimFormulas: true,
};

const split: OptionNames<SplitOptions> = {
  ...{ records: true, repeat: true, recover: true, validate: true, variables: true },
  ...{ byteOrderMark: true, limits: true, signal: true, splitSize: true, dataSize: true },
};

const unparse: OptionNames<UnparseOptions> = { ...shared, ...reporting };
const unparser: OptionNames<UnparserOptions> = { ...unparse, ...streaming, header: true, trailer: true };

export const formatOptions = {
  parse,
  columns: parser,
  createParser: parser,
  createWebParser: parser,
  split,
  unparse,
  createUnparser: unparser,
  createWebUnparser: unparser,
};

export const plugInOptions: OptionNames<PlugIns> = { layers: true, functions: true, encodings: true };
