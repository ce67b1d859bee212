// What a program gives an unparser: objects of any make, the paths of blobs, and the results of its layers.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import t from "tap";
import { compile } from "../../dist/index.js";
import { formatOf, written } from "../streams/formats.js";
import { inCheckout } from "../support/project.js";
import { complex, element, root, sequence } from "../support/schemas.js";

const text = (bytes) => String(Buffer.from(bytes));
const optional = (name) => element(name, "string", `minOccurs="0" initiator="${name}=" terminator=";"`);
const row = sequence(...["a", "b", "constructor", "toString", "save"].map(optional));
const table = await formatOf(root(optional("title"), complex("row", 'minOccurs="0" maxOccurs="unbounded"', row)));

/** Each gives an object that has the members of a plain one. */
const makers = {
  "getters of a class"(members) {
    class Base {
      save() {}
    }
    for (const key in members) Object.defineProperty(Base.prototype, key, { get: () => members[key] });
    return new (class Row extends Base {})();
  },
  "inherited members": (members) => Object.create(members),
  "no prototype": (members) => Object.assign(Object.create(null), members),
  "another realm": (members) => Object.assign(runInNewContext("({})"), members),
  "a Proxy with only get": (members) => new Proxy({}, { get: (_, key) => members[key] }),
  "a member that is not enumerable": (members) =>
    Object.defineProperty({ ...members }, Object.keys(members).at(-1), { enumerable: false }),
};

t.test("members are found however an object has them", async (t) => {
  for (const [name, make] of Object.entries(makers)) {
    const rows = [make({ a: "1", b: "2" }), make({ b: "4", a: "3" })];
    const expected = "title=t;a=1;b=2;a=3;b=4;";
    t.equal(text(table.unparse(make({ r: make({ title: "t", row: rows }) }))), expected, name);
    const header = make({ r: make({ title: "t" }) });
    t.equal(await written(table.createUnparser({ records: "/r/row", header }), ...rows), expected, name);
  }
});

t.test("what is no object of members is refused", async (t) => {
  const misspelt = Object.assign(new (class {})(), { aa: "1" });
  for (const value of [new Map([["a", "1"]]), new Set([{ a: "1" }]), Promise.resolve({}), [undefined], misspelt])
    t.throws(() => table.unparse({ r: { row: value } }), { code: "INFOSET_SHAPE" });
});

t.test("every character of a blob's path is itself", async (t) => {
  const format = await formatOf(
    root(element("blob", "anyURI", 'lengthKind="explicit" length="{ 9 }" fillByte="." dfdlx:objectKind="bytes"')),
  );
  const odd = ["scan#2", "scan?2", "sc%61n", "50%", "a:scan", "sc\tan", "é scan"];
  const directory = t.testdir(Object.fromEntries(["scan", ...odd].map((name) => [name, name])));
  const read = (blob) => text(format.unparse({ r: { blob } }, { blobs: { directory } })).replace(/\.+$/, "");
  const urlOf = (name) => pathToFileURL(path.join(directory, name)).href;
  for (const name of odd) t.strictSame([name, path.join(directory, name), urlOf(name)].map(read), [name, name, name]);
  t.throws(() => read("scan#3"), /cannot be read/);
  t.throws(() => read(`${urlOf("scan")}#2`), /need escapes/);
  const given = (content) => text(format.unparse({ r: { blob: "b" } }, { blobs: { read: () => content } }));
  t.equal(given(Uint8Array.of(65).buffer), "A........");
  for (const content of ["text", undefined, Promise.resolve(Buffer.of(1))])
    t.throws(() => given(content), { code: "BAD_VALUE" });
});

t.test("a layer that gives anything but bytes is an error", async (t) => {
  let methods;
  const layer = { name: "xor", namespace: "urn:example:layers", encoder: () => methods, decoder: () => methods };
  const format = await compile(inCheckout("docs/examples/plug-ins/layered.dfdl.xsd"), {
    root: "masked",
    layers: [layer],
  });
  const unparse = (write, end) => {
    methods = { write, end };
    return text(format.unparse({ masked: { text: "hi" } }));
  };
  const parse = (change) => {
    methods = { decode: (input, final) => ({ consumed: input.length, output: input, done: final, ...change }) };
    return format.parse(Buffer.from("hi")).masked.text;
  };
  const refusal = { name: "SchemaDefinitionError", message: /the layer xor must give/ };
  const same = (bytes) => bytes;
  t.strictSame(
    [unparse(same, () => [33]), unparse(same, () => Uint8Array.of(33).buffer), parse({})],
    ["hi!", "hi!", "hi"],
  );
  for (const wrong of ["hi", undefined, null, 7, [256], Uint16Array.of(300), Promise.resolve(Buffer.of(1))]) {
    t.throws(
      () =>
        unparse(
          () => wrong,
          () => [],
        ),
      refusal,
    );
    t.throws(() => unparse(same, () => wrong), refusal);
    t.throws(() => parse({ output: wrong }), refusal);
  }
  for (const consumed of [undefined, -1, 0.5, 3, "2"]) t.throws(() => parse({ consumed }), refusal);
});
