import type { SourceLocation } from "../../diagnostics/errors.js";
import type { Term } from "../components.js";
import type { Weight } from "../problems.js";

/** A warning, with the term that may suppress it. */
export interface Advice {
  readonly term?: Term;
  readonly code: string;
  readonly message: string;
  readonly location: SourceLocation;
  readonly weight?: Weight;
}
