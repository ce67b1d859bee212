// Code that knows no schema throws these. The caller that knows the place turns them into a DfdlError.
import { brand } from "./brand.js";

/** A value cannot be computed or converted: a processing error, so the parser may backtrack. */
export class ProcessingFault extends Error {
  /** It has no stack trace: most are backtracked, and a trace costs more than all else that speculation does. */
  constructor(message?: string, options?: ErrorOptions) {
    const { stackTraceLimit } = Error;
    Reflect.set(Error, "stackTraceLimit", 0);
    super(message, options);
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
}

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

export const isFault = (error: unknown): error is Error =>
  error instanceof ProcessingFault || error instanceof SchemaFault;

brand({ ProcessingFault, SchemaFault });
