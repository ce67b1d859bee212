// §13.6.1.1 Rounding
import { SchemaFault } from "../../diagnostics/faults.js";
import { compareScaled, readScaled, roundingModes, roundScaled, roundToIncrement, scaled } from "../decimal.js";
import type { RoundingMode, Scaled } from "../decimal.js";
import { defined, oneOf } from "../settings.js";
import type { NumberPattern } from "./pattern.js";
import type { NumberSettings } from "./settings.js";

export interface Rounding {
  readonly mode: RoundingMode;
  /** In the units of the data, so after V, P or % has scaled the value. Undefined to round to the width of the pattern. */
  readonly increment: Scaled | undefined;
}

/** Multiplies by 10^power. */
export function shift(number: Scaled, power: number): Scaled {
  if (power === 0 || number.digits === "") return number;
  return { negative: number.negative, digits: number.digits, exponent: number.exponent + power };
}

export function roundingOf(settings: NumberSettings, pattern: NumberPattern): Rounding {
  if (oneOf("textNumberRounding", settings.textNumberRounding, ["pattern", "explicit"]) === "pattern") {
    return { mode: "roundHalfEven", increment: pattern.increment };
  }
  const mode = oneOf("textNumberRoundingMode", settings.textNumberRoundingMode, roundingModes);
  const text = defined("textNumberRoundingIncrement", settings.textNumberRoundingIncrement);
  const increment = readScaled(text.trim());
  if (increment === undefined || Number(text) < 0 || Number(text) === Infinity) {
    throw new SchemaFault(`textNumberRoundingIncrement must be a number that is not negative: ${JSON.stringify(text)}`);
  }
  // As in ICU, an increment of at most half the pattern's last place has no effect.
  const finest = scaled(false, pattern.significant ? "" : "5", -pattern.maxFraction - 1);
  return { mode, increment: Number(text) > 0 && compareScaled(increment, finest) > 0 ? increment : undefined };
}

/** Rounds to the increment or, where there is none, to a multiple of 10^exponent. */
export function round(number: Scaled, { mode, increment }: Rounding, exponent: number): Scaled {
  return increment ? roundToIncrement(number, increment, mode) : roundScaled(number, exponent, mode);
}
