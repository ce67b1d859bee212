import fc from "fast-check";
import t from "tap";
import { choice, complex, element, sequence, sized } from "../support/schemas.js";
import { binary, formatOf, many, run, statement } from "./formats.js";

const int = (name, attributes, inside) => element(name, "int", attributes, inside);
const text = (name, attributes, inside) => element(name, "string", attributes, inside);
const file = (attributes, ...terms) => complex("f", "", sequence(attributes, ...terms));
const pair = (attributes = many) =>
  complex("r", attributes, sequence('dfdl:separator=","', int("n"), text("s", 'dfdl:escapeSchemeRef="quotes"')));
const [infix, prefix, postfix] = ["infix", "prefix", "postfix"].map(
  (position) => `dfdl:separator="%NL;" dfdl:separatorPosition="${position}"`,
);
const fixed = (attributes = many) => complex("r", attributes, sequence("", int("n", sized(2)), text("s", sized(1))));
const trailer = int("t", 'dfdl:initiator="T"');
const message = (attributes) =>
  complex(
    "r",
    attributes,
    sequence(
      "",
      int("kind", sized(1)),
      element("size", "unsignedByte", binary),
      complex("body", sized("{ ../size }"), choice("", int("n"), int("m", 'dfdl:initiator="m"'))),
      int("sum", sized(1)),
    ),
  );
const batch = (...last) =>
  complex("b", many, sequence("", text("h", `dfdl:initiator="H" ${sized(1)}`), fixed(), ...last));

// In the data, «» enclose what must be rejected. The rest must give what it gives by itself without recovery.
const cases = {
  "a terminator": [file("", pair(`${many} dfdl:terminator=";"`)), "«x,a;»1,a;«2;»«3,a,b;»4,a;«5,a»"],
  "infix separators": [file(infix, pair()), "«x,a\n»«y\n»1,a«\n2,a,b»\n3,a«\nz»", "1,a«\r\nx»«\r\n»\r\n2,b«\r\n»"],
  "blank lines that are absent": [
    file(`${infix} dfdl:separatorSuppressionPolicy="trailingEmpty"`, pair()),
    "1,a«\r\nx»\r\n\r\n2,b\r\n",
  ],
  "prefix separators": [file(prefix, pair()), "«\nx»\n1,a«\n2,a,b»\n3,a"],
  "postfix separators": [file(postfix, pair()), "«x\n»1,a\n«\n»«2,a,b\n»3,a\n«4,a»"],
  "escape blocks": [file(postfix, pair()), "«x,'a\n9,b''\n'\n»1,a\n", "«x,it's\n»1,'a'\n", "«1,'open\n»2,a\n"],
  "simple records": [file('dfdl:separator=","', int("r", many)), "1«,x»,3"],
  "required records": [file(infix, pair('minOccurs="1" maxOccurs="unbounded"')), "«x\n»1,a"],
  "a trailer": [file(infix, pair(), trailer), "1,a«\nx»\nT2", "«x\n»T0", "T0", "1,a«\nTx»\n2,b\nT2"],
  "a trailer that any line matches": [file(postfix, pair(), text("t")), "1,a\n«x\n»2,b\nend\n"],
  "a trailer outside the array's parent": [
    file("", complex("body", "", sequence(infix, pair(`${many} dfdl:terminator=";"`))), trailer),
    "1,a;«\nx;»\n2,b;T2",
  ],
  "a fixed size": [file("", fixed()), "01a«xxb»03c«0»", "«xxa»«yyb»"],
  "a fixed size and a trailer": [file("", fixed(), text("t", sized(4))), "01a«xxb»03cEND!"],
  "a spoilt initiator among binary": [
    file("", complex("r", `${many} dfdl:initiator="R"`, sequence("", element("n", "short", binary)))),
    "Rab«QRR»Rcd",
  ],
  "a short line of fixed fields": [file(postfix, fixed()), "01a\n«0\n»03c\n«xx\n\n»04d\n"],
  "a length field": [file("", message(many)), "1\x02120«2\x03x\x02y0»«x\x0110»3\x02m10«4\x09123»"],
  "a length prefix": [
    file(
      "",
      complex(
        "r",
        `${many} dfdl:lengthKind="prefixed" dfdl:prefixLengthType="p" dfdl:prefixIncludesPrefixLength="no"`,
        sequence("", int("n")),
      ),
    ) + `<xs:simpleType name="p" ${binary}><xs:restriction base="xs:unsignedByte"/></xs:simpleType>`,
    "\x011«\x03abc»\x0222",
  ],
  "a discriminator": [
    file(
      infix,
      complex(
        "r",
        many,
        sequence('dfdl:separator=","', text("k", "", statement("discriminator", ". eq 'R'")), int("n")),
      ),
      text("t"),
    ),
    "R,1«\nR,x»\nR,3\nend",
    "R,1«\nR,x»\nend",
  ],
  "batches with trailers": [file("", batch(int("e", `dfdl:initiator="E" ${sized(2)}`))), "H1«xxa»01aE01H202b«yyb»E02"],
  "batches without": [file("", batch(), trailer), "H101a«xxa»H2«yyb»02bH3T1"],
};

