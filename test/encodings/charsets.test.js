import fc from "fast-check";
import iconv from "iconv-lite";
import t from "tap";
import { charsetNamed, isEbcdic } from "../../dist/encodings/index.js";
import { tableEncodings } from "../../dist/encodings/tables.js";

const bytes = (hex) => new Uint8Array(Buffer.from(hex, "hex"));
const hex = (units) => units && Buffer.from(units).toString("hex");
const decode = (charset, units, strict) => charset.decode(units, 0, units.length, strict);
const ebcdic = [37, 273, 277, 278, 280, 284, 285, 297, 500, 871, 1047];
for (let ccsid = 1140; ccsid < 1150; ccsid++) ebcdic.push(ccsid);

t.test("known text, both ways", async (t) => {
  for (const [name, text, expected] of [
    ["utf-8", "\ufeffaé€😀\ufffd", "efbbbf61c3a9e282acf09f9880efbfbd"],
    ["UTF-16", "a😀", "0061d83dde00"],
    ["utf-16le", "\ufeffa", "fffe6100"],
    ["UTF-32", "a😀", "000000610001f600"],
    ["UTF-32LE", "😀", "00f60100"],
    ["ISO-8859-1", "\x80\x9fÿ", "809fff"],
    ["windows-1252", "€", "80"],
    ["windows-1252", "plain", "706c61696e"],
    ["windows-1252", "plain é", "706c61696e20e9"],
    ["ISO_8859-2:1987", "ł", "b3"],
    ["ebcdic-cp-us", "Az9 [\n\x85", "c1a9f940ba2515"],
    ["IBM273", "Äß@", "4aa1b5"],
    ["500", "[!", "4a4f"],
    ["IBM-1047", "[^", "ad5f"],
    ["1140", "€", "9f"],
    ["cp1142", "€Å", "5a5b"],
    ["Shift_JIS", "a表ｱ?", "61955cb13f"],
    ["EUC-JP", "あ丂", "a4a28fb0a1"],
    ["GB18030", "中😀\ufffd", "d6d09439fc368431a437"],
    ["CESU-8", "é😀", "c3a9eda0bdedb880"],
    ["X-DFDL-US-ASCII-6-BIT-PACKED", "@Z ?", "001a203f"],
    ["x-dfdl-hex-msbf", "0F", "000f"],
    ["X-DFDL-6-BIT-DFI-264-DUI-001", " 1Z0", "0001233f"],
  ]) {
    const charset = charsetNamed(name);
    for (const count of [1, 5, 5000]) {
      t.ok(hex(charset.encode(text.repeat(count), true)) === expected.repeat(count), `${name} encodes`);
      t.ok(decode(charset, bytes(expected.repeat(count)), true) === text.repeat(count), `${name} decodes`);
    }
  }
});

t.test("malformed data is refused or replaced", async (t) => {
  for (const [name, data, replaced] of [
    ["ASCII", "6180", "a\ufffd"],
    ["UTF-8", "e28261c080", "\ufffda\ufffd\ufffd"],
    ["UTF-8", "eda080", "\ufffd\ufffd\ufffd"],
    ["UTF-8", "61f09f98", "a\ufffd"],
    ["UTF-16", "d83d0061", "\ufffda"],
    ["UTF-16", "006100", "a\ufffd"],
    ["UTF-32", "001100000000d800", "\ufffd\ufffd"],
    ["Shift_JIS", "952c95", "\ufffd,\ufffd"],
    ["X-DFDL-5-BIT-DFI-1661-DUI-001", "011f", "A\ufffd"],
  ]) {
    t.equal(decode(charsetNamed(name), bytes(data), true), undefined, name);
    t.equal(decode(charsetNamed(name), bytes(data), false), replaced, name);
  }
});

t.test("an unmappable character is refused or substituted once", async (t) => {
  for (const [name, text, substituted] of [
    ["ASCII", "é😀", "3f3f"],
    ["windows-1252", "\ufffd", "3f"],
    ["IBM037", "€", "3f"],
    ["UTF-8", "\ud800", "efbfbd"],
    ["UTF-8", "\ud800".repeat(99), "efbfbd".repeat(99)],
    ["UTF-16", "\udc00", "fffd"],
    ["UTF-32", "\udc00", "0000fffd"],
    ["EUC-KR", "?😀", "3f3f"],
    ["X-DFDL-US-ASCII-6-BIT-PACKED", "a", "1f"],
  ]) {
    t.equal(charsetNamed(name).encode(text, true), undefined, name);
    t.equal(hex(charsetNamed(name).encode(text, false)), substituted, name);
  }
});

t.test("utf16Width", async (t) => {
  const fixed = charsetNamed("UTF-16BE", { utf16Width: "fixed" });
  const variable = charsetNamed("UTF-16BE", { utf16Width: "variable" });
  t.same([fixed.fixedUnits, variable.fixedUnits], [2, undefined]);
  t.same([fixed.unitsAt(bytes("d83dde00"), 0, 4), variable.unitsAt(bytes("d83dde00"), 0, 4)], [2, 4]);
  t.equal(decode(fixed, bytes("de00d83d"), true), "\ude00\ud83d");
  t.equal(hex(fixed.encode("\ude00", true)), "de00");
});

