import type { Warning } from "../diagnostics/errors.js";
import { Elements, type Element } from "../runtime/elements.js";
import type { FormatDefinition } from "./definition.js";
import type { ParserOptions } from "./parse-options.js";
import { parseWhole, type WholeParseOptions } from "./parse-whole.js";
import { Parser } from "./parser.js";
import type { UnparserOptions } from "./unparse-options.js";
import { unparseWhole, type WholeUnparseOptions } from "./unparse-whole.js";
import { Unparser } from "./unparser.js";

/** A compiled schema. Any number of parsers and unparsers can use it at once. */
export class Format {
  readonly root: Element;
  /** What the compiler found doubtful in the schema. */
  readonly warnings: readonly Warning[];
  readonly #definition: FormatDefinition;
  readonly #elements: Elements;

  constructor(definition: FormatDefinition) {
    this.#definition = definition;
    this.#elements = new Elements(definition.elements);
    this.root = this.#elements.root;
    this.warnings = definition.warnings;
  }

  createParser(options: ParserOptions = {}): Parser {
    return new Parser(this.#definition, this.#elements, options);
  }

  /** Parses data that is all at hand, to `{rootName: value}`. */
  parse(data: Uint8Array, options: WholeParseOptions = {}): Record<string, unknown> {
    return parseWhole(this.#definition, this.#elements, data, options);
  }

  createUnparser(options: UnparserOptions = {}): Unparser {
    return new Unparser(this.#definition, this.#elements, options);
  }

  /** Unparses `{rootName: value}`, all at once. */
  unparse(infoset: Readonly<Record<string, unknown>>, options: WholeUnparseOptions = {}): Uint8Array {
    return unparseWhole(this.#definition, this.#elements, infoset, options);
  }
}
