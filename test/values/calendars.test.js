import { execFileSync } from "node:child_process";
import fc from "fast-check";
import t from "tap";
import { ProcessingFault, SchemaFault } from "../../dist/diagnostics/faults.js";
import { civilDate, dayNumber, weekday } from "../../dist/values/calendars/civil.js";
import { epochCalendar, packedCalendar, textCalendar } from "../../dist/values/calendars/index.js";
import { canonicalCalendar, compareCalendars } from "../../dist/values/calendars/xsd.js";

const defaults = {
  calendarPatternKind: "explicit",
  calendarCheckPolicy: "strict",
  calendarTimeZone: "",
  calendarObserveDST: "yes",
  calendarFirstDayOfWeek: "Monday",
  calendarDaysInFirstWeek: "4",
  calendarCenturyStart: "0",
  calendarLanguage: "en",
};
const lax = { calendarCheckPolicy: "lax" };
const text = (type, calendarPattern, more) => textCalendar({ ...defaults, type, calendarPattern, ...more });
const check = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 300 });
const instants = fc.date({ min: new Date("0001-01-08"), max: new Date("9999-12-24"), noInvalidDate: true });

function refuses(t, kind, message, action) {
  try {
    t.fail(`gave ${action()}`);
  } catch (error) {
    t.ok(error instanceof kind && message.test(error.message), error.message);
  }
}

t.test("day numbers agree with Date", async () => {
  check(instants, (date) => {
    const days = Math.floor(date.getTime() / 86_400_000);
    const { year, month, day } = civilDate(days);
    const same = year === date.getUTCFullYear() && month === date.getUTCMonth() + 1 && day === date.getUTCDate();
    return same && dayNumber(year, month, day) === days && weekday(days) === date.getUTCDay();
  });
});

t.test("XSD forms", async (t) => {
  t.equal(canonicalCalendar("dateTime", " 2023-12-31T24:00:00Z\n"), "2024-01-01T00:00:00+00:00");
  t.equal(canonicalCalendar("time", "01:02:03.50-00:00"), "01:02:03.500000+00:00");
  for (const bad of ["2023-02-29", "2023-2-01", "02023-01-01", "2023-01-01+14:01", "2023-01-01T00:00:00"]) {
    t.equal(canonicalCalendar("date", bad), undefined, bad);
  }
  t.equal(compareCalendars("time", "12:00:00+02:00", "10:00:00Z"), 0);
  t.equal(compareCalendars("time", "10:00:00.09", "10:00:00.1"), -1);
});

t.test("every pattern letter, in both directions", async (t) => {
  for (const [type, pattern, data, value, more] of [
    ["date", "y/M/d", "987/6/5", "0987-06-05"],
    ["date", "yyyy G", "0300 BC", "-0299-01-01"],
    ["date", "u", "-500", "-0500-01-01"],
    ["date", "yyyyDDD", "2024366", "2024-12-31"],
    ["date", "EEEE, d MMMM yyyy", "Thursday, 29 February 2024", "2024-02-29"],
    ["date", "EEEEEE ddMMMyy", "Mo 02Sep24", "2024-09-02"],
    ["date", "YYYY-'W'ww-e", "2020-W53-5", "2021-01-01"],
    [
      "date",
      "YYYY ww e",
      "2021 01 6",
      "2021-01-01",
      { calendarFirstDayOfWeek: "Sunday", calendarDaysInFirstWeek: "1" },
    ],
    ["date", "yyyy MM W eee", "2020 02 0 Sat", "2020-02-01"],
    ["date", "yyyy MM F EEE", "2024 11 4 Thu", "2024-11-28"],
    ["date", "EEEE d MMMM y", "mardi 4 février 2020", "2020-02-04", { calendarLanguage: "fr_FR" }],
    ["date", "d MMMM y", "4 марта 2020", "2020-03-04", { calendarLanguage: "ru" }],
    ["time", "h 'o''clock' a", "12 o'clock AM", "00:00:00"],
    ["time", "KK:mm a", "00:30 PM", "12:30:00"],
    ["time", "kk", "24", "00:00:00"],
    ["time", "HHmmssSSSSSSSSS", "010203000000009", "01:02:03.000000009"],
    ["time", "ss.SS", "03.40", "00:00:03.400000"],
    ["time", "HHZ", "01-0330", "01:00:00-03:30"],
    ["time", "HH ZZZZ", "01 GMT+00:00", "01:00:00+00:00"],
    ["time", "HH O", "01 GMT-8", "01:00:00-08:00"],
    ["time", "HH x", "01 +05", "01:00:00+05:00"],
    ["time", "HH xxx", "01 +00:00", "01:00:00+00:00"],
    ["time", "HH XXX", "01 Z", "01:00:00+00:00"],
    ["dateTime", "HH", "07", "1970-01-01T07:00:00"],
    ["dateTime", "'at 'I", "at 2006-01-02T03:04:05.0678+00:00", "2006-01-02T03:04:05.067800+00:00"],
    ["time", "I", "03:04:05.000-01:00", "03:04:05-01:00"],
    ["date", "I", "2006-01-02", "2006-01-02"],
    ["time", undefined, "03:04:05+0100", "03:04:05+01:00", { calendarPatternKind: "implicit" }],
    ["dateTime", undefined, "2006-01-02T03:04:05", "2006-01-02T03:04:05", { calendarPatternKind: "implicit" }],
  ]) {
    const calendar = text(type, pattern, more);
    t.strictSame([calendar.parse(data), calendar.unparse(value)], [value, data], pattern);
  }
});

