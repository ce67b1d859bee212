import type { Limits } from "../../diagnostics/limits.js";
import { outputForms, type OutputForm } from "../../infoset/forms.js";
import type { WriterOptions } from "../../infoset/writers.js";
import type { Elements } from "../../runtime/elements.js";
import type { ParserPlan } from "../../runtime/parse/plan.js";
import type { ParseSettings } from "../../runtime/parse/state.js";
import type { FormatDefinition } from "../definition.js";
import { checkInfosetOption, elementsAt, externalValues, resolveLimits } from "../options.js";
import type { ListenerOptions } from "../reports.js";
import { splitElement, type Range } from "../split/range.js";
import type { BlobDestination, BlobOutput } from "./blob-output.js";
import { recoveredIds } from "./recover-option.js";

export interface ParseOptions {
  /** Values of external variables, each named "name", "prefix:name" or "{namespace}name". */
  readonly variables?: Readonly<Record<string, unknown>>;
  /** Whether to check facets and occurrence counts. */
  readonly validate?: boolean;
  /** Paths of the only elements wanted. The rest are skipped, without decoding where the format allows that. */
  readonly select?: readonly string[];
  readonly limits?: Partial<Limits>;
  /** Whether a byte order mark at the start is consumed, as by default, or is kept as data. */
  readonly byteOrderMark?: "consume" | "keep";
  /** The exact length of the data in bits. By default, the bits left in a last byte that is partly read are ignored. */
  readonly bitLength?: number;
  readonly blobs?: BlobDestination;
}

export interface ParserOptions extends ParseOptions, ListenerOptions, WriterOptions {
  /** A path, such as "/feed/trade". The readable side carries only those elements, as plain objects by default. */
  readonly records?: string;
  /** The readable side carries the bytes of this form. A table ("csv", "arrow", "parquet") needs `records` or `repeat`. */
  readonly infoset?: OutputForm;
  /** With "spark", the columns of a table have only types that Apache Spark has. */
  readonly columnTypes?: "exact" | "spark";
  /** Whether the data is any number of root elements, back to back. */
  readonly repeat?: boolean;
  /** Skips each bad record, and emits `reject`. A path names the record. */
  readonly recover?: boolean | string;
  /** Whether events say where they lie in the data, and `framing` events cover the rest of it. */
  readonly positions?: boolean;
  /** One that `split` gave. The input starts at its start, and what follows its end is only looked at. */
  readonly range?: Range;
  readonly signal?: AbortSignal;
  /** Of the readable side. */
  readonly highWaterMark?: number;
}

export function planOf(elements: Elements, options: ParserOptions): ParserPlan {
  const ids = (option: string, path: string): number[] => elementsAt(elements, option, path).map(({ id }) => id);
  const { records, infoset, select, repeat = false, validate = false } = options;
  checkInfosetOption(infoset, outputForms);
  if (select !== undefined && !Array.isArray(select))
    throw new TypeError("The option select must be an array of paths");
  return {
    records: records === undefined ? [0] : ids("records", records),
    objects: records !== undefined && infoset === undefined,
    select: select?.flatMap((path) => ids("select", path)),
    repeat,
    validate,
    positions: options.positions || undefined,
    recover: recoveredIds(elements, options),
    split: options.range && { id: splitElement(elements, records, repeat).id, finds: false },
  };
}

export function settingsOf(
  { variables }: FormatDefinition,
  elements: Elements,
  options: ParseOptions,
  blobs: Pick<BlobOutput, "nextUri">,
): ParseSettings {
  const { byteOrderMark = "consume" } = options;
  if (byteOrderMark !== "consume" && byteOrderMark !== "keep")
    throw new RangeError('The option byteOrderMark must be "consume" or "keep" when parsing');
  return {
    elements,
    variables,
    external: externalValues(variables, options.variables),
    limits: resolveLimits(options.limits),
    keepByteOrderMark: byteOrderMark === "keep",
    bitLength: options.bitLength,
    blobUri: () => blobs.nextUri(),
  };
}
