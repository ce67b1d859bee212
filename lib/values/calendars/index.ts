// §13.11 to §13.13: the representations of xs:date, xs:time and xs:dateTime.

export { epochCalendar, type EpochCalendarSettings } from "./epoch.js";
export { packedCalendar, type PackedCalendarSettings } from "./packed.js";
export type { CalendarSettings } from "./settings.js";
export { textCalendar } from "./text.js";
