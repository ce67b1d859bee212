// §13.6.1.1: writes a number as a pattern says.
import { ProcessingFault } from "../../diagnostics/faults.js";
import type { Scaled } from "../decimal.js";
import type { NumberPattern } from "./pattern.js";
import { round, shift, type Rounding } from "./rounding.js";
import type { Symbols } from "./symbols.js";

/** The power of ten of the first digit. */
const magnitude = ({ digits, exponent }: Scaled): number => (digits === "" ? 0 : digits.length + exponent - 1);

/** The digits of a mantissa, by ICU's reading of a scientific pattern. */
interface Mantissa {
  readonly minInteger: number;
  /** The exponent is a multiple of this. At 1, the mantissa has just `minInteger` integer digits. */
  readonly interval: number;
  readonly minSignificant: number;
  readonly maxSignificant: number;
}

function mantissaOf({ minInteger, integerSymbols, minFraction, maxFraction, significant }: NumberPattern): Mantissa {
  if (significant) {
    return { minInteger: 1, interval: 1, minSignificant: significant.min, maxSignificant: significant.max };
  }
  const engineering = integerSymbols > minInteger && integerSymbols <= 8;
  const noneRequired = minInteger + minFraction === 0;
  return {
    minInteger: engineering ? 1 : Math.max(minInteger, noneRequired ? 1 : 0),
    interval: engineering ? integerSymbols : 1,
    minSignificant: noneRequired ? 1 : Math.min(minInteger, integerSymbols > minInteger ? 1 : Infinity) + minFraction,
    maxSignificant: noneRequired ? (maxFraction === 0 ? Infinity : maxFraction + 1) : minInteger + maxFraction,
  };
}

function refuseDigit(property: string): never {
  throw new ProcessingFault(`the number needs its ${property}, which is a digit and would change its value`);
}

export class NumberWriter {
  private readonly mantissa: Mantissa;

  constructor(
    private readonly pattern: NumberPattern,
    private readonly symbols: Symbols,
    private readonly rounding: Rounding,
  ) {
    this.mantissa = mantissaOf(pattern);
  }

  write(value: Scaled): string {
    const number = shift(value, this.pattern.scale);
    return this.frame(value.negative, this.pattern.exponent ? this.scientific(number) : this.fixed(number));
  }

  /** Adds the affixes, of which NaN (`negative` undefined) has none, and the padding. */
  frame(negative: boolean | undefined, body: string): string {
    const { pad } = this.pattern;
    const affixes = negative ? this.pattern.negative : this.pattern.positive;
    const prefix = negative === undefined ? "" : affixes.prefix;
    const suffix = negative === undefined ? "" : affixes.suffix;
    if (pad === undefined) return prefix + body + suffix;
    const fill = pad.character.repeat(Math.max(0, pad.width - prefix.length - body.length - suffix.length));
    switch (pad.position) {
      case "beforePrefix":
        return fill + prefix + body + suffix;
      case "afterPrefix":
        return prefix + fill + body + suffix;
      case "beforeSuffix":
        return prefix + body + fill + suffix;
      case "afterSuffix":
        return prefix + body + suffix + fill;
    }
  }

  /** Fills, groups and joins digits that need no more rounding. `whole` is empty for a number below one. */
  join(whole: string, fraction: string, minInteger: number, minFraction: number): string {
    const { grouping, hasPoint, maxFraction } = this.pattern;
    let text = whole.length < minInteger ? whole.padStart(minInteger, "0") : whole;
    if (grouping !== undefined && text.length > grouping.primary) {
      if (this.symbols.isDigit.grouping) refuseDigit("textStandardGroupingSeparator");
      const separator = this.symbols.grouping ?? "";
      let end = text.length - grouping.primary;
      let grouped = text.slice(end);
      for (; end > 0; end -= grouping.secondary) {
        grouped = text.slice(Math.max(0, end - grouping.secondary), end) + separator + grouped;
      }
      text = grouped;
    }
    if (fraction === "" && minFraction <= 0 && !(hasPoint && maxFraction === 0)) return text || "0";
    if (this.symbols.isDigit.decimal) refuseDigit("textStandardDecimalSeparator");
    return (
      text + this.symbols.decimal[0] + (fraction.length < minFraction ? fraction.padEnd(minFraction, "0") : fraction)
    );
  }

  private fixed(number: Scaled): string {
    const { significant, minInteger, minFraction, maxFraction } = this.pattern;
    const rounded = round(number, this.rounding, significant ? magnitude(number) + 1 - significant.max : -maxFraction);
    return this.digits(rounded, minInteger, significant ? significant.min - 1 - magnitude(rounded) : minFraction);
  }

  private scientific(number: Scaled): string {
    const { minInteger, interval, minSignificant, maxSignificant } = this.mantissa;
    const exponentOf = (of: Scaled): number => {
      if (of.digits === "") return 0;
      return interval > 1 ? Math.floor(magnitude(of) / interval) * interval : magnitude(of) + 1 - minInteger;
    };
    const first = exponentOf(number);
    const unrounded = shift(number, -first);
    const rounded = shift(round(unrounded, this.rounding, magnitude(unrounded) + 1 - maxSignificant), first);
    // Rounding may have carried into a new digit.
    const exponent = rounded.digits === "" ? first : exponentOf(rounded);
    const mantissa = shift(rounded, -exponent);
    const integerDigits = mantissa.digits === "" ? minInteger : magnitude(mantissa) + 1;
    const minFraction = this.rounding.increment ? this.pattern.minFraction : minSignificant - integerDigits;
    // With no exponent character, only the sign shows where the exponent starts.
    const plus = this.pattern.exponent?.plus || this.symbols.exponent === "";
    return (
      this.digits(mantissa, minInteger, minFraction) +
      this.symbols.exponent +
      (exponent < 0 ? "-" : plus ? "+" : "") +
      String(Math.abs(exponent)).padStart(this.pattern.exponent?.digits ?? 1, "0")
    );
  }

  private digits({ digits, exponent }: Scaled, minInteger: number, minFraction: number): string {
    const point = Math.max(0, digits.length + exponent);
    const whole = digits.slice(0, point).padEnd(point, "0");
    const fraction = digits.slice(point).padStart(-exponent, "0");
    return this.join(whole, fraction, minInteger, Math.max(minFraction, -(this.rounding.increment?.exponent ?? 0)));
  }
}
