// The forms that the option `infoset` and the flag -I can name. This file imports no code, so that the command can
// list them without loading the engine.
import type * as writers from "./writers.js";

export interface FormRow {
  /** The endings of file names that suggest this form. */
  readonly extensions: readonly string[];
  /** Whether an unparser can read it. */
  readonly isInput: boolean;
  writer(available: typeof writers): writers.InfosetWriter;
}

export const forms = {
  xml: { extensions: [".xml"], isInput: true, writer: ({ XmlWriter }) => new XmlWriter() },
  json: { extensions: [".json"], isInput: true, writer: ({ JsonWriter }) => new JsonWriter({ lines: false }) },
  ndjson: {
    extensions: [".ndjson", ".jsonl"],
    isInput: true,
    writer: ({ JsonWriter }) => new JsonWriter({ lines: true }),
  },
} as const satisfies Record<string, FormRow>;

/** A form that a parser writes. */
export type OutputForm = keyof typeof forms;
/** A form that an unparser reads. */
export type InputForm = {
  [Name in OutputForm]: (typeof forms)[Name]["isInput"] extends true ? Name : never;
}[OutputForm];

export const outputForms = Object.keys(forms) as OutputForm[];
export const inputForms = outputForms.filter((name) => forms[name].isInput) as InputForm[];
