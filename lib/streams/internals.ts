// What the package's own threads and commands ask of a format, and users cannot. This file imports no code.
import type { Charset } from "../encodings/index.js";
import type { Element } from "../runtime/elements.js";
import type { Table } from "../infoset/tables/table.js";
import type { ColumnOptions } from "./parse/table-option.js";
import type { Guesser } from "./split/guess.js";
import type { Range } from "./split/range.js";
import type { JobSettings, SplitOptions } from "./split/split.js";

export interface Internals {
  /** Gives each range as soon as it is known. */
  ranges(file: string, options: SplitOptions, job: JobSettings): AsyncGenerator<Range>;
  guesser(options: SplitOptions, known: Range): Guesser;
  /** Readies this thread's parsers for data of that many bytes. */
  expectData(bytes: number): void;
  table(options: ColumnOptions): Table;
}

/** It is the same in the ES module and in the CommonJS build. */
export const internalsKey: unique symbol = Symbol.for("dfdl-stream.internals");

export const internalsOf = (format: object): Internals => (format as { [internalsKey]: Internals })[internalsKey];

/** With `positions`, a parser emits this with a `CatchAllNotice`. */
export const catchAllEvent: unique symbol = Symbol.for("dfdl-stream.catchAll");

export const charsetKey: unique symbol = Symbol.for("dfdl-stream.charset");

/** The encoding in which to show the data of an element, once the parser has begun. */
export const charsetIn = (parser: object, element: Element): Charset | undefined =>
  (parser as { [charsetKey](element: Element): Charset | undefined })[charsetKey](element);
