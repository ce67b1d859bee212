// The forms that the option `infoset` and the flag -I can name. This file loads no code until a form is used, so that
// the command can list them without the engine.
import type { TakeText } from "./byte-output.js";
import type { TableModule } from "./tables/table-form.js";
import type * as writers from "./writers.js";

interface FormRow {
  /** The endings of file names that suggest this form, the usual one first. */
  readonly extensions: readonly string[];
  /** Whether an unparser can read it. */
  readonly isInput: boolean;
}

interface TextRow extends FormRow {
  /** What its writer puts between two root elements. */
  readonly betweenRoots: string;
  writer(available: typeof writers, options: writers.WriterOptions, takeText?: TakeText): writers.InfosetWriter;
}

interface TableRow extends FormRow {
  /** package.json maps `#tables/*`, so as to keep those forms and their libraries out of a browser's bundle. */
  table(): Promise<TableModule>;
}

export const forms = {
  xml: {
    extensions: [".xml"],
    isInput: true,
    betweenRoots: "\0",
    writer: ({ XmlWriter }, _, takeText) => new XmlWriter(takeText),
  },
  json: {
    extensions: [".json"],
    isInput: true,
    betweenRoots: "\0",
    writer: ({ JsonWriter }, options, takeText) => new JsonWriter({ ...options, lines: false }, takeText),
  },
  ndjson: {
    extensions: [".ndjson", ".jsonl"],
    isInput: true,
    betweenRoots: "",
    writer: ({ JsonWriter }, options, takeText) => new JsonWriter({ ...options, lines: true }, takeText),
  },
  csv: { extensions: [".csv"], isInput: false, table: (): Promise<TableModule> => import("./tables/csv/index.js") },
  arrow: {
    extensions: [".arrows", ".arrow"],
    isInput: false,
    table: (): Promise<TableModule> => import("#tables/arrow"),
  },
  parquet: { extensions: [".parquet"], isInput: false, table: (): Promise<TableModule> => import("#tables/parquet") },
} as const satisfies Record<string, TextRow | TableRow>;

/** A form that a parser writes. */
export type OutputForm = keyof typeof forms;
type FormsLike<Row> = { [Name in OutputForm]: (typeof forms)[Name] extends Row ? Name : never }[OutputForm];
/** A form that an unparser reads. */
export type InputForm = FormsLike<{ isInput: true }>;

export const outputForms = Object.keys(forms) as OutputForm[];
export const inputForms = outputForms.filter((name) => forms[name].isInput) as InputForm[];

export const isTableForm = (name: OutputForm): name is FormsLike<TableRow> => "table" in forms[name];
