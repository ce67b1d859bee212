// The contract of Node.js streams. The platform's own Transform passes each test of the first part too.
import { getEventListeners, once } from "node:events";
import { PassThrough, Transform } from "node:stream";
import { finished } from "node:stream/promises";
import { runInNewContext } from "node:vm";
import t from "tap";
import { element, root, sequence, complex, sized } from "../support/schemas.js";
import { failure } from "../support/streams.js";
import { drain, formatOf, list, numbers, records, settle, textOf, words, written } from "./formats.js";

/** Each turns the text `input(n)` into `output(n)`, and fails on `input("x")`. */
const subjects = {
  Transform: {
    create: (options) =>
      new Transform({
        ...options,
        transform: (chunk, _, done) => (chunk.includes("x") ? setImmediate(done, new Error("bad")) : done(null, chunk)),
      }),
    input: (n) => `${n};`,
    output: (n) => `${n};`,
  },
  parser: {
    create: (options) => list.createParser({ ...options, records, infoset: "ndjson" }),
    input: (n) => `${n};`,
    output: (n) => `${n}\n`,
  },
  unparser: {
    create: (options) => list.createUnparser({ ...options, records, infoset: "ndjson" }),
    input: (n) => `${JSON.stringify(n)}\n`,
    output: (n) => `${n};`,
  },
};

const ignore = () => {};
const callbackOf = (start) => new Promise((resolve) => start((error) => resolve(error ?? undefined)));

