import { readFileSync } from "node:fs";
import t from "tap";
import { charsetNamed } from "../../dist/encodings/index.js";
import { element } from "../support/schemas.js";
import { bothWays, bytes, formatOf, hex } from "./formats.js";
import { digestOf } from "./oracle/digest.js";

const digests = JSON.parse(readFileSync(new URL("oracle/digests.json", import.meta.url), "utf8"));
const decode = (name, data) => charsetNamed(name).decode(bytes(data), 0, data.length / 2, true);
const encode = (name, text) => hex(charsetNamed(name).encode(text, true));

function codesOf(charset) {
  const graphic = Array.from({ length: 0xc0 }, (_, index) => 0x40 + index);
  const doubles = charset.singleByte
    ? graphic.flatMap((first) => graphic.map((second) => [14, first, second, 15]))
    : [];
  return [...graphic.map((byte) => [byte]), ...doubles].flatMap((code) => {
    const text = charset.decode(Uint8Array.from(code), 0, code.length, true);
    return text === undefined ? [] : { bytes: hex(code), text, written: hex(charset.encode(text, true)) };
  });
}

t.test("every code is read and written as ICU does it", async (t) => {
  for (const [ccsid, expected] of Object.entries(digests)) {
    const codes = codesOf(charsetNamed(ccsid));
    t.strictSame({ codes: codes.length, sha256: digestOf(codes) }, expected, ccsid);
    t.equal(decode(ccsid, "000d15253f"), "\0\r\x85\n\x1a");
  }
});

t.test("the pages that ICU does not ship", async (t) => {
  for (const [name, text, data] of [
    ["274", "àçéèù@\\{}[]~", "7ce0c0d06a444851544a5abd"],
    ["275", "ÃÇÉÕãçéõ#$@[]{}", "7c5b4a7b796ad0c0ef5a667168cf51"],
    ["924", "€ŠšŽžŒœŸÝ¢¬[]", "9f6abbbe9db7b8b94ab0baadbd"],
  ]) {
    t.strictSame([decode(name, data), encode(name, text)], [text, data], name);
    t.equal(new Set(charsetNamed(name).table).size, 256);
  }
});

t.test("variants are written, and other characters are never swapped for a like one", async (t) => {
  t.equal(encode("930", "\u301c\uff5e"), "0e43a143a10f");
  t.equal(encode("420", "\ufe8f\ufe90\ufe91\ufe92"), "58585959");
  for (const [name, text] of Object.entries({ 290: "Ａ", 420: "\u0625", 930: "\x0e", 933: "\x0f", 939: "😀" }))
    t.equal(encode(name, text), undefined, name);
  t.equal(hex(charsetNamed("930").encode("日😀本", false)), "0e45620f3f0e45660f");
  t.equal(encode("1390", "か\u309aか"), "0eecb544860f", "one code for a letter and its mark");
});

t.test("names", async (t) => {
  for (const [name, aliases] of Object.entries({
    IBM274: "EBCDIC-BE csIBM274",
    IBM290: "EBCDIC-JP-kana cp290",
    IBM424: "ebcdic-cp-he",
    IBM838: "IBM-Thai 9030",
    IBM875: "x-IBM875",
    IBM00924: "CCSID00924 ebcdic-Latin9--euro",
    IBM930: "5026 IBM-5026 cp5026 x-IBM930 x-IBM930A Cp930 ibm-930_P120-1999",
    IBM939: "5035 ibm-5035 x-IBM939A",
    IBM1388: "x-IBM1388 CCSID01388",
  }))
    for (const alias of aliases.split(" ")) t.equal(charsetNamed(alias).name, name, alias);
});

t.test("zoned numbers have EBCDIC signs in every page", async (t) => {
  const zoned = { textNumberRep: "zoned", textNumberPattern: "00+", textNumberCheckPolicy: "strict" };
  for (const encoding of [...Object.keys(digests), 274, 275, 924]) {
    const format = await formatOf(element("r", "int", zoned), { encoding });
    await bothWays(t, format, "f1d0", -10);
    await bothWays(t, format, "f1c0", 10);
    await bothWays(t, format, "f4d2", -42);
  }
  const korean = await formatOf(element("r", "int", zoned), { encoding: 933 });
  t.throws(() => korean.parse(bytes("f1b1")), /xs:int/, "an unassigned byte is no sign");
});
