import iconv from "iconv-lite";
import t from "tap";
import { attributeValue, parseXml, XmlDecoder } from "../../dist/xml/index.js";

t.test("names, lines, text and offsets", async (t) => {
  const text = `<a xmlns="urn:a" xmlns:p="urn:p">\n<p:b x="1"\n p:y="2">s&amp;<![CDATA[<t>]]></p:b>\n<c\n xmlns=""/></a>`;
  const root = parseXml(text, "f.xml");
  const [b, c] = root.children;
  t.match(root, { name: "a", namespace: "urn:a", line: 1 });
  t.match(b, { name: "b", prefix: "p", namespace: "urn:p", line: 2, text: "s&<t>" });
  t.strictSame(b.attributes, [
    { name: "x", namespace: "", prefix: "", value: "1", line: 2 },
    { name: "y", namespace: "urn:p", prefix: "p", value: "2", line: 3 },
  ]);
  t.strictSame([c.namespace, c.line, text.slice(c.start, c.end)], ["", 4, `<c\n xmlns=""/>`]);
  t.equal(text.slice(b.contentStart, b.contentEnd), "s&amp;<![CDATA[<t>]]>");
});

t.test("a line end in an attribute is a space, unless written as a reference", async (t) => {
  t.equal(attributeValue(parseXml(`<a v="1\r\n2&#10;3\t4"/>`, "f.xml"), "v"), "1 2\n3 4");
});

t.test("bad XML is refused with its line", async (t) => {
  for (const [source, line, detail] of [
    ["", 1, /no root element/],
    ["<a>\n</b>", 2, /not well-formed/],
    ["<a>\n<b>\n</a>", 3, /close tag, while <b> of line 2 is open/],
    ["<a>\n<b>\n<!-- -->\n", 4, /<b> of line 2 is open/],
    ["<a>\n<!-- \n</a>", 2, /this comment does not end/],
    ["<a>\n<![CDATA[\n</a>", 2, /this CDATA section does not end/],
    ["<a>\n<?p \n</a>", 2, /this processing instruction does not end/],
    ["<a/>\n<b/>", 2, /more than one root/],
    [`<a x="1" x=""/>`, 1, /x appears twice/],
    [`<a x="1" x="2" y="3"/>`, 1, /x appears twice/],
    [`<a x="<"/>`, 1, /&lt;/],
    ["<a>\n<p:b/></a>", 2, /prefix "p"/],
    ["<a>&nbsp;</a>", 1, /not well-formed/],
    [`<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>`, 1, /DOCTYPE/],
    [Buffer.from("<a>\n\né</a>", "latin1"), 3, /not valid in utf-8/],
    [Buffer.from(`<?xml version="1.0" encoding="none"?><a/>`), 1, /unknown encoding/],
  ]) {
    t.throws(() => parseXml(source, "f.xml"), { name: "XmlError", location: { file: "f.xml", line }, detail });
  }
});

t.test("nesting is limited", async (t) => {
  const nested = (depth) => "<a>".repeat(depth) + "</a>".repeat(depth);
  t.equal(parseXml(nested(1000), "f.xml").name, "a");
  t.throws(() => parseXml(nested(1001), "f.xml"), { name: "LimitError" });
});

t.test("the decoder gives the same text a byte at a time", async (t) => {
  for (const encoding of ["utf-8", "utf-16le", "utf-16be", "utf-32be", "Shift_JIS", "ISO-8859-7"]) {
    const text = `<?xml version="1.0" encoding="${encoding}"?>\r\n<a>β\rγ</a>`;
    for (const addBOM of [false, true]) {
      const decoder = new XmlDecoder();
      const pieces = [...iconv.encode(text, encoding, { addBOM })].map((byte) => decoder.write(Uint8Array.of(byte)));
      t.equal(pieces.join("") + decoder.end(), text.replace(/\r\n?/g, "\n"), encoding);
    }
  }
});
