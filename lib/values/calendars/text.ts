import { quote } from "../../diagnostics/errors.js";
import { defined, oneOf } from "../settings.js";
import { fixedWidthParser } from "./fixed-width.js";
import { isoResolver, isoScanner, isoWriter } from "./iso.js";
import { calendarPattern, hasLetter, implicitPatterns } from "./pattern.js";
import { resolver } from "./resolve.js";
import { scanner } from "./scan.js";
import { calendarRules, type CalendarSettings } from "./settings.js";
import { writer } from "./write.js";
import { type CalendarConverter, type CalendarFields, calendarFromFields, fieldsOf } from "./xsd.js";

/** §13.11: a date, time or dateTime as text, with its padding already trimmed. */
export function textCalendar(settings: CalendarSettings): CalendarConverter<string> {
  const { type } = settings;
  const implicit = oneOf("calendarPatternKind", settings.calendarPatternKind, ["explicit", "implicit"]) === "implicit";
  const source = implicit ? implicitPatterns[type] : defined("calendarPattern", settings.calendarPattern);
  const pattern = calendarPattern(type, source);
  const rules = calendarRules(settings, pattern);

  const iso = hasLetter(pattern, "I");
  const scan = iso ? isoScanner(pattern, type) : scanner(pattern, rules);
  const resolve = iso ? isoResolver(rules) : resolver(pattern, rules);
  const write = iso ? isoWriter(pattern, rules) : writer(pattern, rules);
  const quickly = fixedWidthParser(pattern, rules);
  const mismatch = `it does not match the calendarPattern ${quote(source)}`;

  const read = (text: string): CalendarFields | string => {
    const reading = scan(text);
    return reading ? resolve(reading) : mismatch;
  };
  return {
    parse(text) {
      const value = quickly?.(text);
      if (value !== undefined) return value;
      const fields = read(text);
      return typeof fields === "string" ? undefined : calendarFromFields(type, fields);
    },
    explain(text) {
      const problem = read(text);
      return typeof problem === "string" ? problem : mismatch;
    },
    unparse: (value) => write(fieldsOf(type, value)),
  };
}
