// The passes, from a copybook's files to a schema.
import path from "node:path";
import type { Warning } from "../diagnostics/errors.js";
import type { CopybookField, CopybookOptions, CopybookSchema, CopybookSource } from "./api.js";
import { invalid } from "./errors.js";
import { itemsIn, lineageOf, nameOf, recordsOf, type Item } from "./layout/items.js";
import { placeItems } from "./layout/offsets.js";
import { alternativesOf, fileLayoutOf } from "./layout/rules.js";
import { fileSchema, type FileSchema } from "./schema/file.js";
import { settingsOf, type Settings } from "./settings.js";
import { readCopybook } from "./source/entries.js";

export interface Conversion extends CopybookSchema, FileSchema {
  readonly settings: Settings;
  /** Those that were read. */
  readonly files: readonly string[];
}

function fieldOf(item: Item): CopybookField {
  const { entry, offset, size } = item;
  const field = { level: entry.level, name: nameOf(item), depth: lineageOf(item).length - 1, offset, size };
  return { ...field, ...(entry.occurs && { occurs: entry.occurs.most }), clauses: entry.clauses };
}

/** Unlike an item with REDEFINES, a further 01 level may well be meant as another kind of record. */
function warnOfOtherRecords(records: readonly Item[], settings: Settings, warn: (warning: Warning) => void): void {
  const [{ layout, conditions }] = alternativesOf(records, settings);
  const other = records.find(({ entry }, at) => at > 0 && entry.redefines === undefined);
  if (!other || layout !== records[0] || conditions.length > 0) return;
  const message =
    `every record is read as ${nameOf(layout)}, the first of ${records.length} 01 levels, with the length of the ` +
    "longest; --record takes one alone, and --redefines chooses by a field";
  warn({ code: "severalRecords", message, location: other.entry.location });
}

export function convert(source: CopybookSource, options: CopybookOptions): Conversion {
  const settings = settingsOf(options);
  const warnings: Warning[] = [];
  const warn = (warning: Warning): void => void warnings.push(warning);
  const { entries, files } = readCopybook(source, settings, warn);
  const records = recordsOf(entries);
  if (records.length === 0) throw invalid({ location: { file: files[0], line: 1 } }, "the copybook describes no data");
  for (const record of records) placeItems(record, settings, warn);
  const layout = fileLayoutOf(records, settings);
  warnOfOtherRecords(layout.records, settings, warn);
  const fields = records.flatMap(itemsIn).map(fieldOf);
  return { ...fileSchema(layout, `From ${path.basename(files[0])}`, settings), fields, warnings, settings, files };
}
