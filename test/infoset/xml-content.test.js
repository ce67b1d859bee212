import fc from "fast-check";
import t from "tap";
import { ByteWindow } from "../../dist/infoset/byte-window.js";
import { content, readCharacters } from "../../dist/infoset/xml-characters.js";
import { readContent } from "../../dist/infoset/xml-content.js";

const references = ["&lt;", "&gt;", "&amp;", "&quot;", "&apos;", "&#13;", "&#x41;", "&#xE9;", "&#0;", "&l", "&amp"];
const others = [
  "a",
  "plain text ",
  "&lt;b&gt;x\n&amp;".repeat(15),
  "&amp;y&gt;".repeat(1700),
  "x".repeat(70),
  "\n",
  "\t",
  "\r",
  "\r\n",
  "]",
  "]]>",
  "é",
  "€",
  "\u0800",
  "\ud7ff",
  "\uffff",
  "😀",
  "\ue001",
  "\x01",
  "<",
];
const malformed = [[0xc1, 0x80], [0xc3], [0xe0, 0x80, 0x80], [0xe2, 0x82], [0xed, 0xa0, 0x80], [0x80]];

function readWith(read, pieces) {
  const input = new ByteWindow();
  input.append(Buffer.concat(pieces.map((piece) => Buffer.from(piece))));
  return JSON.stringify([read(input), input.at, input.line]);
}

t.test("content that is read four bytes at a time has the same text, end and line", async (t) => {
  const agrees = (pieces) =>
    readWith((input) => readContent(input, false), pieces) ===
    readWith((input) => readCharacters(input, content, false), pieces);
  const property = fc.property(fc.array(fc.constantFrom(...references, ...others, ...malformed)), agrees);
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 2000 }));
});
