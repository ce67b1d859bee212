// Errors that do not stop the parse. A million may be held under a point of uncertainty, and then be taken back, so
// each is a few numbers until it is handed over.
import { ParseError, ValidationError, type DfdlError } from "../../diagnostics/errors.js";
import type { FacetCheck } from "../../values/facets.js";
import type { Value } from "../../values/types.js";
import type { ElementInfo } from "../elements.js";
import { placeOf } from "./diagnosis/ranking.js";
import type { Notice } from "./events.js";
import type { Site } from "./sites.js";

export class HeldError implements Notice {
  private readonly index: number[];

  /** @param problem the text, or else the check that gives it for `value` */
  constructor(
    readonly event: Notice["event"],
    private readonly site: Site,
    private readonly element: ElementInfo,
    private readonly bitOffset: number,
    index: Float64Array,
    private readonly problem: string | FacetCheck,
    private readonly value?: Value,
  ) {
    this.index = new Array<number>(index.length);
    for (let depth = 0; depth < index.length; depth++) this.index[depth] = index[depth];
  }

  get error(): DfdlError {
    const { problem } = this;
    const detail = typeof problem === "string" ? problem : problem(this.value!)!;
    const place = placeOf(this.site, this.element, this.bitOffset, this.index);
    if (this.event === "validationError") return new ValidationError("INVALID", detail, place);
    return new ParseError("ASSERTION_FAILED", detail, place);
  }
}
