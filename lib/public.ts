// What both "dfdl-stream" and "dfdl-stream/runtime" export.
export {
  DfdlError,
  LimitError,
  ParseError,
  SchemaDefinitionError,
  UnparseError,
  ValidationError,
} from "./diagnostics/errors.js";
export type { SourceLocation, Warning } from "./diagnostics/errors.js";
export { ProcessingFault, SchemaFault } from "./diagnostics/faults.js";
export type { Limits, SchemaLimits } from "./diagnostics/limits.js";
export type { Encoding } from "./encodings/index.js";
export type { Column, ColumnType } from "./infoset/tables/column-types.js";
export type { Element } from "./runtime/elements.js";
export type { ExpressionFunction, PlugIns } from "./runtime/factories.js";
export { checksumLayer, type Layer, type LayerVariables } from "./runtime/layers/index.js";
export type { Reject } from "./runtime/parse/recovery.js";
export type { FramingRegion } from "./runtime/parse/spans.js";
export type { Format, Parser, Unparser, WebStream } from "./streams/api.js";
export type { OneOf } from "./streams/infoset-types.js";
export { nilRecord } from "./streams/nil-record.js";
export type { ParseOptions, ParserOptions } from "./streams/parse/options.js";
export type { Position, PositionedEvent } from "./streams/parse/positions.js";
export type { ParserEvent } from "./streams/parse/sinks.js";
export type { Range } from "./streams/split/range.js";
export type { SplitOptions } from "./streams/split/split.js";
export type { UnparseOptions, UnparserOptions } from "./streams/unparse/options.js";
export type { Value } from "./values/types.js";