for (const [name, { create, input, output }] of Object.entries(subjects)) {
  const many = numbers(300);
  const [manyIn, manyOut] = [input, output].map((form) => many.map((n) => form(n)));

  t.test(`${name}: on bad data each callback is called once, before error and close`, async (t) => {
    for (const prepare of [ignore, (stream) => stream.resume(), (stream) => stream.cork()]) {
      const stream = create();
      const log = [];
      const note = (what) => (error) => log.push(error ? `${what} failed` : what);
      prepare(stream.on("error", () => log.push("error")).on("close", note("close")));
      stream.write(input(1), note("good"));
      stream.write(input("x").repeat(100), note("bad"));
      stream.write(input(2), note("next"));
      stream.end(note("end"));
      await new Promise((resolve) => stream.on("close", resolve));
      t.strictSame(log, ["good", "bad failed", "next failed", "end failed", "error", "close"]);
    }
  });

  t.test(`${name}: a writer that reads only between writes learns of bad data`, async (t) => {
    const stream = create().on("error", ignore);
    stream.read();
    t.ok(await callbackOf((done) => stream.write(input(1) + input("x").repeat(100), done)));
    t.ok(await callbackOf((done) => stream.write(input(2), done)));
    t.ok(await callbackOf((done) => stream.end(done)));
  });

  t.test(`${name}: read(n) gets all of the output, or the error`, async (t) => {
    for (const size of [1, 7, 1024, 100_000]) {
      for (const last of [1, "x"]) {
        const stream = create({ highWaterMark: 16 });
        const chunks = [];
        stream.on("readable", () => {
          for (let chunk; (chunk = stream.read(size)) !== null;) chunks.push(chunk);
        });
        for (const chunk of manyIn) stream.write(chunk);
        const error = await failure(finished(stream.end(input(last))));
        if (last === "x") t.ok(error && manyOut.join("").startsWith(textOf(chunks)));
        else t.strictSame([textOf(chunks), error], [manyOut.join("") + output(1), undefined]);
      }
    }
  });

  t.test(`${name}: a signal destroys it, and is let go`, async (t) => {
    const aborted = create({ signal: AbortSignal.abort("why") });
    t.ok(aborted.destroyed);
    t.match(await failure(finished(aborted)), { name: "AbortError", code: "ABORT_ERR" });
    const controller = new AbortController();
    await written(create({ signal: controller.signal }), input(1));
    await settle();
    t.strictSame(getEventListeners(controller.signal, "abort"), []);
    const running = create({ signal: controller.signal });
    controller.abort();
    t.match(await failure(finished(running)), { name: "AbortError" });
  });

  t.test(`${name}: destroy fails the writes that wait, and is no error`, async (t) => {
    const stream = create();
    stream.cork();
    const waiting = callbackOf((done) => stream.write(input(1), done));
    t.match(await failure(finished(stream.destroy())), { code: "ERR_STREAM_PREMATURE_CLOSE" });
    t.match(await waiting, { code: "ERR_STREAM_DESTROYED" });
    t.match(await callbackOf((done) => stream.write(input(1), done)), { code: "ERR_STREAM_DESTROYED" });
    t.equal(stream.errored, null);
  });

  t.test(`${name}: misuse has the usual errors`, async (t) => {
    const stream = create().on("error", ignore);
    t.throws(() => stream.write(null), { code: "ERR_STREAM_NULL_VALUES" });
    t.throws(() => stream.write(7), { code: "ERR_INVALID_ARG_TYPE" });
    t.throws(() => stream.write("1", "klingon"), { code: "ERR_UNKNOWN_ENCODING" });
    t.match(await callbackOf((done) => stream.end().write(input(1), done)), { code: "ERR_STREAM_WRITE_AFTER_END" });
  });

  t.test(`${name}: a string is written in its encoding`, async (t) => {
    const stream = create();
    const encoded = (n, encoding) => Buffer.from(input(n)).toString(encoding);
    stream.write(encoded(1, "base64"), "base64");
    stream.setDefaultEncoding("hex").write(encoded(2, "hex"));
    t.equal(textOf(await stream.end(input(3), "utf8").toArray()), [1, 2, 3].map(output).join(""));
  });

  t.test(`${name}: any view of bytes will do, and strings between them`, async (t) => {
    const bytes = (text) => new TextEncoder().encode(text);
    const shared = (text) => {
      const view = new Uint8Array(new SharedArrayBuffer(text.length));
      view.set(bytes(text));
      return view;
    };
    const kinds = [
      shared,
      (text) => new DataView(bytes(`??${text}`).buffer, 2),
      (text) => new Int8Array(bytes(text)),
      (text) => runInNewContext("Uint8Array").from(bytes(text)),
    ];
    const [first, ...rest] = input(12);
    for (const kind of kinds) t.equal(await written(create(), kind(first), rest.join("")), output(12));
    t.equal(
      textOf(
        await create()
          .end(new Uint16Array(bytes(input(123)).buffer))
          .toArray(),
      ),
      output(123),
    );
  });

  t.test(`${name}: cork, pause, unpipe and an iterator that leaves lose nothing`, async (t) => {
    const stream = create({ highWaterMark: 8 }).setEncoding("utf8");
    let text = "";
    stream.cork();
    for (const chunk of manyIn) stream.write(chunk);
    await settle();
    t.equal(stream.read(), null);
    stream.uncork();
    for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
      text += chunk;
      break;
    }
    const sink = new PassThrough({ highWaterMark: 1 });
    stream.pipe(sink);
    await settle();
    stream.unpipe(sink);
    text += textOf(await sink.end().toArray());
    stream.on("data", (chunk) => {
      text += chunk;
      queueMicrotask(() => stream.resume());
      stream.pause();
    });
    await finished(stream.end().resume());
    t.equal(text, manyOut.join(""));
  });

  t.test(`${name}: writes wait for a reader, and drain follows`, async (t) => {
    for (const highWaterMark of [0, 16]) {
      const stream = create({ highWaterMark });
      let count = 0;
      while (count < 100 && stream.write(input(1).repeat(1000))) await settle(count++);
      t.ok(count < 100);
      await once(stream.resume(), "drain");
    }
  });
}

t.test("destroy fails the write in hand too", async (t) => {
  const parser = list.createParser({ records });
  const inHand = callbackOf((done) => parser.write("1;".repeat(1000), done));
  await settle();
  for await (const n of parser) if (n === 1) break;
  t.match(await inHand, { name: "AbortError" });
});

