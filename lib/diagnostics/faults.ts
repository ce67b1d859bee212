// Code that knows no schema throws these. The caller that knows the place turns them into a DfdlError.
import { brand } from "./brand.js";

/** A value cannot be computed or converted: a processing error, so the parser may backtrack. */
export class ProcessingFault extends Error {}

/** A property has an illegal value, constant or computed: a schema definition error. */
export class SchemaFault extends Error {}

/** A limit was passed. */
export class LimitFault extends Error {}

/**
 * An expression meets data that it does not guard against, such as a negative length or an index out of bounds.
 * Appendix F makes that a processing error, and Daffodil a schema definition error. So the parser may backtrack from
 * it, and reports it as an error of the schema only if it is what the parse fails of.
 */
export class UnguardedFault extends ProcessingFault {}

brand({ ProcessingFault, SchemaFault });
