import type { Elements } from "../../runtime/elements.js";
import { BLOB, KINDS, RECORD, type BlobPiece, type Notice } from "../../runtime/parse/events.js";
import { Parsing } from "../../runtime/parse/parsing.js";
import { Replacements, type Replacement } from "../../runtime/parse/replacements.js";
import { bytesOf } from "../../values/bytes.js";
import type { FormatDefinition } from "../definition.js";
import type { Fallback, ReportOptions } from "../reports.js";
import { BlobOutput } from "./blob-output.js";
import { planOf, settingsOf, type ParseOptions } from "./options.js";

export interface WholeParseOptions extends ParseOptions, ReportOptions {
  readonly blobs?: { readonly directory: string };
}

/** Parses all of the data at once, to `{rootName: value}`. */
export function parseWhole(
  definition: FormatDefinition,
  elements: Elements,
  input: unknown,
  options: WholeParseOptions,
  unheard: Fallback,
): Record<string, unknown> {
  const data = bytesOf(input);
  if (!data) throw new TypeError("The data must be a Buffer or a Uint8Array, or another view or buffer of bytes");
  if (options.blobs && !("directory" in options.blobs))
    throw new TypeError("Only createParser can write blobs to streams");
  const { select, validate, report } = options;
  const blobs = new BlobOutput(options.blobs, () => {});
  const plan = { ...planOf(elements, { select, validate }), objects: true };
  const settings = settingsOf(definition, elements, options, blobs);
  const parsing = new Parsing(definition.parser(plan, settings.external), settings);
  const replacements = new Replacements();
  let root: unknown;
  const take = (kind: number, value: unknown): void => {
    if (kind === RECORD) root = value;
    else if (kind === BLOB) blobs.write(value as BlobPiece, elements.root, () => {});
    else if ((value as Notice | Replacement).event === "replacement") replacements.add(value as Replacement);
    else if (report) report((value as Notice).error);
    else if ((value as Notice).event === "validationError") throw (value as Notice).error;
    else unheard("recoverableError", (value as Notice).error);
  };
  const run = (): void => {
    const { events } = parsing;
    for (let more = true; more;) {
      more = parsing.step();
      for (; events.head < parsing.ready; events.head += 2) {
        take((events.slots[events.head] as number) & (KINDS - 1), events.slots[events.head + 1]);
      }
    }
  };
  try {
    parsing.write(data);
    run();
    parsing.end();
    run();
  } finally {
    blobs.abandon();
  }
  const warning = replacements.take();
  if (warning && options.warn) options.warn(warning);
  else if (warning && parsing.error === undefined) unheard("warning", warning);
  if (parsing.error !== undefined) throw parsing.error;
  return { [elements.root.name]: root };
}
