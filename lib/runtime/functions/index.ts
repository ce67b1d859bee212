// §18.5: the helpers that compiled expressions call, as `fn.name(...)`. They throw a ProcessingFault or a SchemaFault.
// All but `trace` are pure, since the compiler calls them to fold constants and the unparser may discard a result.
export { compareCalendars } from "../../values/calendars/xsd.js";
export { compareValues, toLexical, valuesEqual } from "../../values/lexical.js";
export * from "./bits.js";
export * from "./calendars.js";
export * from "./decimals.js";
export * from "./effects.js";
export * from "./entities.js";
export * from "./members.js";
export * from "./numbers.js";
export * from "./strings.js";
