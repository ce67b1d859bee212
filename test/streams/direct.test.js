// Records of bounded length call listeners as they are parsed. That must look just like events from the buffer.
import { setImmediate as turn } from "node:timers/promises";
import t from "tap";
import { compile, ParseError } from "../../dist/index.js";
import { choice, complex, element, root, schemaOf, sequence } from "../support/schemas.js";
import { chunksOf } from "../support/streams.js";

const formatOf = (body) => compile({ text: schemaOf(body, 'representation="binary" lengthKind="implicit"') });
const byte = (name, statement) => element(name, "unsignedByte", "", statement);
const known = '<dfdl:discriminator test="{ . lt 200 }"/>';
const odd = complex("odd", "", sequence(byte("x"), byte("y", '<dfdl:assert test="{ . mod 2 eq 1 }"/>')));
const body = choice(odd, element("even", "unsignedShort"));
const record = complex(
  "m",
  'minOccurs="0" maxOccurs="unbounded"',
  sequence(byte("a", known), byte("b"), body, byte("c")),
);
const format = await formatOf(root(record));

const COUNT = 3000;
const data = Buffer.from(Array.from({ length: 5 * COUNT }, (_, at) => (at * 7) % 199));

/** Writes the data, and gives the events and the error. `react` is called after each value. */
async function run(parser, bytes, react = () => {}, size = 4001) {
  const events = [];
  let values = 0;
  parser.on("value", function (element, value) {
    events.push(`${element.name}=${value}`);
    react.call(this, ++values, events);
  });
  const ended = new Promise((resolve) => parser.on("error", resolve).on("close", resolve));
  for (const chunk of chunksOf(bytes, size)) parser.write(chunk);
  parser.end();
  return { events, error: await ended };
}

const withElements = (parser, events) =>
  parser
    .on("startElement", ({ name }) => events.push(`<${name}`))
    .on("endElement", ({ name }) => events.push(`${name}>`));
const general = () => format.createParser({ positions: true });

t.test("the events are those of the general way, and none is from a branch that failed", async (t) => {
  const expected = await run(general(), data);
  t.ok(expected.events.some((event) => event.startsWith("even=")));
  t.same(await run(format.createParser(), data), expected);
});

t.test("a listener can add listeners, and remove them", async (t) => {
  function react(values, events) {
    if (values === 5003) withElements(this, events);
    if (values === 6001) this.removeAllListeners("startElement");
  }
  const { events } = await run(format.createParser(), data, react);
  const first = events.findIndex((event) => !event.includes("="));
  t.equal(first, 5003);
  t.match(events.at(-1), /^r>$/);
  const last = events.findLastIndex((event) => event.startsWith("<"));
  t.equal(events.slice(0, last).filter((event) => event.includes("=")).length, 6000);
});

t.test("a listener that has been taken off, or was for once, is not called again", async (t) => {
  const calls = { off: 0, once: 0 };
  const counter = () => calls.off++;
  const parser = format
    .createParser()
    .on("endElement", counter)
    .once("startElement", () => calls.once++);
  await run(parser, data, (values) => values === 2 && parser.off("endElement", counter));
  t.same(calls, { off: 2, once: 1 });
});

t.test("pause takes effect after the value in hand", async (t) => {
  const late = [];
  let isPaused = false;
  async function react(values) {
    if (isPaused) late.push(values);
    if (values % 997 !== 0) return;
    this.pause();
    isPaused = true;
    await turn();
    isPaused = false;
    this.resume();
  }
  t.same(await run(format.createParser(), data, react), await run(general(), data));
  t.same(late, []);
});

t.test("destroy, or a throw, ends the events at once", async (t) => {
  const thrown = new ParseError("INVALID_VALUE", "of the listener's own");
  for (let last = 7000; last < 7006; last++) {
    const threw = await run(format.createParser(), data, (values) => {
      if (values === last) throw thrown;
    });
    t.equal(threw.error, thrown);
    t.equal(threw.events.length, last);
    const destroyed = await run(format.createParser(), data, function (values) {
      if (values === last) this.destroy();
    });
    t.equal(destroyed.events.length, last);
  }
});

t.test("a bad record gives the same events and error, and one that may not exist gives none", async (t) => {
  for (const bytes of [data.subarray(0, -2), Buffer.concat([data, Buffer.from([200, 1, 1, 1, 1])])]) {
    const [direct, expected] = [await run(format.createParser(), bytes), await run(general(), bytes)];
    t.same(direct.events, expected.events);
    t.equal(direct.error.message, expected.error.message);
  }
});
