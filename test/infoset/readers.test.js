import t from "tap";
import { HELD_VALUES } from "../../dist/infoset/json-reader.js";
import { createReader } from "../../dist/infoset/readers.js";
import { Elements } from "../../dist/runtime/elements.js";
import { END, START } from "../../dist/runtime/event-kinds.js";
import { END_OF_DOCUMENT, InfosetQueue, NONE } from "../../dist/runtime/infoset-queue.js";

const row = (name, type, more) => ({ name, key: name, namespace: "", prefix: "", type, size: 1, ...more });
const elements = new Elements({
  root: row("log", "complex", { content: 0, size: 8 }),
  contents: [
    [
      row("title", "string"),
      row("note", "string", { mayBeAbsent: true }),
      row("entry", "complex", { content: 1, size: 3, isArray: true, mayBeAbsent: true }),
      row("secret", "int", { hidden: true }),
      row("sum", "long"),
    ],
    [row("id", "int"), row("__proto__", "decimal", { nillable: true })],
  ],
});

/** The entries that the inputs give, as one line of text, and the most that ever waited in the queue. */
function run(form, inputs, options) {
  const queue = new InfosetQueue();
  const reader = createReader(form, elements, queue, options);
  const entries = [];
  let most = 0;
  const drain = () => {
    for (let more = true; more;) {
      more = reader.fill();
      most = Math.max(most, queue.length);
      for (; queue.head.kind !== NONE; queue.shift()) {
        const { kind, name, givenValue: value } = queue.head;
        entries.push(
          kind === START ? `${name}(` : kind === END ? ")" : kind === END_OF_DOCUMENT ? "." : `${name}=${value}`,
        );
      }
    }
  };
  for (const input of inputs) {
    reader.write(input);
    drain();
  }
  reader.end();
  drain();
  return { text: entries.join(" "), most };
}

const read = (...args) => run(...args).text;
const bytewise = (bytes) => [...bytes].map((byte) => Uint8Array.of(byte));

const expected = "log( title=é<\0 entry( id=1 __proto__=0.015 ) entry( id=2 __proto__=null ) sum=9007199254740993 ) .";
const texts = {
  xml: `<log xmlns:i="http://www.w3.org/2001/XMLSchema-instance">\r\n <title>é<![CDATA[<]]>&#xE000;</title><!-- c -->
    <entry><id>1</id><__proto__ i:nil="false">0.015</__proto__></entry><entry><id>2</id><__proto__ i:nil="true"/></entry>
    <sum>9007199254740993</sum></log>`,
  json: `{"log": {"sum": 9007199254740993, "title": "é<\\u0000",
    "entry": [{"__proto__": 1.5e-2, "id": 1}, {"id": 2, "__proto__": null}]}}`,
};

for (const [form, text] of Object.entries(texts)) {
  t.test(`${form} reads the same however it is saved or cut`, async (t) => {
    t.equal(read(form, [text]), expected);
    t.equal(read(form, [...text]), expected);
    for (const encoding of ["utf8", "utf16le"]) {
      for (const mark of ["", "\ufeff"]) t.equal(read(form, bytewise(Buffer.from(mark + text, encoding))), expected);
    }
  });

  t.test(`${form} cut short is an error`, async (t) => {
    for (let end = 0; end < text.length; end += 7)
      t.throws(() => read(form, [text.slice(0, end)]), { name: "UnparseError" });
  });

  t.test(`${form} takes a second root only with repeat`, async (t) => {
    t.throws(() => read(form, [text, "\0", text]), /second root/);
    t.equal(read(form, [text, "\0", text], { repeat: true }), expected.slice(0, -1) + expected);
  });
}

t.test("bad input is refused", async (t) => {
  for (const [form, input, message] of [
    ["xml", '<!DOCTYPE log [<!ENTITY a "b">]><log/>', /DOCTYPE/],
    ["xml", "<log>text<title/></log>", /both text and children/],
    ["xml", texts.xml.replace("<id>2", '<id i:nil="false">2'), /not nillable in \/log\/entry\/id/],
    ["xml", "<p:log/>", /prefix "p"/],
    ["xml", Uint8Array.of(0x3c, 0x61, 0x3e, 0xff, 0x3c), /not valid in utf-8/],
    ["json", '{"log": {"titel": 1}}', /unknown key "titel"/],
    ["json", '{"log": {"secret": 1}}', /unknown key "secret"/],
    ["json", '{"log": {"title": "a", "title": "b"}}', /twice/],
    ["json", '{"log": {"title": {}}}', /expected a value/],
    ["json", '{"log": {"sum": 01}}', /not a value/],
    ["json", '{"other": {}}', /root's name/],
    ["objects", { log: { entry: [5] } }, /expected an object but found a number/],
    ["events", { type: "endElement" }, /no element open/],
  ]) {
    t.throws(() => read(form, [input]), { name: "UnparseError", message });
  }
});

t.test("objects are put in schema order", async (t) => {
  const log = { sum: 3n, note: undefined, entry: [{ id: 1 }], title: "t" };
  t.equal(read("objects", [{ log }]), "log( title=t entry( id=1 ) sum=3 ) .");
});

t.test("events", async (t) => {
  const event = (type, name, value) => ({ type, element: { name }, value });
  const title = [event("startElement", "title"), event("value", "title", "t"), event("endElement", "title")];
  t.equal(read("events", [event("startElement", "log"), ...title, event("endElement", "log")]), "log( title=t ) .");
  t.throws(() => read("events", [event("startElement", "log"), ...title]), /ended while "log" was open/);
});

t.test("records get their ancestors, header and trailer", async (t) => {
  const options = { records: "/log/entry", header: { log: { title: "t" } }, trailer: () => ({ log: { sum: 3 } }) };
  const whole = "log( title=t entry( id=1 ) entry( id=2 ) sum=3 ) .";
  t.equal(read("objects", [{ id: 1 }, { id: 2 }], options), whole);
  t.equal(read("ndjson", ['{"id":1}\n{"id":2}\n'], options), whole);
  t.equal(read("xml", ["<entry><id>1</id></entry>\n<entry><id>2</id></entry>"], options), whole);
  t.equal(read("objects", [], options), "log( title=t sum=3 ) .");
});

t.test("a large JSON array flows", async (t) => {
  const count = 2 * HELD_VALUES;
  const entry = `"entry": [${Array(count).fill('{"__proto__":2,"id":1}')}]`;
  const whole = `log( title=t ${"entry( id=1 __proto__=2 ) ".repeat(count)}sum=3 ) .`;
  const { text, most } = run("json", [`{"log": {"sum": 3, "title": "t", ${entry}}}`]);
  t.ok(text === whole);
  t.ok(most < 2 * HELD_VALUES, "the queue never holds it all");
  const late = `{"log": {${entry}, "title": "t", "sum": 3}}`;
  t.ok(read("json", [late]) === whole, "it waits for a required key");
  t.throws(() => read("json", [late], { limits: { heldElements: HELD_VALUES } }), { name: "LimitError" });
  t.throws(() => read("json", [`{"log": {"title": "t", ${entry}, "note": "n"}}`]), /"note" must come before "entry"/);
});