t.test("what strict and lax accept", async (t) => {
  for (const [type, pattern, data, strictValue, laxValue = strictValue] of [
    ["date", "d MMM yyyy", "1 JANUARY 1999", "1999-01-01"],
    ["date", "d MMMM yyyy", "1 jan 1999", "1999-01-01"],
    ["time", "HHmmss", "71500", "07:15:00"],
    ["time", "HHmmss", "1500", undefined],
    ["time", "ss.S", "01.23456", "00:00:01.234560"],
    ["date", "yyyy-MM-dd", "2021-02-29", undefined, "2021-03-01"],
    ["date", "yyyy-MM-dd", "2020-00-00", undefined, "2019-11-30"],
    ["time", "HH:mm:ss", "25:61:61", undefined, "02:02:01"],
    ["date", "dd MMM yyyy", "01Jan1999", undefined, "1999-01-01"],
    ["date", "dd MMM yyyy", "01 Jan. 1999", undefined, "1999-01-01"],
    ["date", "yyyy-MM-dd", "2020/02/03", undefined],
    ["date", "yyyy-MM-dd", "2020-02-03x", undefined],
    ["date", "yyyy", "10000", undefined],
    ["date", "yyyy", "", undefined],
    ["time", "HH Z", "01 +01:00:30", undefined],
    ["time", "HH Z", "01 +1500", undefined],
    ["dateTime", "I", "2006-03", "2006-03-01T00:00:00"],
    ["dateTime", "I", "2006-03-04T05", undefined],
    ["date", "I", "2006-03-04T05:06", undefined],
  ]) {
    const values = [text(type, pattern).parse(data), text(type, pattern, lax).parse(data)];
    t.strictSame(values, [strictValue, laxValue], `${pattern}: ${data}`);
  }
  t.match(text("date", "yyyyMMdd").explain("20210229"), /day of the month/);
  t.match(text("date", "yyyyMMdd").explain("soon"), /does not match the calendarPattern "yyyyMMdd"/);
  t.equal(text("date", "yyyy", { maxValidYear: "10000" }).parse("10000"), "10000-01-01");
});

t.test("two-digit years fall in the hundred years that hold this one", async (t) => {
  const now = new Date().getUTCFullYear();
  for (const first of [now, now - 50, now - 98]) {
    const calendar = text("date", "yy", { calendarCenturyStart: String(first % 100) });
    for (const year of [first, first + 99]) t.equal(calendar.parse(String(year).slice(2)), `${year}-01-01`);
  }
});

t.test("time zones", async (t) => {
  const assumed = (calendarTimeZone, data, more) =>
    text("dateTime", "yyyyMMddHHmm", { calendarTimeZone, ...more })
      .parse(data)
      .slice(19);
  t.equal(assumed("UTC-3:30", "202007010000"), "-03:30");
  t.equal(assumed("Europe/Paris", "202001010000"), "+01:00");
  t.equal(assumed("Europe/Paris", "202007010000"), "+02:00");
  t.equal(assumed("Europe/Paris", "202007010000", { calendarObserveDST: "no" }), "+01:00");
  t.equal(assumed("Europe/Paris", "202003290159"), "+01:00");
  t.equal(assumed("Europe/Paris", "202003290300"), "+02:00");
  t.equal(text("time", "HHZ", { calendarTimeZone: "UTC+9" }).parse("01-0100"), "01:00:00-01:00");
  for (const [letters, name] of Object.entries({
    z: "MDT",
    zzzz: "Mountain Daylight Time",
    V: "usden",
    VV: "America/Denver",
    VVV: "Denver",
  })) {
    t.equal(text("date", `yyyyMMdd ${letters}`).parse(`20200701 ${name}`), "2020-07-01-06:00", name);
  }
  const written = (value) => text("time", "Z z V VV").unparse(value);
  t.equal(written("00:00:00Z"), "+0000 GMT gmt Etc/GMT");
  t.equal(written("00:00:00"), "+0000 GMT+0 unk Etc/Unknown");
});

