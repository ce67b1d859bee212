// A failure is noted as a few numbers, since most are backtracked. Only a final one is made into an error.
import { ParseError, quote, SchemaDefinitionError, type DfdlError, type ErrorPlace } from "../../diagnostics/errors.js";
import { hexFromBytes } from "../../values/lexical.js";
import type { Converter } from "../../values/types.js";
import type { ElementInfo, Elements } from "../elements.js";
import { UnguardedFault } from "../../diagnostics/faults.js";
import { Delimiters } from "../text/delimiters.js";
import { LayerReader } from "./layer-reader.js";
import type { Reader } from "./reader.js";

export type FailureCode =
  | "UNEXPECTED_END"
  | "DELIMITER_NOT_FOUND"
  | "INVALID_VALUE"
  | "INVALID_ENCODING"
  | "INVALID_LENGTH"
  | "ASSERTION_FAILED"
  | "EXPRESSION_FAILED"
  | "NO_MATCHING_BRANCH"
  | "INVALID_OCCURRENCES"
  | "LAYER_FAILED"
  | "LEFT_OVER_DATA";

/** A place in the generated parser where it can fail. */
export type Site = readonly [code: FailureCode, text: string, file: string, line: number];

class Failure {
  site = 0;
  id = 0;
  /** In the data as it comes; within a layer, where the layer starts. */
  position = -1;
  /** Within a layer, the position in what it decodes. */
  layerPosition = -1;
  /** The bits that were at hand. */
  available = 0;
  inBox = false;
  detail: unknown;
  converter: Converter<unknown> | undefined;
  layerFault: string | undefined;
  readonly index: Float64Array;

  constructor(arrayDepth: number) {
    this.index = new Float64Array(arrayDepth);
  }
}

/** The element's path, with the index of each array occurrence. */
export function pathOf(element: ElementInfo, index: ArrayLike<number>): string {
  const chain: ElementInfo[] = [];
  for (let each: ElementInfo | undefined = element; each; each = each.parent) chain.unshift(each);
  let depth = 0;
  return chain.map(({ name, row }) => (row.isArray ? `/${name}[${index[++depth]}]` : `/${name}`)).join("");
}

const sizeText = (bits: number): string => (bits % 8 === 0 ? `${bits / 8} byte(s)` : `${bits} bit(s)`);

export function shown(value: unknown): string {
  return typeof value === "string"
    ? quote(value)
    : value instanceof Uint8Array
      ? hexFromBytes(value.subarray(0, 40))
      : String(value);
}

function describe(failure: Failure, [code, text]: Site): string {
  const { detail, converter, available } = failure;
  if (failure.layerFault !== undefined) return `the layer cannot decode the data: ${failure.layerFault}`;
  if (detail instanceof Error) return detail.message;
  if (detail instanceof Delimiters) return `the ${detail.kind} ${quote(detail.source)} was not found`;
  if (code === "UNEXPECTED_END") {
    const needed = typeof detail === "number" && detail !== Infinity ? `${sizeText(detail)} needed, ` : "";
    return `${failure.inBox ? "the enclosing element" : "the data"} ends within ${text}: ${needed}${sizeText(available)} left`;
  }
  if (converter) return `${shown(detail)} is not a valid ${text}: ${converter.explain(detail)}`;
  if (code === "NO_MATCHING_BRANCH" && detail !== undefined) return `${text} ${shown(detail)}`;
  return [text, detail].filter(Boolean).join(": ");
}

export class Failures {
  /** The first of those that got furthest: as a rule the real cause, even if it was backtracked. */
  private readonly furthest: Failure;
  private lastSite = 0;
  private lastPosition = 0;
  /** Whether the last failure only follows from those before it. */
  private summedUp = false;

  constructor(
    private readonly sites: readonly Site[],
    private readonly elements: Elements,
    private readonly index: Float64Array,
  ) {
    this.furthest = new Failure(index.length);
  }

  record(reader: Reader, site: number, id: number, detail?: unknown, converter?: Converter<unknown>): void {
    const layer = reader.depth > 0 ? (reader as LayerReader) : undefined;
    const position = layer ? layer.origin : reader.position;
    const layerPosition = layer ? reader.position : -1;
    const failure = this.furthest;
    this.lastSite = site;
    this.lastPosition = position;
    this.summedUp = this.sites[site][0] === "LEFT_OVER_DATA";
    if (position < failure.position || (position === failure.position && layerPosition < failure.layerPosition)) return;
    // At one position the latest is the one that mattered, unless it only sums up those before it.
    if (position === failure.position && layerPosition === failure.layerPosition && this.summedUp) return;
    failure.site = site;
    failure.id = id;
    failure.position = position;
    failure.layerPosition = layerPosition;
    failure.available = reader.end - reader.pos;
    failure.inBox = reader.base + reader.end === reader.limit;
    failure.detail = detail;
    failure.converter = converter;
    failure.layerFault = layer?.fault;
    const { index } = this;
    for (let depth = 1; depth < index.length; depth++) failure.index[depth] = index[depth];
  }

  /** Every branch of the choice that began at this position has failed. */
  exhausted(site: number, position: number): void {
    this.lastSite = site;
    this.lastPosition = position;
    this.summedUp = true;
  }

  textOf(site: number): string {
    return this.sites[site][1];
  }

  place(site: number, id: number, bitOffset: number, index = this.index): ErrorPlace {
    const [, , file, line] = this.sites[site];
    return { location: { file, line }, path: pathOf(this.elements.get(id), index), bitOffset };
  }

  error(): DfdlError {
    const { furthest, sites, lastPosition } = this;
    let [code] = sites[furthest.site];
    let detail = describe(furthest, sites[furthest.site]);
    if (furthest.layerPosition >= 0) detail += ` (${sizeText(furthest.layerPosition)} into the layer's decoded data)`;
    if (furthest.layerFault !== undefined) code = "LAYER_FAILED";
    const [lastCode, lastText] = sites[this.lastSite];
    if (this.lastSite !== furthest.site && this.summedUp) {
      detail = `${lastText} at byte ${Math.floor(lastPosition / 8)}, because ${detail}`;
      if (lastPosition === furthest.position) code = lastCode;
    }
    const place = this.place(furthest.site, furthest.id, furthest.position, furthest.index);
    return furthest.detail instanceof UnguardedFault
      ? new SchemaDefinitionError(detail, place)
      : new ParseError(code, detail, place);
  }
}
