import path from "node:path";
import t from "tap";
import { compareData, readDocument } from "../../dist/tdml/document.js";
import { Suite } from "../../dist/tdml/suite.js";
import { parseXml } from "../../dist/xml/index.js";
import { suite } from "./suites.js";

const folder = t.testdir({ suite: { "a.tdml": suite(""), "near.bin": "N" }, lib: { deep: { "far.bin": "F" } } });
const home = new Suite(path.join(folder, "suite/a.tdml"), [path.join(folder, "lib")]);
const part = (type, text, attributes = "") => `<documentPart type="${type}" ${attributes}>${text}</documentPart>`;
const read = (content, attributes = "") =>
  readDocument(parseXml(`<document ${attributes}>${content}</document>`, "d"), home);

t.test("parts", async (t) => {
  const low = 'bitOrder="LSBFirst"';
  for (const [content, attributes, hex, bitLength] of [
    ["é%LF;", "", "c3a9254c463b", 48],
    [part("text", "%LF;%#x41;%#rFF;%% %", 'replaceDFDLEntities="true"'), "", "0a41ff252025", 48],
    [part("text", "A", 'encoding="ebcdic-cp-us"') + part("text", "A", 'encoding="utf-16le"'), "", "c14100", 24],
    [part("byte", "0a-0B\n c"), "", "0a0bc0", 20],
    [part("byte", "01 02 03", 'byteOrder="RTL"'), "", "030201", 24],
    [part("bits", "flag: 1 1 0") + part("byte", "FF"), "", "dfe0", 11],
    [part("bits", "110") + part("bits", "1"), low, "0e", 4],
    [part("bits", "10 00000011", 'byteOrder="RTL"'), low, "0302", 10],
    [part("bits", "00000011 10"), low, "0302", 10],
    [part("text", "AB", 'encoding="X-DFDL-US-ASCII-7-BIT-PACKED"'), "", "4121", 14],
    [part("byte", "80") + part("bits", "1", low), 'bitOrder="MSBFirst"', "8001", 9],
    [part("file", "elsewhere/near.bin") + part("file", " deep/far.bin "), "", "4e46", 16],
  ]) {
    const document = read(content, attributes);
    t.same([document.bytes.toString("hex"), document.bitLength], [hex, bitLength], content);
  }
});

t.test("faulty documents", async (t) => {
  t.throws(() => read(part("file", "none.bin")), /cannot find the document "none.bin"/);
  t.throws(() => read(part("octal", "7")), /not "octal"/);
  t.throws(() => read(part("text", "é", 'encoding="ascii"')), /cannot encode/);
  t.throws(
    () => read(part("bits", "1") + part("bits", "1", 'bitOrder="LSBFirst"'), 'bitOrder="MSBFirst"'),
    /within a byte/,
  );
});

t.test("data compares to the bit", async (t) => {
  const data = (bitLength, ...bytes) => ({ bytes: Uint8Array.from(bytes), bitLength });
  const bits = read(part("bits", "101"));
  t.equal(compareData(bits, data(3, 0xa0)), undefined);
  t.match(compareData(bits, data(3, 0x80)), /at byte 0, expected a0/);
  t.equal(compareData(bits, data(4, 0xa0)), "expected 3 bits but got 4 bits");
  t.match(compareData(read("ab"), data(8, 0x61)), /at byte 1, .* but got the end/);
  t.match(compareData(read("a"), data(16, 0x61, 0)), /at byte 1, expected the end/);
});