t.test("the pattern decides what is written", async (t) => {
  t.equal(text("time", "ss.SS").unparse("00:00:03.459"), "03.45");
  t.equal(text("date", "yy").unparse("1905-06-07+01:00"), "05");
  refuses(t, ProcessingFault, /not a valid xs:date/, () => text("date", "yyyy").unparse("2021-02-29"));
  refuses(t, ProcessingFault, /needs "u" or "G"/, () => text("date", "yyyy").unparse("-0001-01-01"));
  refuses(t, ProcessingFault, /needs "u" or "G"/, () => text("date", "yyyy").unparse("0000-01-01"));
});

t.test("what is written is read back", async () => {
  const patterns = ["yyyyMMddHHmmss", "u-DDD k:m:s", "YYYY ww e KK mm ss a", "G y MMM F EEEE h.m.s a", "y M W e H m s"];
  const weeks = fc.record({
    calendarFirstDayOfWeek: fc.constantFrom("Sunday", "Monday", "Thursday"),
    calendarDaysInFirstWeek: fc.constantFrom("1", "4", "7"),
  });
  check(instants, fc.constantFrom(...patterns), weeks, (date, pattern, more) => {
    const value = date.toISOString().slice(0, 19);
    const calendar = text("dateTime", pattern, more);
    return calendar.parse(calendar.unparse(value)) === value;
  });
});

t.test("a time zone that the pattern does not show changes nothing", async () => {
  const patterns = {
    date: ["yyyyMMdd", "dd.MM.yy", "uuuu'é'MM", "MMdd"],
    time: ["HHmmss", "ss:mm", "HH"],
    dateTime: ["yyyy-MM-dd'T'HH:mm:ss", "ssmmHHddMMyy"],
  };
  const parts = { date: [0, 10], time: [11, 19], dateTime: [0, 19] };
  for (const [type, some] of Object.entries(patterns)) {
    check(instants, fc.constantFrom(...some), fc.constantFrom("en", "ar-EG"), (date, pattern, calendarLanguage) => {
      const value = date.toISOString().slice(...parts[type]);
      const calendar = text(type, pattern, { calendarLanguage });
      return calendar.unparse(value) === calendar.unparse(`${value}+01:00`);
    });
  }
});

t.test("illegal properties", async (t) => {
  for (const [message, type, pattern, more] of [
    [/not closed/, "date", "yyyy'T"],
    [/no pattern letters/, "date", "--"],
    [/"H", which is not allowed/, "date", "yyyy HH"],
    [/"d", which is not allowed/, "time", "dd"],
    [/"Q", which is not allowed/, "dateTime", "Q"],
    [/"I" together/, "dateTime", "I Z"],
    [/more than 9/, "time", "S".repeat(10)],
    [/calendarTimeZone/, "time", "HH", { calendarTimeZone: "Mars/Olympus" }],
    [/calendarLanguage/, "date", "MMM", { calendarLanguage: "en!" }],
    [/calendarDaysInFirstWeek/, "date", "ww", { calendarDaysInFirstWeek: "8" }],
    [/calendarFirstDayOfWeek is not defined/, "date", "ww", { calendarFirstDayOfWeek: undefined }],
  ]) {
    refuses(t, SchemaFault, message, () => text(type, pattern, more));
  }
});

