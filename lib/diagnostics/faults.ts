// Code that knows no schema throws these. The caller that knows the place turns them into a DfdlError.

/** A value cannot be computed or converted: a processing error, so the parser may backtrack. */
export class ProcessingFault extends Error {}

/** A property has an illegal value, constant or computed: a schema definition error. */
export class SchemaFault extends Error {}

/** A limit was passed. */
export class LimitFault extends Error {}
