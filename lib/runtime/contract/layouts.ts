// The numbers that are written into generated code, and the data that it hands to the runtime.

// A parser appends each event to `EventBuffer.slots` as two slots: `id * KINDS + kind`, and the value.
export { EMPTY_ARRAY, KINDS, RECORD } from "../parse/events.js";
// An unparser reads the head of `InfosetQueue` from its fields.
export { END_OF_DOCUMENT, NONE } from "../infoset-queue.js";
export { END, LEAF, START } from "../event-kinds.js";

export { PAUSE } from "../parse/events.js";
export { PLAIN_SLOTS } from "../parse/restart.js";
export { MORE } from "../text/matching.js";
export { NATURAL } from "../unparse/binary.js";
export { MOST_ARGUMENTS } from "../unparse/computed-integer.js";

export type { SimpleTypeFacets } from "../../values/facets.js";
export type { BinaryLengthRule } from "../binary-length.js";
export type { ElementRow, ElementTable } from "../elements.js";
export type { FactorySettings } from "../factories.js";
export type { Series as FailureSeries } from "../parse/diagnosis/candidates.js";
export type { ParserPlan } from "../parse/plan.js";
export type { ParserProgram } from "../parse/program.js";
export type { ArrayFacts } from "../parse/ranges/boundaries.js";
export type { BadRecord, Skip } from "../parse/recovery.js";
export type { FailureCode, Site as ParserSite } from "../parse/sites.js";
export type { FramingRegion, Span as PositionSpan } from "../parse/spans.js";
export type { IntegerField } from "../unparse/computed-integer.js";
export type { ContentShape } from "../unparse/content.js";
export type { UnparserPlan, UnparserProgram } from "../unparse/program.js";
export type { Site as UnparserSite } from "../unparse/sites.js";
export type { VariableRow } from "../variables.js";