t.test("seconds and milliseconds from an epoch", async (t) => {
  const from = (binaryCalendarEpoch, binaryCalendarRep = "binarySeconds", type = "dateTime") =>
    epochCalendar({ type, binaryCalendarEpoch, binaryCalendarRep });
  const unix = from("1970-01-01T00:00:00", "binaryMilliseconds");
  check(instants, (date) => {
    const value = canonicalCalendar("dateTime", date.toISOString().slice(0, -1));
    return unix.parse(BigInt(date.getTime())) === value && unix.unparse(value) === BigInt(date.getTime());
  });
  t.equal(unix.parse(2n ** 63n - 1n), undefined);
  const seconds = from("2000-01-01T00:00:00+02:00");
  t.equal(seconds.parse(-1n), "1999-12-31T23:59:59+02:00");
  t.equal(seconds.unparse("2000-01-01T00:00:00Z"), 7200n);
  refuses(t, ProcessingFault, /whole number of seconds/, () => seconds.unparse("2000-01-01T00:00:00.5"));
  refuses(t, ProcessingFault, /32 bits/, () => seconds.unparse("2100-01-01T00:00:00"));
  refuses(t, SchemaFault, /xs:date/, () => from("2000-01-01T00:00:00", "binarySeconds", "date"));
  refuses(t, SchemaFault, /binaryCalendarEpoch/, () => from("2000-01-01"));
});

t.test("packed decimals", async (t) => {
  const signs = { binaryPackedSignCodes: "C D F C", binaryNumberCheckPolicy: "strict" };
  const packed = (binaryCalendarRep, calendarPattern, more) =>
    packedCalendar({ ...defaults, ...signs, type: "date", binaryCalendarRep, calendarPattern, ...more });
  const hex = (digits) => Buffer.from(digits, "hex");
  for (const [rep, pattern, data, length] of [
    ["packed", "ddMMyyyy", "005112004c"],
    ["packed", "ddMMyyyy", "00005112004c", 6],
    ["packed", "ddMMyyyy", "5112004c", 4],
    ["packed", "1yyDDD", "0104310c"],
    ["bcd", "ddMMyyyy", "05112004"],
    ["bcd", "yyyyDDD", "02004310"],
    ["ibm4690Packed", "yyyyDDD", "f2004310"],
    ["ibm4690Packed", "ddMMyyyy", "ff05112004", 5],
  ]) {
    const calendar = packed(rep, pattern, { calendarLanguage: "fa" });
    t.equal(calendar.parse(hex(data)), "2004-11-05", data);
    t.equal(Buffer.from(calendar.unparse("2004-11-05", length)).toString("hex"), data);
  }

  const calendar = packed("packed", "yyMMdd");
  for (const [data, why] of [
    ["0041105d", /negative/],
    ["0041105a", /sign nibble/],
    ["00411a5c", /not a decimal digit/],
    ["1041105c", /does not match/],
    ["0041305c", /month/],
  ]) {
    t.equal(calendar.parse(hex(data)), undefined, data);
    t.match(calendar.explain(hex(data)), why);
  }
  t.equal(packed("packed", "yyMMdd", { binaryNumberCheckPolicy: "lax" }).parse(hex("0041105a")), "2004-11-05");
  refuses(t, ProcessingFault, /need 4 bytes/, () => calendar.unparse("2004-11-05", 3));

  const zoned = (rep, calendarTimeZone, data) => packed(rep, "yyyy", { calendarTimeZone }).parse(hex(data));
  t.equal(zoned("packed", "UTC", "02004c"), "2004-01-01+00:00");
  t.equal(zoned("bcd", "UTC", "2004"), "2004-01-01");
  t.equal(zoned("bcd", "UTC+1", "2004"), "2004-01-01+01:00");

  for (const pattern of ["yyyy-MM", "yyMMM", "yyEE", "yyZ", "I"]) {
    refuses(t, SchemaFault, /only digits/, () => packed("bcd", pattern));
  }
  refuses(t, SchemaFault, /explicit/, () => packed("bcd", "yy", { calendarPatternKind: "implicit" }));
  refuses(t, SchemaFault, /SignCodes/, () => packed("packed", "yy", { binaryPackedSignCodes: undefined }));
});

t.test("the machine's locale and time zone change nothing", async (t) => {
  const settings = { ...defaults, type: "dateTime", calendarPattern: "EEE d MMMM y h a", calendarLanguage: "qq" };
  const script = `
    import { textCalendar } from ${JSON.stringify(new URL("../../dist/values/calendars/index.js", import.meta.url))};
    const calendar = textCalendar(${JSON.stringify(settings)});
    console.log(calendar.parse("FRI 1 APRIL 2022 11 PM"), calendar.unparse("2022-04-01T23:00:00"));`;
  const env = { LC_ALL: "tr_TR.UTF-8", TZ: "Pacific/Kiritimati" };
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], { env, encoding: "utf8" });
  t.equal(output, "2022-04-01T23:00:00 Fri 1 April 2022 11 PM\n");
});
