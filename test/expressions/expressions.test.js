import t from "tap";
import { SchemaDefinitionError } from "../../dist/diagnostics/errors.js";
import { ProcessingFault, SchemaFault } from "../../dist/diagnostics/faults.js";
import { compileExpression, literalOrExpression } from "../../dist/expressions/index.js";
import { isExpression } from "../../dist/schema/forms.js";
import { codeOf, compile, contextOf, evaluate, schemaText } from "./host.js";

const targets = { number: "int", bigint: "integer", string: "string", boolean: "boolean" };

/** Rows of an expression, its value, and its target where the value does not imply it. */
function values(title, rows) {
  t.test(title, async (t) => {
    for (const [source, expected, target = targets[typeof expected]] of rows) {
      t.strictSame(evaluate(compile(source, target)), expected, source);
    }
  });
}

values("§18.4: syntax", [
  ["2 + 3 * 4 - 1", 13],
  ["10 - 3 - 2", 5],
  ["- - +3", 3],
  ["1 (: a (: nested :) comment :) + 1", 2],
  [`'it''s' eq "it's"`, true],
  ["'}`${1}\\'", "}`${1}\\"],
  ["1 eq 1 or 1 eq 2 and 1 eq 3", true],
  ["if (/root/n gt 20) then 'a' else if (/root/n gt 10) then 'b' else 'c'", "b"],
  [".5e1", 5, "double"],
]);

values("arithmetic", [
  ["-7 idiv 2", -3],
  ["-7 mod 2", -1],
  ["/root/n div 2", 6.5, "double"],
  ["/root/wide + 1", 2n ** 64n],
  ["xs:integer(/root/wide div 2)", 2n ** 63n - 1n],
  ["/root/price * 3 + 0.03", "60", "decimal"],
  ["0.1 + 0.2", "0.3", "decimal"],
  ["xs:integer(2) div 3", `0.${"6".repeat(33)}7`, "decimal"],
  ["/root/price * 100e0", 1999, "double"],
  ["xs:integer(/root/n) div 0e0", Infinity, "double"],
  ["1e0 div xs:integer(/root/zero)", Infinity, "double"],
  ["xs:float(1) div xs:float(3)", Math.fround(1 / 3), "float"],
  ["math:pow(2, 10)", 1024, "double"],
]);

values("comparisons, and lazy logic", [
  ["/root/wide gt /root/wide - 1", true],
  ["/root/price lt 100", true],
  ["xs:double('NaN') eq xs:double('NaN')", false],
  ["'\uffee' lt '😀'", true],
  ["xs:hexBinary('0a') eq xs:hexBinary('0A')", true],
  ["xs:time('09:00:00+01:00') eq xs:time('08:00:00Z')", true],
  ["/root/zero ne 0 and 1 idiv /root/zero eq 1", false],
  ["/root/zero eq 0 or fn:error()", true],
  ["if (/root/n eq 13) then 1 else 1 idiv 0", 1],
]);

values("paths and variables", [
  [".", "me"],
  ["../id", 20],
  ["parent::row/child::id/self::id", 20],
  ["/root/row[dfdl:occursIndex() - 1]/id", 10],
  ["../../row[fn:count(../../row)]/id", 30],
  ["/root/t:qualified", 5],
  ["/root/present[1]/x", 4],
  ["/root/present[dfdl:occursIndex() - 1]/x", 4],
  ["fn:exists(/root/present[dfdl:occursIndex()]/x)", false],
  ["fn:count(/root/present[2])", 0],
  ["$t:limit + $limit", 200],
]);

values("§18.5.2.5 to §18.5.2.7: elements", [
  ["fn:exists(/root/absent)", false],
  ["fn:empty(/root/row[4])", true],
  ["fn:count(..)", 3],
  ["fn:count(../id)", 1],
  ["fn:count(/root/row except ..)", 2],
  ["fn:count(/root/row intersect /root/row[3])", 1],
  ["fn:exactly-one(../id)", 20],
  ["fn:nilled(/root/nil)", true],
  ["fn:not(/root/nil) and fn:not(/root/absent) and fn:not(/root/zero)", true],
  ["fn:local-name(..)", "row"],
  ["fn:namespace-uri(/root/t:qualified)", "urn:test"],
]);

values("§18.5.1: constructors", [
  ["xs:int(' +042 ')", 42],
  ["xs:int(-2.9)", -2],
  ["xs:int(fn:true())", 1],
  ["xs:boolean('0')", false],
  ["xs:string(xs:hexBinary('c0de'))", "C0DE"],
  ["xs:decimal(1.5e-7)", "0.00000015", "decimal"],
  ["xs:date(xs:dateTime('2031-05-06T07:08:09'))", "2031-05-06", "date"],
  ["xs:dateTime('2031-05-06')", "2031-05-06T00:00:00", "dateTime"],
  ["fn:dateTime(xs:date('2031-05-06'), xs:time('07:08:09+02:00'))", "2031-05-06T07:08:09+02:00", "dateTime"],
]);

