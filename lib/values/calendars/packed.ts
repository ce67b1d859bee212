import { quote } from "../../diagnostics/errors.js";
import { SchemaFault } from "../../diagnostics/faults.js";
import { digitsToPacked, packedDigits, packedLayout } from "../numbers/index.js";
import { packedReps, readNibbles } from "../numbers/nibbles.js";
import { defined, oneOf } from "../settings.js";
import { calendarPattern, isField, isNumeric } from "./pattern.js";
import type { CalendarSettings } from "./settings.js";
import { textCalendar } from "./text.js";
import type { CalendarConverter } from "./xsd.js";

export interface PackedCalendarSettings extends CalendarSettings {
  readonly binaryCalendarRep?: string;
  readonly binaryPackedSignCodes?: string;
  readonly binaryNumberCheckPolicy?: string;
}

/** The number of digits in the pattern, which may have nothing else. */
function patternWidth(settings: CalendarSettings, rep: string): number {
  if (oneOf("calendarPatternKind", settings.calendarPatternKind, ["explicit", "implicit"]) !== "explicit") {
    throw new SchemaFault(`calendarPatternKind must be "explicit" when binaryCalendarRep is "${rep}"`);
  }
  const source = defined("calendarPattern", settings.calendarPattern);
  const pattern = calendarPattern(settings.type, source);
  if (!pattern.every((item) => (isField(item) ? isNumeric(item) : /^\d+$/.test(item)))) {
    throw new SchemaFault(`calendarPattern ${quote(source)} must give only digits when binaryCalendarRep is "${rep}"`);
  }
  return pattern.reduce((width, item) => width + (isField(item) ? item.count : item.length), 0);
}

/** Drops leading zeros, as far as it takes to leave `width` digits. */
function narrowed(digits: string, width: number): string {
  let start = 0;
  while (digits.length - start > width && digits[start] === "0") start++;
  return digits.slice(start);
}

/**
 * Daffodil gives bcd and ibm4690Packed values no time zone, and published infosets rely on that where the schema says
 * "UTC". A value with no time zone counts as UTC, so we do the same there. Any other zone applies, as §13.11 says.
 */
export function timeZoneFor(rep: string, calendarTimeZone: string | undefined): string | undefined {
  return rep !== "packed" && (calendarTimeZone ?? "UTC") === "UTC" ? "" : calendarTimeZone;
}

/** §13.13: a date, time or dateTime as the digits of a packed decimal, in big-endian bytes. */
export function packedCalendar(settings: PackedCalendarSettings): CalendarConverter<Uint8Array> {
  const rep = oneOf("binaryCalendarRep", settings.binaryCalendarRep, packedReps);
  const width = patternWidth(settings, rep);
  const { binaryPackedSignCodes, binaryNumberCheckPolicy } = settings;
  const layout = packedLayout({ binaryNumberRep: rep, binaryPackedSignCodes, binaryNumberCheckPolicy });
  const calendarTimeZone = timeZoneFor(rep, settings.calendarTimeZone);
  // Some languages have digits of their own, which nibbles do not.
  const text = textCalendar({ ...settings, calendarTimeZone, calendarLanguage: "en" });
  return {
    parse(bytes) {
      const digits = packedDigits(layout, bytes);
      // Zeros before the pattern's digits only fill the bytes.
      return digits === undefined ? undefined : text.parse(narrowed(digits, width));
    },
    explain(bytes) {
      const read = readNibbles(layout, bytes, 0, bytes.length);
      if (typeof read === "string") return read;
      return read.negative ? "its sign is negative" : text.explain(narrowed(read.digits, width));
    },
    unparse(value, length) {
      const digits = text.unparse(value);
      // §13.11.2: the first field may be short, so its leading zeros can give way.
      const fitted = length === undefined ? digits : narrowed(digits, 2 * length - (rep === "packed" ? 1 : 0));
      const isSame = fitted === digits || text.parse(fitted) === text.parse(digits);
      return digitsToPacked(layout, isSame ? fitted : digits, length);
    },
  };
}
