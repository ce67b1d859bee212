// Separators, suppression policies and occurrences that add nothing (§9.2 to §9.4, §14.2, §14.3, §16).
import t from "tap";
import { compile } from "../../dist/index.js";
import { formatOf, many, run, statement } from "../recovery/formats.js";
import { appinfo, choice, complex, element, sequence } from "../support/schemas.js";

const int = (name, attributes, inside) => element(name, "int", attributes, inside);
const text = (name, attributes, inside) => element(name, "string", attributes, inside);
const tagged = (name, attributes = "") => text(name, `dfdl:initiator="${name.toUpperCase()}" ${attributes}`);
const wrapped = (name, attributes, ...terms) => complex(name, attributes, sequence("", ...terms));
const commas = (policy, position = "infix") =>
  `dfdl:separator="," dfdl:separatorPosition="${position}" dfdl:separatorSuppressionPolicy="${policy}"`;
const [anyEmpty, trailing, strict, never] = ["anyEmpty", "trailingEmpty", "trailingEmptyStrict", "never"].map(
  (policy) => commas(policy),
);
const postfix = commas("anyEmpty", "postfix");
const unordered = 'dfdl:separator="," dfdl:sequenceKind="unordered"';
const optional = 'minOccurs="0"';
const upTo = (most) => `minOccurs="0" maxOccurs="${most}"`;
const parsed = 'dfdl:occursCountKind="parsed"';
const absent = 'dfdl:emptyElementParsePolicy="treatAsAbsent"';
const nillable = 'nillable="true" dfdl:nilKind="literalValue" dfdl:nilValue="%ES;"';
const always = statement("discriminator", "1 eq 1");

