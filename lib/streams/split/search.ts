// A parse whose events are dropped, and whose boundaries are noted.
import { DfdlError } from "../../diagnostics/errors.js";
import type { Elements } from "../../runtime/elements.js";
import type { Parsing } from "../../runtime/parse/parsing.js";
import type { ParserProgram } from "../../runtime/parse/program.js";
import type { ParseSettings } from "../../runtime/parse/state.js";
import type { FormatDefinition } from "../definition.js";
import { planOf, settingsOf, type ParserOptions } from "../parse/options.js";

type Shared = "records" | "repeat" | "recover" | "validate" | "variables" | "byteOrderMark" | "limits" | "signal";

/** Those of a parser that can change where its records lie. */
export type SearchOptions = Pick<ParserOptions, Shared>;

export interface SearchSetUp {
  readonly program: ParserProgram;
  readonly settings: ParseSettings;
}

/** @param split with `finds`, the parser may step over records by their lengths alone */
export function searchSetUp(
  definition: FormatDefinition,
  elements: Elements,
  options: SearchOptions,
  split: { readonly id: number; readonly finds: boolean },
): SearchSetUp {
  const { records, repeat, recover, validate } = options;
  const given = planOf(elements, { records, repeat, recover, validate: validate && Boolean(recover) });
  const plan = { ...given, records: [], objects: false, select: [], split };
  const settings = settingsOf(definition, elements, options, { nextUri: () => "" });
  return { program: definition.parser(plan, settings.external), settings };
}

/** Bad data just ends a search: the parser of the last range will find the same. */
export const isOver = (parsing: Parsing): boolean => parsing.finished || parsing.failing;

export function searchIn(parsing: Parsing, chunk: Uint8Array): void {
  parsing.write(chunk);
  for (let more = true; more && !isOver(parsing); parsing.events.head = parsing.ready) more = parsing.step();
  const { error } = parsing;
  if (error !== undefined && (!(error instanceof DfdlError) || error.code === "CANNOT_SPLIT")) throw error;
}
