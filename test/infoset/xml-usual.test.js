// Tags that have been met before are read by a loop of their own. Input that comes a byte at a time never reaches it.
import fc from "fast-check";
import t from "tap";
import { createReader } from "../../dist/infoset/readers.js";
import { Elements } from "../../dist/runtime/elements.js";
import { InfosetQueue } from "../../dist/runtime/infoset-queue.js";

const elements = new Elements({ root: { name: "r", namespace: "", key: "r", type: "string", size: 1 }, contents: [] });

/** @param left how many entries the unparser leaves in the queue while it waits for more */
function entriesOf(chunks, left = 0) {
  const queue = new InfosetQueue(5);
  const reader = createReader("xml", elements, queue, { limits: { valueBytes: 40 } });
  const entries = [];
  const drain = (rest) => {
    for (; queue.length > rest; queue.shift()) {
      const { kind, name, namespace, givenValue, line } = queue.head;
      entries.push(JSON.stringify([kind, name, name && namespace, givenValue, line]));
    }
  };
  try {
    for (const chunk of chunks) {
      for (reader.write(chunk); reader.fill();) drain(left);
      drain(left);
    }
    reader.end();
    drain(0);
  } catch (error) {
    drain(0);
    entries.push(error.message);
  }
  return entries.join("\n");
}

const chunksOf = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
const mostly = (usual, rare) =>
  fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 40 }, fc.constantFrom(...rare));

const space = mostly(["", "\n  ", "\n  ", "\r\n\t", " "], ["\r", "text", "<!-- -->", " ".repeat(300)]);
const name = mostly(["a", "b", "a-longer-name", "p:a"], ["q:a"]);
const attributes = mostly(
  ["", "", "", "", ' xmlns="urn:d"', '\nn="1"'],
  [' i:nil="true"', ' i:nil="false"', ' i:nil="x"'],
);
const piece = mostly(
  ["1", "some text", " ", "&lt;", "&amp;", "\n", "é", "]"],
  ["&bad;", "]]>", "\x01", "x".repeat(79)],
);
const text = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(""));

const { children } = fc.letrec((tie) => ({
  children: fc
    .tuple(fc.array(fc.tuple(space, tie("element")), { minLength: 1, maxLength: 3 }), space)
    .map((parts) => parts.flat(2).join("")),
  element: fc
    .tuple(name, attributes, fc.oneof({ maxDepth: 4 }, text, fc.constant(undefined), tie("children")))
    .map(([name, more, content]) =>
      content === undefined ? `<${name}${more}/>` : `<${name}${more}>${content}</${name}>`,
    ),
}));

const documentOf = (content) =>
  Buffer.from(`<r xmlns:p="urn:p" xmlns:i="http://www.w3.org/2001/XMLSchema-instance">${content}</r>`);

t.test("the entries, their lines and the error are those of the general way", async (t) => {
  const agrees = (content, size, left) => {
    const xml = documentOf(content + content);
    const general = entriesOf(chunksOf(xml, 1));
    return entriesOf([xml]) === general && entriesOf(chunksOf(xml, size), left) === general;
  };
  const property = fc.property(children, fc.integer({ min: 2, max: 90 }), fc.nat(4), agrees);
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 600 }));
});

t.test("so they are when the reader pauses, and when it has met more elements than it remembers", async (t) => {
  const many = Array.from({ length: 9000 }, (_, at) => `<a n="${at}"><b>${at}</b></a><b>&lt;</b>`);
  const xml = documentOf(many.join("\n"));
  const entries = entriesOf([xml], 3);
  t.equal(entries.split("\n").length, 4 * many.length + 2);
  t.ok(entries === entriesOf(chunksOf(xml, 3)));
});
