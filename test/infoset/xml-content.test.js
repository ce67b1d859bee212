import fc from "fast-check";
import t from "tap";
import { ByteWindow } from "../../dist/infoset/byte-window.js";
import { content, readCharacters } from "../../dist/infoset/xml-characters.js";
import { readContent } from "../../dist/infoset/xml-content.js";

const references = ["&lt;", "&gt;", "&amp;", "&quot;", "&apos;", "&#13;", "&#x41;", "&#xE9;", "&#0;", "&l", "&amp"];
const others = ["a", "plain text ", "x".repeat(70), "\n", "\t", "\r", "\r\n", "]", "]]>", "é", "\ue001", "\x01", "<"];

function readWith(read, text) {
  const input = new ByteWindow();
  input.append(Buffer.from(text));
  return JSON.stringify([read(input), input.at, input.line]);
}

t.test("content that is read four bytes at a time has the same text, end and line", async (t) => {
  const agrees = (pieces) =>
    readWith((input) => readContent(input, false), pieces.join("")) ===
    readWith((input) => readCharacters(input, content, false), pieces.join(""));
  const property = fc.property(fc.array(fc.constantFrom(...references, ...others)), agrees);
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 3000 }));
});
