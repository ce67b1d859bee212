// §13.6.1.2: textNumberRep "zoned".
import { SchemaFault } from "../../diagnostics/faults.js";
import { fromScaled, roundScaled, scaled, type Scaled } from "../decimal.js";
import { defined, oneOf } from "../settings.js";
import { isFloatType, type Value } from "../types.js";
import { quickDigits, unitDigits } from "../units.js";
import { LogicalNumber } from "./logical.js";
import type { NumberPattern } from "./pattern.js";
import { round, roundingOf, shift, type Rounding } from "./rounding.js";
import { isLax, isSigned, type NumberConverter, type NumberSettings } from "./settings.js";
import { patternOf } from "./standard.js";

/** The characters for the digits 0 to 9 with a sign punched over them. */
export interface Overpunch {
  readonly positive: string;
  /** Ten characters that are written, then any more tens that are also read. */
  readonly negative: string;
}

export interface ZonedSettings extends NumberSettings {
  readonly ebcdic: boolean;
  /** For an EBCDIC code page unlike 037: its characters at C0 to C9, and at D0 to D9 then B0 to B9. */
  readonly overpunch?: Overpunch;
}

const plainDigits = "0123456789";

const codePage037: Overpunch = { positive: "{ABCDEFGHI", negative: "}JKLMNOPQR^£¥·©§¶¼½¾" };

const signStyles = {
  asciiStandard: { positive: plainDigits, negative: "pqrstuvwxy" },
  asciiTranslatedEBCDIC: { positive: "{ABCDEFGHI", negative: "}JKLMNOPQR" },
  asciiCARealiaModified: { positive: plainDigits, negative: " !\"#$%&'()" },
  asciiTandemModified: { positive: plainDigits, negative: "\x80\x81\x82\x83\x84\x85\x86\x87\x88\x89" },
} satisfies Record<string, Overpunch>;

function overpunchOf(settings: ZonedSettings): Overpunch {
  if (settings.ebcdic) return settings.overpunch ?? codePage037;
  return signStyles[
    oneOf("textZonedSignStyle", settings.textZonedSignStyle, Object.keys(signStyles) as (keyof typeof signStyles)[])
  ];
}

function checkPattern(pattern: string, signed: boolean, lax: boolean): void {
  const refuse = (reason: string): never => {
    throw new SchemaFault(`Invalid textNumberPattern ${JSON.stringify(pattern)} for a zoned number: ${reason}`);
  };
  if (pattern.includes(";")) refuse("a negative pattern is not allowed");
  if (!/^\+?[#\dPV]+\+?$/.test(pattern)) refuse("only 0-9, #, P, V and a + at one end are allowed");
  if (pattern.startsWith("+") && pattern.endsWith("+")) refuse("it may begin or end with +, not both");
  if (pattern.includes("+")) return;
  if (signed) refuse("it must begin or end with + for a signed number");
  if (lax) refuse('it must begin or end with + when textNumberCheckPolicy is "lax"');
}

class ZonedNumber implements NumberConverter<string> {
  private readonly logical: LogicalNumber;
  private readonly pattern: NumberPattern;
  private readonly rounding: Rounding;
  private readonly lax: boolean;
  private readonly leading: boolean;
  private readonly overpunch: Overpunch;
  /** By character code: the digit in the sign's place, plus 10 if it is negative; -1 if it is not allowed there. */
  private readonly punched: Int8Array;

  constructor(settings: ZonedSettings) {
    const { type } = settings;
    if (isFloatType(type)) {
      throw new SchemaFault(`textNumberRep "zoned" cannot be used with xs:${type}`);
    }
    const text = defined("textNumberPattern", settings.textNumberPattern);
    this.logical = new LogicalNumber(type, isSigned(settings));
    this.lax = isLax(settings, "textNumberCheckPolicy");
    checkPattern(text, this.logical.signed, this.lax);
    this.pattern = patternOf(settings);
    this.rounding = roundingOf(settings, this.pattern);
    this.leading = text.startsWith("+");
    this.overpunch = text.includes("+") ? overpunchOf(settings) : { positive: "", negative: "" };

    const positive = plainDigits + this.overpunch.positive;
    const codes = [...positive, ...this.overpunch.negative].map((character) => character.charCodeAt(0));
    this.punched = new Int8Array(Math.max(...codes) + 1).fill(-1);
    codes.forEach((code, index) => (this.punched[code] = (index % 10) + (index < positive.length ? 0 : 10)));
  }

  parse(text: string, maxDigits?: number): Value | undefined {
    const { length } = text;
    if (length === 0 || length > quickDigits || (maxDigits !== undefined && length > maxDigits)) {
      return this.parseFully(text, maxDigits);
    }
    const signAt = this.leading ? 0 : length - 1;
    const punched = this.punchedAt(text, signAt);
    if (punched < 0) return undefined;
    let units = 0;
    for (let at = 0; at < length; at++) {
      const digit = at === signAt ? punched % 10 : text.charCodeAt(at) - 0x30;
      if (digit < 0 || digit > 9) return this.parseFully(text, maxDigits);
      units = units * 10 + digit;
    }
    return this.logical.fromUnits(punched >= 10, units, this.pattern.scale, maxDigits);
  }

  private parseFully(text: string, maxDigits: number | undefined): Value | undefined {
    const number = this.read(text);
    return number && this.logical.fromScaled(number, maxDigits);
  }

  private punchedAt(text: string, at: number): number {
    const code = text.charCodeAt(at);
    return code < this.punched.length ? this.punched[code] : -1;
  }

  private read(field: string): Scaled | undefined {
    // Blanks are passed over only at the end away from the sign, since a blank may itself be a signed digit.
    const text = !this.lax ? field : this.leading ? field.trimEnd() : field.trimStart();
    const punched = this.punchedAt(text, this.leading ? 0 : text.length - 1);
    const digit = String(punched % 10);
    const digits = this.leading ? digit + text.slice(1) : text.slice(0, -1) + digit;
    return punched < 0 || /\D/.test(digits) ? undefined : scaled(punched >= 10, digits, -this.pattern.scale);
  }

  explain(text: string): string {
    const number = this.read(text);
    if (number !== undefined) return this.logical.explain(number);
    if (text === "") return "it is empty";
    if (this.overpunch.negative === "") return "it has an invalid zoned digit";
    return `it has an invalid zoned digit (only the ${this.leading ? "first" : "last"} may carry a sign)`;
  }

  unparse(value: Value): string {
    const plain = String(value);
    const negative = plain.charCodeAt(0) === 0x2d;
    this.logical.checkSign(negative, value);
    const exact = this.rounding.increment ? undefined : unitDigits(plain, this.pattern.scale);
    const units = exact ?? this.rounded(value);
    const digits = units.padStart(this.pattern.minInteger, "0");
    if (!this.logical.signed) return digits;
    const zone = negative && units !== "0" ? this.overpunch.negative : this.overpunch.positive;
    if (this.leading) return zone[digits.charCodeAt(0) - 0x30] + digits.slice(1);
    return digits.slice(0, -1) + zone[digits.charCodeAt(digits.length - 1) - 0x30];
  }

  private rounded(value: Value): string {
    const number = round(shift(this.logical.toScaled(value), this.pattern.scale), this.rounding, 0);
    // An increment may be finer than the last digit, and there is no decimal separator to show it with.
    return fromScaled({ ...roundScaled(number, 0, this.rounding.mode), negative: false }, Infinity);
  }
}

export function zonedNumber(settings: ZonedSettings): NumberConverter<string> {
  return new ZonedNumber(settings);
}
