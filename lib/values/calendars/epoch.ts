import { quote } from "../../diagnostics/errors.js";
import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import { safeFromBigInt, safeToBigInt } from "../plain-digits.js";
import { defined, oneOf } from "../settings.js";
import type { CalendarType } from "../types.js";
import { yearRange, type YearLimits } from "./settings.js";
import { textCalendar } from "./text.js";
import {
  type CalendarConverter,
  type CalendarFields,
  calendarFields,
  calendarFromFields,
  fieldsAt,
  fieldsOf,
  localSeconds,
  readCalendar,
  trimFraction,
  utcSeconds,
} from "./xsd.js";

export interface EpochCalendarSettings extends YearLimits {
  readonly type: CalendarType;
  readonly binaryCalendarRep?: string;
  readonly binaryCalendarEpoch?: string;
}

/** An xs:dateTime, or one of the looser forms that Daffodil takes, such as `1970-1-1T0:0:0+0100`. */
function epochOf(text: string): CalendarFields {
  const loosely = (calendarPattern: string): CalendarFields | undefined => {
    const rules = { calendarPatternKind: "explicit", calendarCheckPolicy: "strict", calendarTimeZone: "" };
    const value = textCalendar({ type: "dateTime", calendarPattern, ...rules }).parse(text);
    return value === undefined ? undefined : calendarFields("dateTime", String(value));
  };
  const epoch = readCalendar("dateTime", text) ?? loosely("u-M-d'T'H:m:s") ?? loosely("u-M-d'T'H:m:sZ");
  if (epoch && epoch.fraction.length <= 3) return epoch;
  throw new SchemaFault(`binaryCalendarEpoch ${quote(text)} is not an xs:dateTime of whole milliseconds`);
}

function millisecondsOf({ fraction }: CalendarFields): number {
  let count = 0;
  for (let at = 0; at < 3; at++) count = count * 10 + (at < fraction.length ? fraction.charCodeAt(at) - 0x30 : 0);
  return count;
}

/** The inverse of `millisecondsOf`. */
const fractions = Array.from({ length: 1000 }, (_, count) => trimFraction(String(count).padStart(3, "0")));

function refuse(fields: CalendarFields, problem: string): never {
  throw new ProcessingFault(
    `${quote(calendarFromFields("dateTime", fields))} is ${problem} from the binaryCalendarEpoch`,
  );
}

/** §13.13: a dateTime as a signed count of seconds or milliseconds. Its time zone is that of the epoch. */
export function epochCalendar(settings: EpochCalendarSettings): CalendarConverter<bigint> {
  const rep = oneOf("binaryCalendarRep", settings.binaryCalendarRep, ["binarySeconds", "binaryMilliseconds"]);
  if (settings.type !== "dateTime") {
    throw new SchemaFault(`binaryCalendarRep "${rep}" is not allowed with type xs:${settings.type}`);
  }
  const [unitName, bits] = rep === "binarySeconds" ? ["seconds", 32] : ["milliseconds", 64];
  const epoch = epochOf(defined("binaryCalendarEpoch", settings.binaryCalendarEpoch));
  const epochSeconds = localSeconds(epoch);
  const epochRest = millisecondsOf(epoch);
  const epochInUtc = utcSeconds(epoch);
  const years = yearRange(settings);
  const valueAt = (seconds: number, milliseconds: number): string | undefined => {
    const rest = milliseconds + epochRest;
    const carry = Math.floor(rest / 1000);
    const fields = fieldsAt(epochSeconds + seconds + carry, fractions[rest - carry * 1000], epoch.offset);
    return years.includes(fields.year) ? calendarFromFields("dateTime", fields) : undefined;
  };
  return {
    parse(count) {
      const size = typeof count === "number" ? count : safeFromBigInt(count);
      if (rep === "binarySeconds") return valueAt(size, 0);
      if (!(Math.abs(size) < 2 ** 50)) return valueAt(Number(BigInt(count) / 1000n), Number(BigInt(count) % 1000n));
      const whole = Math.floor(size / 1000);
      return valueAt(whole, size - whole * 1000);
    },
    explain: (count) => `at ${count} ${unitName} from the binaryCalendarEpoch, ${years.problem}`,
    unparse(value) {
      const fields = fieldsOf("dateTime", value);
      const seconds = utcSeconds(fields) - epochInUtc;
      const rest = millisecondsOf(fields) - epochRest;
      if (fields.fraction.length > 3 || (bits === 32 && rest !== 0))
        refuse(fields, `not a whole number of ${unitName}`);
      if (bits === 32)
        return seconds === (seconds | 0) ? safeToBigInt(seconds) : refuse(fields, "more seconds than 32 bits hold");
      // No year is so far off that its milliseconds pass 64 bits.
      return Math.abs(seconds) < 2 ** 42 ? safeToBigInt(seconds * 1000 + rest) : BigInt(seconds) * 1000n + BigInt(rest);
    },
  };
}
