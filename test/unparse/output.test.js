import t from "tap";
import { LimitError, SchemaDefinitionError, UnparseError } from "../../dist/index.js";
import { appinfo, element } from "../support/schemas.js";
import {
  binary,
  bits,
  bytesThrough,
  choice,
  complex,
  fixed,
  formatOf,
  hexOf,
  many,
  sequence,
  simpleType,
  textOf,
  through,
} from "./formats.js";

const calculated = (expression) => ({ outputValueCalc: `{ ${expression} }` });
const optional = { minOccurs: 0 };

const bySpecification = { ...optional, emptyElementParsePolicy: "treatAsAbsent" };

t.test("separators of empty and absent children", async (t) => {
  const children = ["a", "b", "c"].map((name) => element(name, "string", bySpecification));
  const rows = [
    ["infix", "never", ",x,", ",,"],
    ["infix", "trailingEmpty", ",x", ""],
    ["infix", "anyEmpty", "x", ""],
    ["prefix", "trailingEmptyStrict", ",,x", ""],
    ["prefix", "anyEmpty", ",x", ""],
    ["postfix", "never", ",x,,", ",,,"],
    ["postfix", "trailingEmpty", ",x,", ""],
    ["postfix", "anyEmpty", "x,", ""],
  ];
  for (const [separatorPosition, separatorSuppressionPolicy, some, none] of rows) {
    const properties = { separator: ",", separatorPosition, separatorSuppressionPolicy };
    const format = await formatOf(sequence(properties, ...children));
    const outputs = [{ b: "x" }, { a: "", b: "x", c: "" }, {}, { c: "" }].map((value) => textOf(format, value));
    t.same(outputs, [some, some, none, none], `${separatorPosition} ${separatorSuppressionPolicy}`);
  }
});

t.test("separators that Daffodil writes, or leaves out, unless the policy is treatAsAbsent", async (t) => {
  const [a, b] = [element("a", "string"), element("b", "string", optional)];
  const list = element("a", "string", { maxOccurs: "unbounded", occursCountKind: "implicit" });
  const wrapped = complex("c", { ...optional, occursCountKind: "implicit" }, sequence({}, a));
  const inner = sequence({ separator: ";", separatorSuppressionPolicy: "trailingEmpty" }, b);
  const rows = [
    ["infix", "anyEmpty", [b, a], { b: "", a: "x" }, ",x"],
    ["infix", "anyEmpty", [a, wrapped], { a: "x", c: { a: "" } }, "x,"],
    ["postfix", "anyEmpty", [list], { a: ["", "x"] }, "x,"],
    ["infix", "trailingEmpty", [a, wrapped], { a: "x", c: { a: "" } }, "x,"],
    ["infix", "trailingEmpty", [a, sequence({}, b)], { a: "x" }, "x,"],
    ["infix", "trailingEmpty", [a, inner], { a: "x" }, "x"],
    ["infix", "never", [a, sequence({}), b], { a: "x", b: "y" }, "x,y"],
  ];
  for (const [separatorPosition, separatorSuppressionPolicy, children, value, expected] of rows) {
    const properties = { separator: ",", separatorPosition, separatorSuppressionPolicy };
    t.equal(textOf(await formatOf(sequence(properties, ...children)), value), expected, JSON.stringify(value));
  }
});

t.test("a separator waits to learn whether a computed child is empty", async (t) => {
  const copy = complex("copy", bySpecification, sequence({}, element("text", "string", calculated("../../../later"))));
  for (const separatorPosition of ["infix", "prefix", "postfix"]) {
    for (const separatorSuppressionPolicy of ["anyEmpty", "trailingEmpty"]) {
      const list = sequence(
        { separator: ",", separatorPosition, separatorSuppressionPolicy },
        element("a", "string"),
        copy,
      );
      const format = await formatOf(
        sequence({}, complex("list", { terminator: ";" }, list), element("later", "string")),
      );
      const outputs = ["", "xy"].map((later) => textOf(format, { list: { a: "a", copy: {} }, later }));
      const expected = { infix: ["a;", "a,xy;xy"], prefix: [",a;", ",a,xy;xy"], postfix: ["a,;", "a,xy,;xy"] };
      t.same(outputs, expected[separatorPosition], `${separatorPosition} ${separatorSuppressionPolicy}`);
    }
  }
});

