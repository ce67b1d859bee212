import { Elements } from "../runtime/elements.js";
import type { Format, WebOptions } from "./api.js";
import type { FormatDefinition } from "./definition.js";
import type { ParserOptions } from "./parse/options.js";
import { Parser } from "./parse/parser.js";
import { parseWhole, type WholeParseOptions } from "./parse/whole.js";
import type { UnparserOptions } from "./unparse/options.js";
import { Unparser } from "./unparse/unparser.js";
import { unparseWhole, type WholeUnparseOptions } from "./unparse/whole.js";
import { toWebStream } from "./web.js";

export function createFormat(definition: FormatDefinition): Format {
  const elements = new Elements(definition.elements);
  const createParser = (options: ParserOptions = {}): Parser => new Parser(definition, elements, options);
  const createUnparser = (options: UnparserOptions = {}): Unparser => new Unparser(definition, elements, options);
  const format = {
    root: elements.root,
    warnings: definition.warnings,
    parse: (data: Uint8Array, options: WholeParseOptions = {}) => parseWhole(definition, elements, data, options),
    createParser,
    createWebParser: (options: ParserOptions & WebOptions = {}) => toWebStream(createParser(options), options),
    unparse: (infoset: unknown, options: WholeUnparseOptions = {}) =>
      unparseWhole(definition, elements, infoset, options),
    createUnparser,
    createWebUnparser: (options: UnparserOptions & WebOptions = {}) => toWebStream(createUnparser(options), options),
  };
  // What a stream carries follows from its options, as `Format` tells and the classes cannot.
  return format as unknown as Format;
}