const spliced = (marked) => ({ data: marked.replace(/[«»]/g, ""), good: marked.replace(/«[^»]*»/g, "") });
const shown = ({ bytes, offset }) => [offset, Buffer.from(bytes).toString("latin1")];

function pathOf(element, name) {
  return element.name === name ? element.path : element.children.map((child) => pathOf(child, name)).find(Boolean);
}

for (const [name, [schema, ...inputs]] of Object.entries(cases)) {
  await t.test(name, async (t) => {
    const format = await formatOf(schema);
    const records = pathOf(format.root, "r");
    for (const marked of inputs) {
      const { data, good } = spliced(marked);
      const expected = [...marked.matchAll(/«([^»]*)»/g)].map((m) => [
        spliced(marked.slice(0, m.index)).data.length,
        m[1],
      ]);
      for (const options of [{ recover: records }, { recover: true, records }]) {
        const clean = await run(format, good, { records: options.records });
        t.error(clean.error);
        for (const size of [1, 3, Infinity]) {
          const { items, rejects, error } = await run(format, data, options, size);
          t.strictSame(
            [error?.message, rejects.map(shown), items],
            [undefined, expected, clean.items],
            JSON.stringify([marked, size]),
          );
        }
      }
    }
  });
}

await t.test("mutated data: nothing is lost, chunks do not matter, and well-formed data has no rejects", async (t) => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ..."x1,;'\nTH\x02")), { maxLength: 3 });
  for (const [name, [schema, marked]] of Object.entries(cases)) {
    const format = await formatOf(schema);
    const recover = pathOf(format.root, "r");
    const check = async (changes) => {
      let data = spliced(marked).good;
      for (const [at, cut, added] of changes)
        data = data.slice(0, at % (data.length + 1)) + added + data.slice((at % (data.length + 1)) + cut);
      const [plain, whole, chunked] = await Promise.all([
        run(format, data, {}),
        run(format, data, { recover }),
        run(format, data, { recover, positions: true }, 1),
      ]);
      const summary = ({ rejects, error }) => JSON.stringify([rejects.map(shown), error?.code, error?.bitOffset]);
      if (summary(whole) !== summary(chunked) || (whole.error && whole.error.name !== "ParseError")) return false;
      if (!plain.error) return !whole.error && whole.rejects.length === 0 && whole.items.length === plain.items.length;
      const leaves = chunked.items.filter(({ type }) => type === "value" || type === "framing");
      const goodBytes = leaves.reduce((sum, { position }) => sum + (position.end - position.start) / 8, 0);
      return (
        whole.error !== undefined ||
        whole.rejects.reduce((sum, { bytes }) => sum + bytes.length, goodBytes) === data.length
      );
    };
    await t.resolves(fc.assert(fc.asyncProperty(edits, check), { seed: 6, numRuns: 25 }), name);
  }
});

await t.test("messages back to back", async (t) => {
  const { items, rejects } = await run(
    await formatOf(message("")),
    "1\x0170" + "2\x01x0" + "3\x0190",
    { repeat: true, recover: true, records: "/r" },
    1,
  );
  t.same(
    items.map(({ body }) => body.n),
    [7, 9],
  );
  t.same(rejects.map(shown), [[4, "2\x01x0"]]);
});