t.test("padding, fill and truncation", async (t) => {
  const padded = { textPadKind: "padChar", textStringPadCharacter: "*" };
  const cut = { truncateSpecifiedLengthString: "yes" };
  const rows = [
    [{ ...fixed(5), ...padded, textStringJustification: "right" }, "ab", "***ab"],
    [{ ...fixed(5), ...padded, textStringJustification: "center" }, "ab", "**ab*"],
    [{ ...fixed(4, "characters"), ...padded }, "é€", "é€**"],
    [fixed(4), "ab", "ab__"],
    [{ ...fixed(4), ...cut }, "é€x", "é__"],
    [{ ...fixed(2, "characters"), ...cut, textStringJustification: "right" }, "aé€", "é€"],
  ];
  for (const [properties, s, expected] of rows) {
    t.equal(textOf(await formatOf(sequence({}, element("s", "string", properties))), { s }), expected);
  }
  const rest = element("s", "string", { lengthKind: "endOfParent", ...padded, textStringJustification: "right" });
  const box = await formatOf(sequence({}, element("a", "string", fixed(1)), rest), {
    root: fixed(5),
    defaults: { encoding: "US-ASCII" },
  });
  t.equal(textOf(box, { a: "a", s: "s" }), "a***s");
});

t.test("fill that starts within a byte has the same bits whether or not its place is known at once", async (t) => {
  const rows = [
    ["mostSignificantBitFirst", "bigEndian", "1f5f00"],
    ["leastSignificantBitFirst", "littleEndian", "f8fa00"],
  ];
  for (const [bitOrder, byteOrder, expected] of rows) {
    const first = (properties) => element("a", "unsignedByte", { ...bits(3), ...properties });
    const second = element("b", "unsignedByte", { ...bits(8), alignment: 16, alignmentUnits: "bits" });
    const late = { length: "{ 3 + ../n }" };
    const n = element("n", "unsignedByte", { ...bits(8), ...calculated("../b") });
    const defaults = { bitOrder, byteOrder, alignment: 1, alignmentUnits: "bits", fillByte: "%#r5F;" };
    const known = await formatOf(sequence({}, first(), second), { defaults });
    t.equal(hexOf(known, { a: 0, b: 0 }), expected);
    const waiting = await formatOf(sequence({}, element("m", "unsignedByte", bits(8)), n, first(late), second), {
      defaults,
    });
    t.equal(hexOf(waiting, { m: 0, a: 0, b: 0 }), `0000${expected}`);
  }
});

t.test("defaults, nils, stop values and choices supply what the infoset lacks", async (t) => {
  const nil = { nillable: true, nilKind: "literalValue", nilValue: "- none", useNilForDefault: "yes" };
  const format = await formatOf(
    sequence(
      { separator: "," },
      element("a", "int", { default: 7 }),
      complex("b", {}, sequence({}, element("c", "string", nil))),
      element("d", "int", { ...many, occursCountKind: "stopValue", occursStopValue: "0 -1" }),
      choice({}, element("e", "string"), element("f", "string", { default: "f" })),
    ),
  );
  t.equal(textOf(format, {}), "7,-,0,f");
  t.equal(textOf(format, { e: "e", d: [1, 2], b: { c: "c" }, a: 1 }), "1,c,1,2,0,e");
  t.throws(() => textOf(format, { d: [1, -1] }), { path: "/r/d[2]", message: /occursStopValue/ });
});

t.test("lengths that refer forward", async (t) => {
  const data = element("data", "string", {
    ...fixed("{ ../len }"),
    textPadKind: "padChar",
    textStringPadCharacter: ".",
  });
  const rounded = element("len", "int", {
    terminator: ":",
    ...calculated("((dfdl:valueLength(../data, 'bytes') + 3) idiv 4) * 4"),
  });
  const total = element("total", "int", {
    terminator: ":",
    ...calculated("dfdl:contentLength(../data, 'characters')"),
  });
  t.equal(textOf(await formatOf(sequence({}, total, rounded, data)), { data: "é€", len: 99 }), "5:8:é€...");

  const inner = element("n", "int", { terminator: "€", ...calculated("dfdl:valueLength(../../last, 'bytes')") });
  const count = element("count", "int", { terminator: ":", ...calculated("dfdl:valueLength(../box, 'characters')") });
  const nested = await formatOf(
    sequence({}, count, complex("box", {}, sequence({}, inner)), element("last", "string")),
  );
  t.equal(textOf(nested, { last: "0123456789" }), "3:10€0123456789", "characters of a box with a gap in it");

  const within = [
    element("a", "unsignedByte", bits(3)),
    element("n", "unsignedByte", { ...bits(3), ...calculated("fn:count(../b)") }),
  ];
  const packed = await formatOf(sequence({}, ...within, element("b", "unsignedByte", { ...bits(2), ...many })));
  t.equal(hexOf(packed, { a: 7, b: [1, 2, 3] }), "edb0", "a hole inside a byte");

  const aligned = sequence({}, rounded, element("word", "unsignedByte", { ...binary, alignment: 32 }), data);
  t.equal(
    textOf(await formatOf(aligned), { word: 0x21, data: "abcdefghi" }),
    "12:_!abcdefghi...",
    "alignment after a gap",
  );
});

