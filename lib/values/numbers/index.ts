// §13.6 to §13.8: numbers as text, packed decimals and IBM floats.
export { ibm390Float } from "./ibm390.js";
export { digitsToPacked, layoutOf as packedLayout, packedDigits, type Layout as PackedLayout } from "./nibbles.js";
export { packedNumber, type PackedConverter } from "./packed.js";
export { numberProperties, type NumberConverter, type NumberSettings } from "./settings.js";
export { standardNumber } from "./standard.js";
export { zonedNumber, type Overpunch, type ZonedSettings } from "./zoned.js";