values("§18.5.2.2 to §18.5.2.4: numbers, strings and calendars", [
  ["fn:abs(-/root/n)", 13],
  ["fn:ceiling(/root/n div 8)", 2, "count"],
  ["fn:floor(-/root/price)", -20],
  ["fn:round(-2.5)", -2],
  ["fn:round-half-to-even(0.125, 2)", "0.12", "decimal"],
  ["fn:round-half-to-even(2500, -3)", 2000],
  ["fn:concat('n', /root/n, fn:true())", "n13true"],
  ["fn:string-length(/root/text)", 3],
  ["fn:substring(/root/text, 2, 1)", "😀"],
  ["fn:substring('abcdef', 0, 3)", "ab"],
  ["fn:concat(fn:upper-case('ß'), fn:lower-case('Q'))", "SSq"],
  ["fn:contains('abc', '') and fn:starts-with('abc', 'ab') and fn:ends-with('abc', 'bc')", true],
  ["fn:concat(fn:substring-after('k=v', '='), fn:substring-before('k=v', '='), fn:substring-before('k', '='))", "vk"],
  ["fn:year-from-date(xs:date('2031-05-06'))", 2031],
  ["fn:minutes-from-dateTime(xs:dateTime('2031-05-06T07:08:09'))", 8],
  ["fn:seconds-from-time(xs:time('07:08:09.25'))", "9.25", "decimal"],
]);

values("§18.5.3 and §18.5.4: DFDL's functions", [
  ["dfdl:valueLength(../id, 'bits') + dfdl:contentLength(.., 'bytes')", 29],
  ["dfdl:checkConstraints(/root/n)", true],
  ["dfdl:checkRangeInclusive(/root/n, 1, 13)", true],
  ["dfdl:checkRangeExclusive(/root/n, 1, 13)", false],
  ["dfdl:testBit(/root/n, 2)", false],
  ["dfdl:setBits(1, 1, 0, 0, 0, 0, 0, fn:true())", 131],
  ["dfdl:encodeDFDLEntities('5% off')", "5%%%SP;off"],
  ["dfdl:decodeDFDLEntities('%#x41;%%%NUL;%x;')", "A%\0%x;"],
  ["dfdl:containsDFDLEntities('a%NL;')", true],
  ["dfdl:timeZoneFromTime(xs:time('07:08:09Z'))", "+00:00"],
  ["dfdl:short('xFFFE')", -2],
  ["dfdl:unsignedShort('xFFFE')", 65534],
  ["dfdl:hexBinary(300)", new Uint8Array([1, 44]), "hexBinary"],
  ["dfdl:hexBinary(xs:integer(32768))", new Uint8Array([0, 0, 128, 0]), "hexBinary"],
  ["dfdl:hexBinary(/root/n)", new Uint8Array([0, 0, 0, 13]), "hexBinary"],
]);

values("extensions and plug-in functions", [
  ["dfdlx:bitNot(xs:unsignedByte(/root/n))", 242],
  ["dfdlx:bitAnd(/root/wide, 255)", 255],
  ["dfdlx:leftShift(xs:byte(/root/n), 4)", -48],
  ["dfdlx:rightShift(xs:unsignedInt(4294967295), 1)", 2 ** 31 - 1],
  ["dfdlx:rightShift(/root/wide, 60)", 15],
  ["dfdlx:doubleFromRawLong(dfdlx:doubleToRawLong(1.5e0) + 1)", 1.5 + 2 ** -52, "double"],
  ["dfdlx:lookAhead(4, 8)", 0xbc],
  ["dfdlx:currentPosition('bytes')", 3],
  ["dfdlx:trace(/root/n, 'n')", 13],
  ["t:twice(/root/n)", 26],
]);

t.test("schema definition errors", async (t) => {
  for (const [source, message, target = "int"] of [
    ["", /expected/],
    ["1 = 1", /use eq/],
    ["../*", /wildcards/],
    ["ancestor::root", /ancestor axis/],
    ["../../..", /past the root/],
    ["../di", /no element matches the step di; there is id, here/],
    ["/root/qualified", /\{urn:test\}qualified/],
    ["q:x", /prefix of q:x/],
    ["/root/row/id", /needs an index/],
    ["/root/n[1]", /cannot be indexed/],
    ["/root/absent[1]", /cannot be indexed/],
    ["/root/row[xs:date('2020-01-01')]/id", /an index needs a number/],
    ["/root/twin", /ambiguous/],
    ["..", /complex element/],
    ["$nothing", /not defined/],
    ["fn:reverse(1)", /no function fn:reverse/],
    ["fn:constructor(1)", /no function/],
    ["fn:abs(1, 2)", /takes 1 argument, not 2/],
    ["fn:count(/root/n)", /array or an optional/],
    ["fn:count(.)", /current element/],
    ["'1' + 1", /needs a number/],
    ["'1' eq 1", /cannot be compared/],
    ["if (/root/n) then 1 else 'a'", /like types/],
    ["dfdlx:bitOr(/root/n, /root/wide)", /two signed or two unsigned/],
    ["dfdl:byte('x123')", /1 to 2 hexadecimal digits/],
    ["dfdlx:lookAhead(512, 8)", /maxLookaheadFunctionBits/],
    ["1 idiv 0", /division by zero/],
    ["128", /out of range for xs:byte/, "byte"],
    ["-1", /out of range for a length/, "count"],
    ["(".repeat(50000) + "1" + ")".repeat(50000), /nesting/],
  ]) {
    const error = t.throws(() => compile(source, target), SchemaDefinitionError, source.slice(0, 40));
    t.match(error.message, message);
    t.match(error.message, /^test\.xsd:7/);
  }
  t.throws(() => compileExpression(schemaText("{ 1"), "int", contextOf()), /closing \}/);
});

