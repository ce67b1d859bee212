// The expected codes are those of Java 17's charsets.
import iconv from "iconv-lite";
import t from "tap";
import { charsetNamed } from "../../dist/encodings/index.js";
import { complex, element, sequence } from "../support/schemas.js";
import { bothWays, bytes, formatOf, hex, reads, writes } from "./formats.js";

const fields = complex("r", "", sequence({ separator: "|" }, element("a", "string", { maxOccurs: "unbounded" })));
const under = (encodingErrorPolicy, encoding) => formatOf(fields, { encoding, encodingErrorPolicy });

t.test("the standards' own characters are written", async (t) => {
  for (const [encoding, text, data] of [
    ["Shift_JIS", "a\u301c\u2212£¢¬\u2016\u2014", "61 8160 817c 8192 8191 81ca 8161 815c"],
    ["sjis", "\uff5e\u301c", "8160 8160"],
    ["windows-31j", "£¢¬", "8192 8191 81ca"],
    ["EUC-JP", "\u301c\u2212£¢¬\u2016\u2014", "a1c1 a1dd a1f2 a1f1 a2cc a1c2 a1bd"],
    ["EUC-KR", "\u327e", "a2e8"],
    ["GB2312", "\u30fb\u2015", "a1a4 a1aa"],
    ["Big5", "£\u2022", "a247 a145"],
  ])
    writes(t, await under("error", encoding), { a: [text] }, data);
});

t.test("user-defined characters", async (t) => {
  for (const [encoding, text, data] of [
    ["windows-31j", "\ue000\ue6d8\ue757", "f040 f97c f9fc"],
    ["cp932", "\ue69d", "f941"],
    ["Shift_JIS", "\ue000", "f040"],
    ["cp949", "\ue000\ue0bb", "c9a1 fefe"],
    ["ms936", "\ue000\ue4c5\ue502\ue765", "aaa1 fefe a17c a7a0"],
    ["cp950", "\ue000\ue310\ue311\ueeb8\uf6b1\uf848", "fa40 fefe 8e40 8140 c6a1 c8fe"],
  ])
    await bothWays(t, await under("error", encoding), `${data} 7c 42`, { a: [text, "B"] });
});

t.test("what only a superset has is refused under the policy error, and kept under replace", async (t) => {
  for (const [encoding, superset, text, data] of [
    ["EUC-KR", "1363", "\ub620", "8c63"],
    ["csEUCKR", "ks_c_5601-1987", "\uac02", "8141"],
    ["GB2312", "GBK", "\u4e02", "8140"],
    ["EUC-CN", "cp936", "\u2170", "a2a1"],
    ["1383", "ms936", "€", "80"],
  ]) {
    const strict = await under("error", encoding);
    t.throws(() => strict.parse(bytes(data)), { code: "INVALID_ENCODING" }, encoding);
    t.throws(() => strict.unparse({ r: { a: [text] } }), /cannot be written/, encoding);
    await bothWays(t, await under("replace", encoding), data, { a: [text] });
    await bothWays(t, await under("error", superset), data, { a: [text] });
  }
});

function* everyPair() {
  for (let first = 0x81; first < 0xff; first++)
    for (let second = 0x40; second < 0xff; second++) yield Uint8Array.of(first, second);
}

t.test("the standards have as many codes as they should", async (t) => {
  for (const [name, count] of Object.entries({ "EUC-KR": 8227, GB2312: 7445 })) {
    const charset = charsetNamed(name, { strict: true });
    t.equal([...everyPair()].filter((code) => charset.decode(code, 0, 2, true)).length, count, name);
  }
});

t.test("under replace, each character that iconv-lite reads back keeps its code", async (t) => {
  const all =
    String.fromCharCode(...Array(0xd800).keys()) +
    String.fromCharCode(...Array.from({ length: 0x1ffd }, (_, at) => 0xe000 + at));
  for (const name of [
    "Shift_JIS",
    "windows-31j",
    "EUC-JP",
    "EUC-KR",
    "cp949",
    "GB2312",
    "cp936",
    "GBK",
    "cp950",
    "Big5",
  ]) {
    const text = [...all].filter((each) => iconv.decode(iconv.encode(each, name), name) === each).join("");
    const data = charsetNamed(name).encode(text, false);
    t.ok(hex(data) === hex(iconv.encode(text, name)), `${name} writes`);
    t.ok(charsetNamed(name).decode(data, 0, data.length, false) === text, `${name} reads`);
  }
});

t.test("an unassigned code does not take a byte of the next character", async (t) => {
  await reads(t, await under("replace", "EUC-JP"), "a2af a4a2 7c 42", { a: ["\ufffdあ", "B"] });
});
