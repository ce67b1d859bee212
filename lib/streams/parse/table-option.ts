// From a parser's options to its table, and to the writer of its form.
import { forms, isTableForm, type OutputForm } from "../../infoset/forms.js";
import { TableWriter } from "../../infoset/tables/table-writer.js";
import { tableOf, type Table } from "../../infoset/tables/table.js";
import * as writers from "../../infoset/writers.js";
import type { ElementInfo, Elements } from "../../runtime/elements.js";
import type { FormatDefinition } from "../definition.js";
import { elementsAt, resolveLimits } from "../options.js";
import type { ParserOptions } from "./options.js";
import { placeInSeries } from "./series.js";

/** The options that decide the columns. */
export type ColumnOptions = Pick<ParserOptions, "records" | "repeat" | "select" | "columnTypes">;

/** Whether one of the two holds the other. */
const overlap = (a: ElementInfo, b: ElementInfo): boolean => a.id < b.id + b.row.size && b.id < a.id + a.row.size;

export function tableFor(definition: FormatDefinition, elements: Elements, options: ColumnOptions): Table {
  const { records, repeat, select, columnTypes = "exact" } = options;
  if (columnTypes !== "exact" && columnTypes !== "spark")
    throw new RangeError('The option columnTypes must be "exact" or "spark"');
  if (records === undefined && !repeat) {
    const { root } = elements;
    const likely = root.children.find(({ row }) => row.isArray && !row.hidden) ?? root;
    throw new RangeError(`A table needs rows: give records (--records), such as ${likely.path}, or repeat (--stream)`);
  }
  const rows = records === undefined ? [elements.root] : elementsAt(elements, "records", records);
  const selected = select?.flatMap((path) => elementsAt(elements, "select", path)) ?? [elements.root];
  const isWanted = (element: ElementInfo): boolean => selected.some((other) => overlap(element, other));
  const table = tableOf({
    records: rows,
    exactTypes: definition.exactTypes?.(),
    forSpark: columnTypes === "spark",
    isWanted,
  });
  if (select && rows.every(({ children }) => children.length > 0 && !children.some(isWanted))) {
    throw new RangeError(`select: the table would have no column, since no path lies within ${rows[0].path}`);
  }
  return table;
}

function createWriter(
  form: OutputForm,
  definition: FormatDefinition,
  elements: Elements,
  options: ParserOptions,
): writers.InfosetWriter {
  const { takeText, takeBatch, firstRow = 1 } = placeInSeries(options).series;
  if (!isTableForm(form)) return forms[form].writer(writers, options, takeText);
  const table = tableFor(definition, elements, options);
  const { verbatimFormulas, bigNumbersAsStrings, limits } = options;
  const settings = { verbatimFormulas, bigNumbersAsStrings, firstRow, rowBytes: resolveLimits(limits).rowBytes };
  return new TableWriter(async () => (await forms[form].table()).open(table), settings, takeBatch);
}

/** Undefined where the parser gives objects. */
export function writerFor(
  definition: FormatDefinition,
  elements: Elements,
  options: ParserOptions,
): writers.InfosetWriter | undefined {
  const { infoset } = options;
  return infoset && (placeInSeries(options).series.writer ??= createWriter(infoset, definition, elements, options));
}
