// Dates and times.
import { BINARY, element, integer, joined, line, LINE, row, sequence, sized, TEXT } from "./row.js";

const seconds = (random) => random.between(1e9, 2e9);
const moment = (random) => new Date(seconds(random) * 1000);
const iso = (random) => moment(random).toISOString().slice(0, 19);
const compact = (random) => iso(random).replace(/\D/g, "");
const patterned = (name, type, pattern, more = "") =>
  element(name, type, `calendarPatternKind="explicit" calendarPattern="${pattern}" ${more}`);

export const calendars = [
  row("iso-calendars", {
    content: sequence(LINE, element("at", "dateTime"), element("on", "date")),
    record: (random) => line(iso(random), iso(random).slice(0, 10)),
  }),
  row("calendar-patterns", {
    format: `${TEXT} calendarLanguage="en"`,
    content: sequence(
      'separator="|" terminator="%LF;"',
      patterned("sent", "dateTime", "EEE, dd MMM yyyy HH:mm:ss Z"),
      patterned("due", "date", "yyyyMMdd"),
      patterned("lap", "time", "HH:mm:ss.SSS"),
    ),
    record(random) {
      const sent = moment(random)
        .toUTCString()
        .replace("GMT", random.pick(["+0100", "-0500"]));
      return `${sent}|${compact(random).slice(0, 8)}|${iso(random).slice(11)}.${random.between(100, 999)}\n`;
    },
  }),
  row("binary-calendars", {
    format: `${BINARY} binaryCalendarEpoch="1970-01-01T00:00:00"`,
    content: sequence(
      element("seconds", "dateTime", 'binaryCalendarRep="binarySeconds"'),
      element("milliseconds", "dateTime", 'binaryCalendarRep="binaryMilliseconds"'),
      patterned("day", "date", "yyyyMMdd", `${sized(4)} binaryCalendarRep="bcd"`),
    ),
    record: (random) =>
      joined(
        integer(32, seconds(random)),
        integer(64, seconds(random) * 1000 + random.below(1000)),
        Buffer.from(compact(random).slice(0, 8), "hex"),
      ),
    size: 5e4,
  }),
];
