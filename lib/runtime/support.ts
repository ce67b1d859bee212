// All that generated code can name, as `rt`.
export { UnguardedFault } from "../diagnostics/faults.js";
export { facetCheck } from "../values/facets.js";
export { valuesEqual } from "../values/lexical.js";
export { lengthProblem } from "./binary-length.js";
export { factories, plugIn } from "./factories.js";
export * as fn from "./functions/index.js";
export { Memo } from "./memo.js";
export { withOccurrence } from "./occurrences.js";
export { ignoreFault, messageAfter } from "./parse/assertions.js";
export * as bits from "./parse/bits.js";
export { lookAhead, starved } from "./parse/look-ahead.js";
export { measureComplex, measureText } from "./parse/measures.js";
export { Spans } from "./parse/spans.js";
export * as retained from "./retained.js";
export { Scope } from "./text/scope.js";
export { ShortStrings } from "./text/short-strings.js";
export * as unparse from "./unparse/index.js";
