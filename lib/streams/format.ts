import { UnknownOptions } from "../diagnostics/unknown-options.js";
import { columnsOf } from "../infoset/tables/table.js";
import { Elements } from "../runtime/elements.js";
import { expectData } from "../runtime/parse/reader.js";
import type { Format } from "./api.js";
import type { FormatDefinition } from "./definition.js";
import { internalsKey, type Internals } from "./internals.js";
import { formatOptions } from "./known-options.js";
import type { ParserOptions } from "./parse/options.js";
import { Parser } from "./parse/parser.js";
import { tableFor } from "./parse/table-option.js";
import { WholeParser, type WholeParseOptions } from "./parse/whole.js";
import { noOptions } from "./set-ups.js";
import { Guesser } from "./split/guess.js";
import { rangesOf, split, type SplitSource } from "./split/split.js";
import type { UnparseOptions, UnparserOptions } from "./unparse/options.js";
import { Unparser } from "./unparse/unparser.js";
import { WholeUnparser } from "./unparse/whole.js";
import { toWebStream } from "./web.js";

export function createFormat(definition: FormatDefinition): Format {
  const elements = new Elements(definition.elements);
  const unknown = new UnknownOptions(formatOptions);
  const wholeParser = new WholeParser(definition, elements);
  const wholeUnparser = new WholeUnparser(definition, elements);
  const parser = (options: ParserOptions): Parser => new Parser(definition, elements, options);
  const unparser = (options: UnparserOptions): Unparser => new Unparser(definition, elements, options);
  const format = {
    root: elements.root,
    warnings: definition.warnings,
    dialect: definition.dialect,
    parse: (data: unknown, options: WholeParseOptions = noOptions) =>
      wholeParser.parse(data, unknown.check("parse", options)),
    columns: (options = {}) => columnsOf(tableFor(definition, elements, unknown.check("columns", options)).fields),
    createParser: (options = {}) => parser(unknown.check("createParser", options)),
    createWebParser: (options = {}) => toWebStream(parser(unknown.check("createWebParser", options))),
    split: (source: SplitSource, options = {}) => split(definition, elements, source, unknown.check("split", options)),
    unparse: (infoset: unknown, options: UnparseOptions = noOptions) =>
      wholeUnparser.unparse(infoset, unknown.check("unparse", options)),
    createUnparser: (options = {}) => unparser(unknown.check("createUnparser", options)),
    createWebUnparser: (options = {}) => toWebStream(unparser(unknown.check("createWebUnparser", options))),
  };
  const internals: Internals = {
    ranges: (file, options, job) => rangesOf(definition, elements, file, options, job),
    guesser: (options, known) => new Guesser(definition, elements, options, known),
    expectData,
    table: (options) => tableFor(definition, elements, options),
  };
  // What a stream carries follows from its options, as `Format` tells and the classes cannot.
  return Object.defineProperty(format, internalsKey, { value: internals }) as unknown as Format;
}
