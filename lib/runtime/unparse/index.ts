// What a generated unparser can name, as `rt.unparse`.
export { numberOf, NumeralRule } from "../../values/numeral.js";
export * as binary from "./binary.js";
export { writeNumeral } from "./binary-numeral.js";
export { copyBlob } from "./blobs.js";
export { Branches } from "./branches.js";
export { writeComputedInteger } from "./computed-integer.js";
export { Box, prefixValue, selfCounting, writeWhenKnown } from "./content.js";
export { Escaper } from "./escaper.js";
export { Instance } from "./instances.js";
export * as kept from "./kept.js";
export { Frame } from "./scheduler.js";
export { Separators } from "./separators.js";
export { Span } from "./span.js";
export { faultOr } from "./written-literal.js";
