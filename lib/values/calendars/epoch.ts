import { quote } from "../../diagnostics/errors.js";
import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import { safeFromBigInt } from "../plain-digits.js";
import { defined, oneOf } from "../settings.js";
import type { CalendarType, Converter } from "../types.js";
import { yearRange, type YearLimits } from "./settings.js";
import { textCalendar } from "./text.js";
import {
  type CalendarFields,
  calendarFields,
  calendarFromFields,
  fieldsAt,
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

const millisecondsOf = ({ fraction }: CalendarFields): number => Number(fraction.padEnd(3, "0"));

/** The inverse of `millisecondsOf`. */
const fractions = Array.from({ length: 1000 }, (_, count) => trimFraction(String(count).padStart(3, "0")));

/** Whole seconds, and the milliseconds that are left, which have the same sign. */
function secondsOf(count: bigint): [whole: number, milliseconds: number] {
  const safe = safeFromBigInt(count);
  if (!Number.isSafeInteger(safe)) return [Number(count / 1000n), Number(count % 1000n)];
  const milliseconds = safe % 1000;
  return [(safe - milliseconds) / 1000, milliseconds];
}

/** §13.13: a dateTime as a signed count of seconds or milliseconds. Its time zone is that of the epoch. */
export function epochCalendar(settings: EpochCalendarSettings): Converter<bigint> {
  const rep = oneOf("binaryCalendarRep", settings.binaryCalendarRep, ["binarySeconds", "binaryMilliseconds"]);
  if (settings.type !== "dateTime") {
    throw new SchemaFault(`binaryCalendarRep "${rep}" is not allowed with type xs:${settings.type}`);
  }
  const [unit, unitName, bits] = rep === "binarySeconds" ? [1000n, "seconds", 32] : [1n, "milliseconds", 64];
  const epoch = epochOf(defined("binaryCalendarEpoch", settings.binaryCalendarEpoch));
  const epochSeconds = localSeconds(epoch);
  const epochRest = millisecondsOf(epoch);
  const epochMilliseconds = BigInt(epochRest);
  const years = yearRange(settings);
  return {
    parse(count) {
      const [whole, milliseconds] = rep === "binarySeconds" ? [Number(count), 0] : secondsOf(BigInt(count));
      const rest = milliseconds + epochRest;
      const carry = Math.floor(rest / 1000);
      const seconds = epochSeconds + whole + carry;
      const fraction = fractions[rest - carry * 1000];
      const fields = fieldsAt(seconds, fraction, epoch.offset);
      return years.includes(fields.year) ? calendarFromFields("dateTime", fields) : undefined;
    },
    explain: (count) => `at ${count} ${unitName} from the binaryCalendarEpoch, ${years.problem}`,
    unparse(value) {
      const fields = calendarFields("dateTime", String(value));
      const fault = (problem: string): ProcessingFault =>
        new ProcessingFault(`${quote(String(value))} is ${problem} from the binaryCalendarEpoch`);
      if (fields.fraction.length > 3) throw fault(`not a whole number of ${unitName}`);
      const total = BigInt(utcSeconds(fields) - utcSeconds(epoch)) * 1000n + BigInt(millisecondsOf(fields));
      const count = (total - epochMilliseconds) / unit;
      if (count * unit !== total - epochMilliseconds) throw fault(`not a whole number of ${unitName}`);
      if (BigInt.asIntN(bits, count) !== count) throw fault(`more ${unitName} than ${bits} bits hold`);
      return count;
    },
  };
}