// Each row is a sequence, then data and what it gives: `name(content)` for an element, `name~` for a nil, `|rest` for
// data that the sequence leaves, and `!` for a parse error.
const cases = {
  "anyEmpty: an empty string is absent": [
    sequence(anyEmpty, text("a", many)),
    { "": "", "1,,2,": "a(1)a(2)", ",,1": "a(1)" },
  ],
  "anyEmpty: an empty number ends its array before the separator": [
    sequence(anyEmpty, int("a", many)),
    { "1,2,": "a(1)a(2)|,", "1,,2": "a(1)|,,2", ",": "|," },
  ],
  "anyEmpty: the next child gets the field that an optional one refused": [
    sequence(anyEmpty, int("a", upTo(2)), text("b")),
    { "1,": "a(1)b()", "1,x": "a(1)b(x)", x: "b(x)" },
  ],
  "anyEmpty: an element is absent if a later child follows its empty field": [
    sequence(anyEmpty, tagged("a"), tagged("b", optional), tagged("c", optional)),
    {
      "A1,C3": "a(1)c(3)",
      "A1,,C3": "a(1)c(3)",
      "A1,,,C3": "a(1)|,,,C3",
      "A1,B2,,C3": "a(1)b(2)|,,C3",
      "A1,,x": "a(1)|,,x",
    },
  ],
  "anyEmpty: an enclosing sequence has first claim on an empty field": [
    sequence(
      anyEmpty,
      sequence(anyEmpty, tagged("a"), tagged("b", optional), tagged("c", optional)),
      text("d"),
      text("e"),
    ),
    { "A1,,C3": "a(1)d()e(C3)" },
  ],
  "treatAsAbsent: an empty number is absent": [
    sequence(anyEmpty, int("a", `${many} ${absent}`)),
    { "1,2,": "a(1)a(2)", "1,,2": "a(1)a(2)", "1,x": "a(1)|,x" },
  ],
  "trailingEmpty: each occurrence has its place": [
    sequence(trailing, int("a", upTo(2)), text("b")),
    { ",,x": "b(x)", ",1,x": "a(1)b(x)", "1,": "!", "1,x": "a(1)b(x)" },
  ],
  "trailingEmpty: a separator before a wrong initiator is gone": [
    sequence(trailing, tagged("a", many)),
    { "A1,x": "a(1)|x", "A1,,A2,": "a(1)a(2)" },
  ],
  "trailingEmpty: a separator before a wrong value stays": [sequence(trailing, int("a", many)), { "1,x": "a(1)|,x" }],
  "trailingEmpty: the next child can use the separator of a missing one": [
    sequence(trailing, tagged("a"), tagged("b", optional), tagged("c", optional)),
    { "A1,C3": "a(1)c(3)", "A1,,C3": "a(1)c(3)" },
  ],
  "trailingEmpty, postfix: an empty field ends only an unbounded array": [
    sequence(commas("trailingEmpty", "postfix"), int("a", optional), int("b", many)),
    { ",2,": "b(2)", "1,2,,3,": "a(1)b(2)|,3," },
  ],
  trailingEmptyStrict: [
    sequence(strict, int("a", upTo(4))),
    { "": "", ",,3": "a(3)", "1,": "!", ",,3,": "!", "1,2": "a(1)a(2)" },
  ],
  "trailingEmptyStrict: a nil is no trailing separator": [
    sequence(strict, int("a", `${many} ${nillable}`)),
    { "1,": "a(1)a~" },
  ],
  "trailingEmptyStrict: only the last child is held to it": [
    sequence(strict, int("a"), int("b", optional), int("c", optional)),
    { "1,": "a(1)", "1,,": "!" },
  ],
  "trailingEmptyStrict, treatAsAbsent: every child is held to it": [
    sequence(strict, int("a", absent), int("b", optional), int("c", optional)),
    { "1,": "!", "1,,3": "a(1)c(3)" },
  ],
  never: [sequence(never, int("a", upTo(3))), { ",,": "", ",2,": "a(2)", "1,2": "!", "1,x,3": "!" }],
  "never, postfix": [sequence(commas("never", "postfix"), int("a", upTo(2))), { ",2,": "a(2)", "1,": "!" }],
  "never: a complex array may stop early": [sequence(never, wrapped("a", upTo(3), int("u"))), { 1: "a(u(1))" }],
  "never, treatAsAbsent: it may not": [
    sequence(never, wrapped("a", `${upTo(3)} ${absent}`, int("u"))),
    { 1: "!", "1,,": "a(u(1))" },
  ],
  prefix: [sequence(commas("anyEmpty", "prefix"), text("a", many)), { ",1,,2": "a(1)a(2)", 1: "|1" }],
  "postfix: nils are kept": [
    sequence(postfix, text("a", `${many} ${nillable}`)),
    { ",1,,": "a~a(1)a~", "1,2": "a(1)|2" },
  ],
  "an empty complex element with a child is kept": [
    sequence(postfix, wrapped("a", many, text("u"))),
    { "1,,2,": "a(u(1))a(u())a(u(2))" },
  ],
  "an empty complex element with no child is dropped": [
    sequence(anyEmpty, wrapped("a", many, int("u", optional))),
    { "1,,2": "a(u(1))a(u(2))", "1,x": "a(u(1))|x" },
  ],
  "a calculated child counts": [
    sequence("", wrapped("a", optional, int("u", 'dfdl:inputValueCalc="{ 3 }"'))),
    { "": "a(u(3))" },
  ],
  "parsed: minOccurs keeps no empty string": [
    sequence(anyEmpty, text("a", `maxOccurs="unbounded" ${parsed}`)),
    { ",1": "a(1)" },
  ],
  "implicit: minOccurs keeps an empty string": [
    sequence(anyEmpty, text("a", 'maxOccurs="unbounded"')),
    { ",1,": "a()a(1)" },
  ],
  "an optional element with nothing to show is missing": [
    sequence(anyEmpty, text("a", `${optional} dfdl:terminator=";" dfdl:emptyValueDelimiterPolicy="none"`), text("b")),
    { "": "b()", "1;,2": "a(1)b(2)" },
  ],
  "§16.6: an unbounded array ends where it makes no progress": [
    sequence("", wrapped("a", many, text("u", 'dfdl:lengthKind="pattern" dfdl:lengthPattern="1"'))),
    { "11x": "a(u(1))a(u(1))|x" },
  ],
  "§16.6: a bounded array of nils fills up": [sequence("", text("a", `${upTo(3)} ${nillable}`)), { 1: "a(1)a~a~" }],
  "a sequence with nothing in it has no separator": [
    sequence(never, int("a"), sequence(""), int("b")),
    { "1,2": "a(1)b(2)", "1,,2": "!" },
  ],
  "a group of optional elements may have a separator": [
    sequence(anyEmpty, int("a"), sequence("", int("b", optional)), int("c")),
    { "1,,3": "a(1)c(3)", "1,2,3": "a(1)b(2)c(3)" },
  ],
  "a trailing group of optional elements may lack it": [
    sequence(trailing, int("a"), sequence("", int("b", optional))),
    { 1: "a(1)", "1,": "a(1)" },
  ],
  "a group with a required element needs it": [
    sequence(anyEmpty, int("a"), sequence("", text("b"))),
    { 1: "!", "1,": "a(1)b()" },
  ],
  "an array that may be empty can be a branch": [
    sequence("", choice("", int("a", upTo(2)), text("b"))),
    { 1: "a(1)", x: "|x" },
  ],
  "the discriminator of an element that fails is not evaluated": [
    sequence(anyEmpty, int("a", many, always)),
    { "1,x": "a(1)|,x" },
  ],
  "§9.5.2: that of a group is": [
    sequence(anyEmpty, complex("a", many, sequence('dfdl:initiator="A"', appinfo(always), int("u")))),
    { A1: "a(u(1))", "A1,Ax": "!", "A1,x": "!" },
  ],
  "postfix: nothing is tried at the end of the data": [
    sequence(postfix, wrapped("a", many, sequence(appinfo(always)), int("u"))),
    { "1,": "a(u(1))", "1,x,": "!" },
  ],
  "unordered: members are sorted, and a scalar occurs once": [
    sequence(unordered, tagged("a"), tagged("b", `${many} ${parsed}`)),
    { "B1,A2,B3": "a(2)b(1)b(3)", B1: "!", "A1,A2": "!", "A1,,B2": "a(1)|,,B2" },
  ],
  "unordered: an empty field goes to a member that takes it": [
    sequence(unordered, int("a", `${many} ${parsed}`), text("b", `${many} ${parsed}`)),
    { ",1,x,": "a(1)b()b(x)b()" },
  ],
  "unordered, treatAsAbsent: an empty field is absent": [
    sequence(unordered, int("a", `${many} ${parsed} ${absent}`), tagged("b")),
    { "B1,,2": "a(2)b(1)" },
  ],
};