await t.test(
  "a rejected record counts as one of a counted array, and causes number records as the input does",
  async (t) => {
    const counted = fixed(`${many} dfdl:occursCountKind="expression" dfdl:occursCount="{ ../c }"`);
    const format = await formatOf(file("", int("c", sized(1)), counted, text("t")));
    const { items, rejects, error } = await run(format, "3xxa02byyc04d", { recover: true, infoset: "ndjson" });
    t.error(error);
    t.same(JSON.parse(items.join("")).f.r.length, 1);
    t.match(
      rejects.map(({ cause }) => cause),
      [
        { name: "ParseError", code: "INVALID_VALUE", path: "/f/r[1]/n", byteOffset: 1 },
        { name: "ParseError", code: "INVALID_VALUE", path: "/f/r[3]/n", byteOffset: 7 },
      ],
    );
  },
);

await t.test("a branch that does not match is not made to", async (t) => {
  const format = await formatOf(
    complex(
      "f",
      "",
      choice("", complex("a", "", sequence(postfix, pair('maxOccurs="unbounded"'))), text("b", 'dfdl:terminator="!"')),
    ),
  );
  t.match(await run(format, "x\ny\n!", { recover: true }), { rejects: { length: 0 }, error: undefined });
  t.match((await run(format, "x\n1,a\n", { recover: true })).error.name, "ParseError");
});

await t.test("where the schema shows no safe place", async (t) => {
  const refusal = async (schema, recover, reason) => {
    const format = await formatOf(schema);
    t.throws(() => format.createParser({ recover }), { name: "RangeError", message: reason });
  };
  const open = complex(
    "r",
    many,
    sequence("", int("n", sized(1)), element("b", "byte", `${binary} minOccurs="0" dfdl:initiator="b"`)),
  );
  await refusal(file("", open), true, /no safe place to resume after a bad \/f\/r/);
  await refusal(file(infix, open), true, /no safe place/);
  await refusal(
    file(infix, complex("r", many, sequence(infix, int("n"), int("m", 'minOccurs="0"')))),
    true,
    /no safe place/,
  );
  const initiated = (name, attributes) => int(name, `dfdl:initiator="${name}" ${attributes}`);
  const unordered = file(
    `${infix} dfdl:sequenceKind="unordered"`,
    initiated("r", `${many} dfdl:occursCountKind="parsed"`),
    initiated("u", ""),
  );
  await refusal(unordered, true, /come in any order/);
  await refusal(file("", int("n")), true, /no array/);
  await refusal(file(infix, pair(), trailer), "/f/t", /does not repeat/);
  await refusal(file(infix, pair(), int("u", many)), true, /one of \/f\/r, \/f\/u/);
});

await t.test("where the data shows no safe place", async (t) => {
  const sizedText = complex("r", many, sequence("", int("size", sized(1)), int("n", sized("{ ../size }"))));
  const spoilt = await run(await formatOf(file("", sizedText)), "17x817", { recover: true });
  t.match(spoilt.error.message, /no safe place to resume: the record at byte 2 is spoilt in what gives its length/);
  const nibble = element(
    "r",
    "unsignedByte",
    `${many} dfdl:representation="binary" ${sized(4)} dfdl:lengthUnits="bits" dfdl:alignmentUnits="bits"`,
    statement("assert", ". lt 9"),
  );
  t.match(
    (await run(await formatOf(file("", nibble)), "\x1f\x11", { recover: true })).error.message,
    /byte boundaries/,
  );
  const lines = await formatOf(file(postfix, pair()));
  const options = { recover: true, limits: { backtrackBytes: 100 } };
  for (const size of [1, Infinity]) {
    t.match(await run(lines, `x,${"a".repeat(90)}\n1,a\n`.repeat(5), options, size), {
      rejects: { length: 5 },
      error: undefined,
    });
    t.match((await run(lines, `x,${"a".repeat(110)}\n1,a\n`, options, size)).error.message, /no safe place.*limit/);
  }
});