t.test("the output before an error is read first, wherever the chunks end", async (t) => {
  const lines = ["1\n", "2\n", '"x"\n', "3\n"];
  for (const chunks of [lines, [lines.join("")], [...lines.join("")]]) {
    const unparser = list.createUnparser({ records, infoset: "ndjson" });
    const result = drain(unparser);
    for (const chunk of chunks) unparser.write(chunk);
    const { items, error } = await result;
    t.strictSame([textOf(items), error.code], ["1;2;", "BAD_VALUE"]);
  }
});

t.test("a buffer that is detached before its callback is an error", async (t) => {
  for (const { create, input } of [subjects.parser, subjects.unparser]) {
    const stream = create();
    const chunk = Buffer.alloc(input(1).length, input(1));
    stream.cork();
    stream.write(chunk);
    structuredClone(chunk, { transfer: [chunk.buffer] });
    t.match(await drain(stream.end()), { error: { name: "TypeError" } });
  }
  const parser = list.createParser({ records });
  const chunk = Buffer.alloc(2, "1;");
  parser.end(chunk);
  structuredClone(chunk, { transfer: [chunk.buffer] });
  t.match(await drain(parser), { error: { message: /detached/ } });
});

t.test("an unparser needs nothing of the caller's after the callback", async (t) => {
  const item = complex("item", 'maxOccurs="unbounded"', sequence(element("h", "hexBinary", sized(1))));
  const first = element("first", "hexBinary", `${sized(1)} outputValueCalc="{ ../item[1]/h }"`);
  const format = await formatOf(root(item, first));
  const value = Buffer.alloc(1);
  const named = {};
  const inputs = {
    *records() {
      for (const letter of "abc") yield { h: value.fill(letter) };
    },
    *events() {
      const event = (type, name) => ({ type, element: Object.assign(named, { name }), value });
      yield event("startElement", "r");
      for (const letter of "abc") {
        for (const name of ["item", "h"]) yield event("startElement", name);
        value.fill(letter);
        yield event("value", "h");
        value.fill("?");
        for (const name of ["h", "item"]) yield event("endElement", name);
      }
      yield event("endElement", "r");
    },
    *text() {
      for (const character of ' \n{"r":{"item":[{"h":"61"},{"h":"62"},{"h":"63"}]}}') yield value.fill(character);
    },
  };
  for (const [form, inputsOf] of Object.entries(inputs)) {
    const unparser = format.createUnparser(form === "records" ? { records: "/r/item" } : {});
    for (const input of inputsOf()) await callbackOf((done) => unparser.write(input, done));
    t.equal(await written(unparser), "abca", form);
  }
});

t.test("each chunk of output has a buffer of its own, which can be transferred", async (t) => {
  const values = [1, 40, 100, 300, 200_000, 2].map((length) => "w".repeat(length));
  const unparser = words.createUnparser({ records: "/r/s" });
  const moved = [];
  unparser.on("data", (chunk) => moved.push(Buffer.from(structuredClone(chunk.buffer, { transfer: [chunk.buffer] }))));
  await settle();
  for (const value of values) unparser.write(value);
  await finished(unparser.end());
  t.ok(textOf(moved) === `${values.join(";")};`);
});

t.test("bytes and strings can alternate anywhere in XML and JSON", async (t) => {
  for (const text of ['<?xml version="1.0"?><r><s>é\ufeffa</s></r>', '{"r":{"s":["é\ufeffa"]}}']) {
    for (let cut = 0; cut <= text.length; cut++) {
      const [head, tail] = [text.slice(0, cut), text.slice(cut)];
      t.equal(await written(words.createUnparser(), Buffer.from(head), tail), "é\ufeffa;");
      t.equal(await written(words.createUnparser(), head, Buffer.from(tail)), "é\ufeffa;");
    }
    const encoded = words.createUnparser().end(Buffer.from(text).toString("base64"), "base64");
    t.equal(textOf(await encoded.toArray()), "é\ufeffa;");
  }
  const split = [Buffer.from("<r><s>\xc3", "latin1"), "a", Buffer.from("\xa9</s></r>", "latin1")];
  await t.rejects(written(words.createUnparser(), ...split), { code: "INFOSET_SYNTAX" });
});