function written(events) {
  let result = "";
  for (const { type, element, value } of events.slice(1, -1)) {
    if (type === "value") result += value ?? "~";
    else result += type === "startElement" ? `${element.name}(` : ")";
  }
  return result.replaceAll("(~)", "~").replace(/rest\((.*)\)$/, (_, rest) => rest && `|${rest}`);
}

const rest = text("rest", 'dfdl:lengthKind="pattern" dfdl:lengthPattern=".*"');
for (const [name, [group, rows]] of Object.entries(cases)) {
  const format = await formatOf(wrapped("root", "", group, rest));
  for (const size of [Infinity, 1]) {
    const found = {};
    for (const data of Object.keys(rows)) {
      const { items, error } = await run(format, data, {}, size);
      found[data] = error ? (error.name === "ParseError" ? "!" : error.message) : written(items);
    }
    t.strictSame(found, rows, size === 1 ? `${name}, byte by byte` : name);
  }
}

t.test("a schema written for IBM DFDL follows the specification without naming a policy", async (t) => {
  const group = sequence(
    trailing,
    int("a"),
    wrapped("b", `${optional} dfdl:occursCountKind="implicit"`, text("u")),
    int("c"),
  );
  const format = await compile({
    text: `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/"
        xmlns:ibm="http://www.ibm.com/dfdl/GeneralPurposeFormat">
      <xs:import namespace="http://www.ibm.com/dfdl/GeneralPurposeFormat" schemaLocation="IBMdefined/GeneralPurposeFormat.xsd"/>
      <xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">
        <dfdl:format ref="ibm:GeneralPurposeFormat" separator="" lengthKind="delimited"/>
      </xs:appinfo></xs:annotation>${complex("root", "", group)}</xs:schema>`,
  });
  t.strictSame(format.parse(Buffer.from("1,,3")), { root: { a: 1, c: 3 } });
  t.strictSame(format.parse(Buffer.from("1,x,3")), { root: { a: 1, b: { u: "x" }, c: 3 } });
});
