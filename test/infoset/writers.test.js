import fc from "fast-check";
import t from "tap";
import { JsonWriter } from "../../dist/infoset/json-writer.js";
import { createReader } from "../../dist/infoset/readers.js";
import { XmlWriter } from "../../dist/infoset/xml-writer.js";
import { Elements } from "../../dist/runtime/elements.js";
import { InfosetQueue } from "../../dist/runtime/infoset-queue.js";

const row = (name, type, more) => ({ name, key: name, namespace: "", prefix: "", type, size: 1, ...more });
const elements = new Elements({
  root: row("r", "complex", { content: 0, size: 5, namespace: "urn:r", prefix: "p" }),
  contents: [[row("s", "string"), row("n", "long", { isArray: true }), row("d", "double"), row("h", "hexBinary")]],
});
const [s, n, d, h] = elements.root.children;
const writers = { xml: () => new XmlWriter(), ndjson: () => new JsonWriter({ lines: true }) };

function write(form, leaves) {
  const writer = writers[form]();
  writer.start(elements.root);
  for (const [element, value] of leaves) writer.leaf(element, value);
  writer.end(elements.root);
  return Buffer.from(writer.take()).toString();
}

t.test("each type has its form", async (t) => {
  const leaves = [
    [s, "<\r\0"],
    [n, 2n ** 63n - 1n],
    [n, -1n],
    [d, -Infinity],
    [h, Uint8Array.of(10, 255)],
  ];
  t.equal(write("ndjson", leaves), '{"r":{"s":"<\\r\\u0000","n":[9223372036854775807,-1],"d":"-INF","h":"0AFF"}}\n');
  t.equal(
    write("xml", leaves).replace(/\n */g, ""),
    '<?xml version="1.0" encoding="UTF-8"?><p:r xmlns:p="urn:r"><s>&lt;&#xD;\ue000</s>' +
      "<n>9223372036854775807</n><n>-1</n><d>-INF</d><h>0AFF</h></p:r>",
  );
});

for (const form of Object.keys(writers)) {
  t.test(`any string comes back from ${form}`, async (t) => {
    const awkward = fc.constantFrom(...'\0\r\n\t <&]>"\\\x85\ue000\ue00d\ue800\uf0ff\ufeff\uffff', "\ud800", "\udfff");
    const unit = fc.oneof(
      awkward,
      fc.integer({ min: 0, max: 0x10ffff }).map((code) => String.fromCodePoint(code)),
    );
    const comesBack = (text) => {
      const queue = new InfosetQueue();
      const reader = createReader(form, elements, queue);
      reader.write(Buffer.from(write(form, [[s, text]])));
      reader.fill();
      queue.shift();
      return queue.head.givenValue === text;
    };
    t.doesNotThrow(() => fc.assert(fc.property(fc.string({ unit }), comesBack), { seed: 1, numRuns: 500 }));
  });
}