t.test("faults at run time", async (t) => {
  for (const [source, kind, message, target = "int"] of [
    ["/root/n mod /root/zero", ProcessingFault, /division by zero/],
    ["/root/wide idiv /root/zero", ProcessingFault, /division by zero/],
    ["/root/n * 10", ProcessingFault, /130 is out of range for xs:byte/, "byte"],
    ["/root/wide", ProcessingFault, /out of range for a length/, "count"],
    ["xs:double(/root/n) div 0", ProcessingFault, /out of range for a length/, "count"],
    ["xs:int(/root/text)", ProcessingFault, /cannot be converted to xs:int/],
    ["xs:date('soon')", ProcessingFault, /cannot be converted to xs:date/, "date"],
    ["fn:error('code', 'why', /root/n)", ProcessingFault, /code: why: 13/],
    ["dfdlx:leftShift(/root/n, /root/n * 3)", ProcessingFault, /shifted by 39/],
    ["t:wrong(1)", ProcessingFault, /function wrong failed/],
    ["fn:count(fn:exactly-one(/root/row))", ProcessingFault, /given 3 elements/],
    ["/root/present[2]/x", SchemaFault, /no element/],
    ["dfdl:testBit(1, /root/n)", SchemaFault, /from 1 to 8/, "boolean"],
  ]) {
    const expression = compile(source, target);
    const error = t.throws(() => evaluate(expression), message, source);
    t.equal(error.constructor, kind, source);
  }
});

t.test("a result of another type is cast, with a warning that the tunables govern", async (t) => {
  const warnings = (tunables) => {
    const all = [];
    t.equal(compile("5", "string", { tunables, warn: ({ message }) => all.push(message) }).constant, "5");
    return all;
  };
  t.match(warnings({}), [/should be cast with xs:string/]);
  t.strictSame(warnings({ suppressSchemaDefinitionWarnings: ["deprecatedExpressionResultCoercion"] }), []);
  t.throws(() => warnings({ allowExpressionResultCoercion: false }), SchemaDefinitionError);
  t.throws(() => warnings({ escalateWarningsToErrors: true }), SchemaDefinitionError);
});

t.test("unqualifiedPathStepPolicy", async (t) => {
  const tunables = { unqualifiedPathStepPolicy: "preferDefaultNamespace" };
  t.equal(evaluate(compile("/root/qualified + /root/n", "int", { tunables })), 18);
});

t.test("literals beside expressions", async (t) => {
  const constant = (text, target) => literalOrExpression(schemaText(text), target, contextOf()).constant;
  t.strictSame(["{ 1 }", " {1}", "{{1}", "1"].map(isExpression), [true, true, false, false]);
  t.strictSame([constant("{{1}", "string"), constant("7", "long"), constant("{ 3 + 4 }", "long")], ["{1}", 7n, 7n]);
  t.throws(() => constant("soon", "date"), SchemaDefinitionError);
});

t.test("an expression says what it reads", async (t) => {
  const reads = ({ constant, paths, variables, usesOccursIndex, usesData }) => [
    constant,
    paths.map(({ up, steps, asks }) => `${up} ${steps.map((step) => step.elements[0].name).join("/")} ${asks}`),
    variables.map(({ name }) => name),
    usesOccursIndex,
    usesData,
  ];
  t.strictSame(reads(compile("if (1 lt 2) then 2 * 4 else ../id", "count")), [8, [], [], false, false]);
  t.strictSame(reads(compile("/root/row[dfdl:occursIndex() + fn:count(/root/absent)]/id + $limit", "int")), [
    undefined,
    ["2 row/id value", "2 absent count"],
    ["limit"],
    true,
    false,
  ]);
  t.equal(compile("dfdlx:lookAhead(0, 1)", "int").usesData, true);
});

t.test("small integers are computed as numbers", async (t) => {
  for (const [source, target] of [
    ["(/root/n - 5) * 4", "count"],
    ["fn:ceiling(/root/n div 8)", "count"],
    ["xs:unsignedShort(dfdl:valueLength(.., 'bytes') div 4 + 5)", "unsignedShort"],
    ["dfdl:occursIndex() mod 2 eq xs:long(/root/n)", "boolean"],
    ["dfdlx:bitAnd(xs:short(/root/n) + 3, -4)", "count"],
  ]) {
    t.notMatch(codeOf(compile(source, target)), /bigint|\dn\b|decimal|ToInteger/i, source);
  }
});
