// The contract of Web Streams. The platform's own TransformStream passes each test of the first part too.
import t from "tap";
import { failure } from "../support/streams.js";
import { drain, list, numbers, records, settle, textOf, xmlOf } from "./formats.js";

/** Each turns the bytes of `input(n)` into those of `output(n)`, and fails on `input("x")`. */
const subjects = {
  TransformStream: {
    create: () =>
      new TransformStream({
        transform(chunk, controller) {
          const text = new TextDecoder().decode(chunk ?? 0);
          if (text.includes("x")) throw new Error("bad");
          controller.enqueue(new TextEncoder().encode(text));
        },
      }),
    input: (n) => `${n};`,
    output: (n) => `${n};`,
  },
  parser: {
    create: () => list.createWebParser({ records, infoset: "ndjson" }),
    input: (n) => `${n};`,
    output: (n) => `${n}\n`,
  },
  unparser: {
    create: () => list.createWebUnparser({ records, infoset: "ndjson" }),
    input: (n) => `${JSON.stringify(n)}\n`,
    output: (n) => `${n};`,
  },
};

const through = (chunks, transform) => drain(ReadableStream.from(chunks).pipeThrough(transform));
const bytes = (text) => new TextEncoder().encode(text);

for (const [name, { create, input, output }] of Object.entries(subjects)) {
  t.test(`${name}: any buffer or view is a chunk`, async (t) => {
    const shared = new SharedArrayBuffer(2);
    new Uint8Array(shared).set(bytes(input(2)));
    const chunks = [bytes(input(1)).buffer, shared, new DataView(bytes(input(3)).buffer), new ArrayBuffer(0)];
    const { items, error } = await through([...chunks, new Uint16Array(bytes(input(4)).buffer)], create());
    t.strictSame([textOf(items), error], [[1, 2, 3, 4].map(output).join(""), undefined]);
  });

  t.test(`${name}: a wrong chunk, or bad data, is the one error of both sides`, async (t) => {
    for (const chunk of [7, {}, null, undefined, [49], new Blob(["1;"]), bytes(input("x").repeat(100))]) {
      const { readable, writable } = create();
      const writer = writable.getWriter();
      const [{ error }, ...others] = await Promise.all([
        drain(readable),
        ...[writer.write(chunk), writer.closed].map(failure),
      ]);
      t.ok(error instanceof Error && others.every((other) => other === error));
    }
  });

  t.test(`${name}: cancel and abort carry their reason to the other side`, async (t) => {
    const cancelled = create();
    await cancelled.readable.cancel("enough");
    t.equal(await failure(cancelled.writable.getWriter().closed), "enough");
    const aborted = create();
    const reading = drain(aborted.readable);
    await aborted.writable.abort("stop");
    t.equal((await reading).error, "stop");
  });

  t.test(`${name}: cancel settles a write that waits for a reader`, async (t) => {
    const { readable, writable } = create();
    const writer = writable.getWriter();
    const writes = [1, 2, 3].map(() => failure(writer.write(bytes(input(1).repeat(40_000)))));
    await settle();
    await readable.cancel("enough");
    t.equal((await Promise.all(writes)).at(-1), "enough");
  });

  t.test(`${name}: a chunk can be filled again after its write, and output can be transferred`, async (t) => {
    const { readable, writable } = create();
    const moved = [];
    const move = async ({ buffer }) => settle(moved.push(Buffer.from(structuredClone(buffer, { transfer: [buffer] }))));
    const reading = readable.pipeTo(new WritableStream({ write: move }));
    const writer = writable.getWriter();
    const chunk = new Uint8Array(2);
    for (const n of numbers(10)) await writer.write(Object.assign(chunk, bytes(input(n))));
    await Promise.all([writer.close(), reading]);
    t.equal(textOf(moved), numbers(10).map(output).join(""));
  });
}

t.test("an unparser gives the output before an error in the same chunk", async (t) => {
  for (const chunk of [
    xmlOf([1, 2, "x"]),
    bytes(xmlOf([1, 2, "x"])).buffer,
    { r: { n: [1, 2, "x"] } },
    "<r><n>1</n><n>2</n><<",
  ]) {
    const { items, error } = await through([chunk], list.createWebUnparser());
    t.strictSame([textOf(items), error.name], ["1;2;", "UnparseError"]);
  }
});

t.test("a signal that is already aborted, and a detached buffer, are errors of the stream", async (t) => {
  const detached = new ArrayBuffer(2);
  structuredClone(detached, { transfer: [detached] });
  for (const create of [list.createWebParser, list.createWebUnparser]) {
    t.match(await through([], create({ signal: AbortSignal.abort() })), { error: { name: "AbortError" } });
    t.match(await through([detached], create()), { error: { name: "TypeError" } });
  }
});
