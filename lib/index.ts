// The public interface.
export { compile, type CompileOptions } from "./compile.js";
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
export type { Limits } from "./diagnostics/limits.js";
export type { Encoding } from "./encodings/index.js";
export type { Element } from "./runtime/elements.js";
export type { ExpressionFunction } from "./runtime/factories.js";
export { checksumLayer, type Layer, type LayerVariables } from "./runtime/layers/index.js";
export type { SchemaResolver, SchemaSource } from "./schema/index.js";
export type { Format } from "./streams/format.js";
export type { ParseOptions, ParserOptions } from "./streams/parse-options.js";
export { nilRecord, type Parser } from "./streams/parser.js";
export type { ParserEvent } from "./streams/sinks.js";
export type { UnparseOptions, UnparserOptions } from "./streams/unparse-options.js";
export type { Unparser } from "./streams/unparser.js";
export type { Value } from "./values/types.js";