t.test("names", async (t) => {
  for (const [alias, name] of Object.entries({
    ascii: "US-ASCII",
    Latin1: "ISO-8859-1",
    819: "ISO-8859-1",
    1208: "UTF-8",
    1200: "UTF-16BE",
    utf16: "UTF-16",
    "037": "IBM037",
    CCSID01148: "IBM01148",
    5348: "WINDOWS-1252",
    "us-ascii-7-bit-packed": "X-DFDL-US-ASCII-7-BIT-PACKED",
  })) {
    t.equal(charsetNamed(alias), charsetNamed(name), alias);
    t.equal(charsetNamed(alias).name, name);
  }
  for (const bad of ["", "utf 8", "ISO-8859-99", "99999", "base64", "constructor", "UTF-7", "_dbcs"]) {
    t.throws(() => charsetNamed(bad), /Unsupported encoding/, bad);
  }
});

t.test("an unknown name gets near ones, and word of plug-ins", async (t) => {
  const plugIns = [{ name: "X-GENOME", characters: "ACGT" }];
  for (const [name, near] of Object.entries({
    "utf 8": '"UTF-8"',
    "UFT-8": '"UTF-8"',
    Shift_JSI: '"Shift_JIS"',
    "windwos-1252": '"windows-1252"',
    "IBM-1398": '"IBM1388" or "IBM1390" or "IBM1399"',
    ebcdic: '"IBM037" or "IBM500" or "IBM1047"',
    "x-genom": '"X-GENOME"',
  }))
    t.throws(() => charsetNamed(name, {}, plugIns), { message: `"${name}"; did you mean ${near}? A plug-in` }, name);
  t.throws(() => charsetNamed("klingon"), { message: /"klingon"\. A plug-in .*"encodings", or --plugin$/ });
});

t.test("every character set of iconv-lite loads", async (t) => {
  iconv.getCodec("ascii");
  const names = Object.keys(iconv.encodings).filter((name) => !/^_|utf7|^(base64|hex|binary)$/.test(name));
  const roundTrips = (charset) => decode(charset, charset.encode("a1", true), true) === "a1";
  t.same(
    names.filter((name) => !roundTrips(charsetNamed(name))),
    [],
  );
});

t.test("each EBCDIC page gives every byte a character of its own", async (t) => {
  for (const ccsid of ebcdic) {
    const charset = charsetNamed(String(ccsid));
    t.equal(new Set(charset.table).size, 256);
    t.ok(isEbcdic(charset));
  }
  t.notOk(["ASCII", "UTF-16", "cp437"].some((name) => isEbcdic(charsetNamed(name))));
});

t.test("plug-ins", async (t) => {
  const dna = { name: "X-DNA", characters: "ACGT", unitBits: 2, bitOrder: "mostSignificantBitFirst" };
  const charset = charsetNamed("x-dna", {}, [dna]);
  t.match(charset, { unitBits: 2, alignment: 1, fixedUnits: 1, asciiCompatible: false });
  t.equal(hex(charset.encode("GAT", true)), "020003");
  t.throws(() => charsetNamed("x-dna"), /Unsupported/);
  for (const change of [{ unitBits: 9 }, { unitBits: 1 }, { characters: "😀" }, { substitute: 4 }]) {
    t.throws(() => charsetNamed("x-dna", {}, [{ ...dna, ...change }]), /not valid/);
  }
});

t.test("decoding character by character agrees with decoding at once, wherever the data ends", async (t) => {
  const multiByte = ["UTF-8", "UTF-16", "UTF-32LE", "Shift_JIS", "EUC-JP", "GB18030", "Big5-HKSCS", "CESU-8"];
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0x30, 0x81, 0x8f, 0xa0, 0xd8, 0xdc, 0xe0, 0xed, 0xf0));
  for (const name of [...multiByte, ...tableEncodings.slice(0, 4).map((encoding) => encoding.name)]) {
    const charset = charsetNamed(name);
    const agrees = (data) => {
      const units = Uint8Array.from(data, (unit) => unit % (1 << charset.unitBits));
      let text = "";
      for (let at = 0; at < units.length;) {
        const length = charset.unitsAt(units, at, units.length);
        for (let end = at; end < Math.min(at + 5, units.length); end++) {
          if (![0, length].includes(charset.unitsAt(units, at, end))) return false;
        }
        text += length === 0 ? "\ufffd" : charset.decode(units, at, at + length, false);
        at += length || units.length;
      }
      return text === decode(charset, units, false);
    };
    const data = fc.array(byte, { maxLength: 80, size: "max" });
    t.equal(fc.check(fc.property(data, agrees), { seed: 1, numRuns: 200 }).counterexample, null, name);
  }
});

t.test("encodeInto writes at an offset", async (t) => {
  for (const name of ["UTF-8", "UTF-16LE", "UTF-32", "GB18030"]) {
    const charset = charsetNamed(name);
    const roundTrips = (text) => {
      const target = new Uint8Array(3 + text.length * charset.maxUnits);
      return charset.decode(target, 3, 3 + charset.encodeInto(text, target, 3, true), true) === text;
    };
    const text = fc.string({ unit: "grapheme-composite", maxLength: 70, size: "max" });
    t.equal(fc.check(fc.property(text, roundTrips), { seed: 1 }).counterexample, null, name);
  }
});