t.test("a variable waits for later data, and each occurrence keeps its own instance", async (t) => {
  const instance = appinfo(
    `<dfdl:newVariableInstance ref="size" defaultValue="{ fn:string-length(../last) * dfdl:occursIndex() }"/>`,
  );
  const item = complex(
    "item",
    many,
    sequence({}, instance, element("n", "int", { terminator: ",", ...calculated("$size") })),
  );
  const annotations = `<dfdl:defineVariable name="size" type="xs:int" dfdlx:direction="unparseOnly"/>`;
  const format = await formatOf(sequence({}, item, element("last", "string")), { annotations });
  t.equal(textOf(format, { item: [{}, {}, {}], last: "abcd" }), "4,8,12,abcd");
});

t.test(
  "a computed number of some characters in UTF-8 has a known length, unless it can hold more than ASCII",
  async (t) => {
    const formatWith = (properties) => {
      const length = { ...fixed(2, "characters"), ...calculated("dfdl:valueLength(../c, 'bytes')"), ...properties };
      const aligned = sequence({}, element("a", "string", fixed(1)), element("b", "string", { alignment: 32 }));
      return formatOf(sequence({}, element("n", "int", length), complex("c", {}, aligned)));
    };
    const infoset = { c: { a: "x", b: "é" } };
    t.equal(textOf(await formatWith({ textNumberPattern: "00" }), infoset), "04x_é");
    t.equal(textOf(await formatWith({ textNumberPattern: "0" }), infoset), "4_x_é");
    const padded = (character) =>
      formatWith({ textNumberPattern: "0", textPadKind: "padChar", textNumberPadCharacter: character });
    t.equal(textOf(await padded("%SP;"), infoset), " 4x_é");
    for (const format of [await padded("·"), await padded("%#xB7;")])
      t.throws(() => textOf(format, infoset), /circular/);
  },
);

t.test("a circular definition names its cycle", async (t) => {
  const cycle = [
    ["start", "a"],
    ["a", "b"],
    ["b", "a"],
  ].map(([name, other]) => element(name, "int", { ...binary, ...calculated(`../${other}`) }));
  const format = await formatOf(sequence({}, ...cycle));
  t.throws(() => textOf(format, {}), SchemaDefinitionError);
  t.throws(() => textOf(format, {}), {
    detail: /^the definition is circular: \/r\/a waits for the value of b; \/r\/b waits for the value of a$/,
  });
});

t.test("the limit on held output names the element that waits, however the infoset is cut", async (t) => {
  const count = element("count", "int", { ...binary, ...calculated("fn:count(../item)") });
  const format = await formatOf(sequence({}, count, element("item", "int", { ...binary, ...many })));
  const limits = { unparseBufferBytes: 100 };
  const expected = {
    name: LimitError.name,
    path: "/r/count",
    message: /unparseBufferBytes \(100\).*occurrences of item/,
  };
  t.equal(format.unparse({ r: { item: Array(24).fill(1) } }, { limits }).length, 100);
  t.throws(() => format.unparse({ r: { item: Array(25).fill(1) } }, { limits }), expected);
  await t.rejects(through(format.createUnparser({ limits, records: "/r/item" }), Array(25).fill(1)), expected);
});

t.test("a bad infoset gives its path, what was expected and its line", async (t) => {
  const row = sequence({}, element("id", "unsignedByte", bits(4)), element("name", "string", fixed(3)));
  const format = await formatOf(sequence({}, complex("row", many, row)));
  const rows = [
    ["<name>a</name>", "/r/row[2]/id", /expected the element id, but found the element "name"/],
    ["<id>1</id>", "/r/row[2]/name", /expected the element name, but found no more elements/],
    ["<id>1</id><name>a</name><id>1</id>", "/r/row[2]", /"id", which is out of order/],
    ["<id>1</id><name>a</name><x/>", "/r/row[2]", /"x", which is not one of its children \(id, name\)/],
    ["<id>256</id>", "/r/row[2]/id", /not a valid xs:unsignedByte/],
    ["<id>16</id>", "/r/row[2]/id", /16 does not fit in 4 bit/],
    ["<id><x/></id>", "/r/row[2]/id", /found child elements/],
    ["<id>1</id><name>abcd</name>", "/r/row[2]/name", /takes 4 bytes, but the length is 3/],
    ["text", "/r/row[2]", /expected child elements/],
  ];
  for (const [content, path, message] of rows) {
    const xml = `<r>\n<row><id>1</id><name>a</name></row>\n<row>${content}</row>\n</r><malformed`;
    const expected = { name: UnparseError.name, path, message, infosetLine: 3, location: { file: "main.xsd" } };
    await t.rejects(through(format.createUnparser(), [xml]), expected, content);
  }
});

t.test("validation reports, and the work goes on", async (t) => {
  const definitions = simpleType("digit", "int", {}, '<xs:maxInclusive value="9"/>');
  const digits = element("d", "#digit", { maxOccurs: 2, occursCountKind: "parsed" });
  const format = await formatOf(sequence({ separator: "," }, digits), { definitions });
  const paths = [];
  t.equal(textOf(format, { d: [1, 10, 2] }, { validate: true, report: ({ path }) => paths.push(path) }), "1,10,2");
  t.same(paths, ["/r/d[2]", "/r/d"]);
  t.throws(() => textOf(format, { d: [10] }, { validate: true }), { name: "ValidationError", code: "INVALID" });
});

t.test("a byte order mark is written back, and gives the byte order", async (t) => {
  const format = await formatOf(sequence({}, element("s", "string")), { defaults: { encoding: "UTF-16" } });
  const data = Buffer.from("fffe6100", "hex");
  t.same(await bytesThrough(format.createUnparser(), await through(format.createParser(), [data])), data);
  t.equal(hexOf(format, { s: "a" }), "0061");
  t.equal(hexOf(format, { s: "a" }, { byteOrderMark: "UTF-16BE" }), "feff0061");
  t.throws(() => hexOf(format, { s: "a" }, { byteOrderMark: "UTF-8" }), UnparseError);
});

t.test("a layer holds a hole that is filled after the layer has ended", async (t) => {
  const namespace = "urn:org.apache.daffodil.layers.byteSwap";
  const definitions = `<xs:import namespace="${namespace}" schemaLocation="/org/apache/daffodil/layers/xsd/byteSwapLayer.dfdl.xsd"/>`;
  const size = element("size", "unsignedShort", { ...binary, ...calculated("dfdl:valueLength(../last, 'bytes')") });
  const layer = sequence(
    { "xmlns:s": namespace, "dfdlx:layer": "s:twobyteswap" },
    size,
    element("s", "string", fixed(2)),
  );
  const format = await formatOf(sequence({}, layer, element("last", "string")), { definitions });
  t.equal(hexOf(format, { s: "ab", last: "xyz" }), "0300626178797a");
});

t.test("alignment to a byte, and a change of bit order, wait only for the gaps that can shift bits", async (t) => {
  const total = element("total", "int", { terminator: ":", ...calculated("dfdl:valueLength(../box, 'bytes')") });
  const width = element("width", "unsignedByte", { ...bits(4), ...calculated("fn:string-length(../../last)") });
  const field = element("field", "unsignedByte", bits("{ ../width }"));
  const formatWith = (third) => {
    const box = complex("box", {}, sequence({}, width, field, third));
    return formatOf(sequence({}, total, box, element("last", "string")));
  };
  const aligned = await formatWith(element("third", "unsignedByte", binary));
  t.equal(hexOf(aligned, { box: { field: 0, third: 1 }, last: "a" }), "323a170161");
  const lsb = { ...bits(4), bitOrder: "leastSignificantBitFirst", byteOrder: "littleEndian" };
  const reversed = await formatWith(
    sequence({}, element("third", "unsignedByte", lsb), element("fourth", "unsignedByte", lsb)),
  );
  const box = { field: 0, third: 1, fourth: 2 };
  t.equal(hexOf(reversed, { box, last: "aaaa" }), "323a402161616161");
  t.equal(hexOf(reversed, { box, last: "aaa" }), "323a3121616161");
});

t.test("lengths and indexes that come from the infoset are checked", async (t) => {
  const sized = await formatOf(
    sequence({}, element("n", "long", { terminator: ";" }), element("s", "string", fixed("{ ../n }"))),
  );
  t.equal(textOf(sized, { n: 3, s: "" }, { limits: { valueBytes: 3 } }), "3;___");
  t.throws(() => textOf(sized, { n: 4e8, s: "" }), { name: "LimitError", path: "/r/s", message: /valueBytes/ });
  const third = element("third", "int", { terminator: ";", ...calculated("../d[3]") });
  const indexed = await formatOf(sequence({}, third, element("d", "int", many)));
  t.equal(textOf(indexed, { d: [1, 2, 3] }), "3;123");
  t.throws(() => textOf(indexed, { d: [1] }), { name: "UnparseError", message: /index 3 is outside the array d/ });
});

t.test("an element with inputValueCalc can be left out, unless an expression needs it", async (t) => {
  const calculatedOnParse = (name) => element(name, "int", { inputValueCalc: "{ 2 }" });
  const format = await formatOf(
    sequence({}, calculatedOnParse("j"), calculatedOnParse("k"), element("s", "string", fixed("{ ../k }"))),
  );
  t.equal(textOf(format, { k: 2, s: "a" }), "a_");
  t.throws(() => textOf(format, { s: "a" }), { name: "UnparseError", path: "/r/s", message: /value of k/ });
});
