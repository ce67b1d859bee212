// What the specification calls a schema definition error and Daffodil 4.2 runs. The results are Daffodil's.
import { finished } from "node:stream/promises";
import t from "tap";
import { compile } from "../../dist/index.js";
import { appinfo, choice, element, root, schemaOf, sequence, simpleType, sized } from "../support/schemas.js";

const a = (attributes, statements) => element("a", "string", attributes, statements);
const b = (attributes) => element("b", "string", attributes);
const calculated = (expression) => b({ inputValueCalc: `{ ${expression} }` });
const delimited = (properties) => `lengthKind="delimited" ${properties}`;
const calculatedIfNotX = (call) => calculated(`if (../a eq 'x') then '' else xs:string(${call})`);

const failingCalls = [
  ["dfdl:valueLength(../a, 'words')", /must be bits, bytes or characters/],
  ["dfdlx:lookAhead(0, 100000)", /maxLookaheadFunctionBits/],
  ["dfdlx:currentPosition('words')", /"words"/],
];

/** Each has its terms, data, the infoset, the warning, and what is written back if that is not the data. */
const cases = {
  "an empty policy that names a missing initiator": {
    terms: a('terminator=";"') + b(),
    defaults: delimited('emptyValueDelimiterPolicy="initiator"'),
    expected: [";x", { a: "", b: "x" }, /"initiator" on an element that has no initiator/],
  },
  "an empty policy that names a missing terminator": {
    terms: a('initiator="[" emptyValueDelimiterPolicy="terminator"'),
    expected: ["[", { a: "" }, /"terminator" on an element that has no terminator/],
  },
  "an empty policy without the initiator of initiated content": {
    terms: sequence('initiatedContent="yes"', a('initiator="[" terminator="]" emptyValueDelimiterPolicy="none"')),
    expected: ["[]", { a: "" }, /"none" where the group has initiatedContent/],
  },
  "a nil policy without the initiator of initiated content": {
    terms: choice(
      'initiatedContent="yes"',
      a(
        'nillable="true" nilKind="literalValue" nilValue="N" initiator="[" terminator="]" nilValueDelimiterPolicy="terminator"',
      ),
      b('initiator="N"'),
    ),
    expected: ["N]", { a: null }, /"terminator" where the group has initiatedContent/],
  },
  "an empty alternative for the initiator of initiated content": {
    terms: choice('initiatedContent="yes"', a('initiator="%ES; x"'), b('initiator="y"')),
    expected: ["xk", { a: "k" }, /cannot match nothing/],
  },
  "delimiters whose expressions are empty": {
    terms: sequence(`separator="{ '' }"`, a(`initiator="{ '' }" ${sized(1)}`), b(`terminator="{ '' }"`)),
    expected: ["xy", { a: "x", b: "y" }, /must not give an empty string/],
  },
  "a constant expression for the length of a prefix": {
    terms: a('lengthKind="prefixed" prefixLengthType="p" prefixIncludesPrefixLength="no"'),
    globals: simpleType("p", "xs:int", sized("{ 1 }")),
    expected: ["1x", { a: "x" }, /this one is constant/],
  },
  "a packed calendar at any bit": {
    terms:
      element("n", "unsignedByte", `${sized(1)} lengthUnits="bits"`) +
      element("a", "time", `binaryCalendarRep="bcd" calendarPatternKind="explicit" calendarPattern="HH" ${sized(1)}`),
    defaults: 'representation="binary" alignmentUnits="bits" fillByte="%#r00;"',
    expected: ["\x09\0", { n: 0, a: "12:00:00" }, /multiple of 4 bits/],
  },
  "a dispatch key in a format": {
    terms: choice(a('choiceBranchKey="1"'), b('choiceBranchKey="2"')),
    defaults: delimited(`choiceDispatchKey="{ '2' }"`),
    expected: ["x", { b: "x" }, /choiceDispatchKey is not allowed on dfdl:format.*obeyed/],
  },
  "a branch key in a named format": {
    terms: choice(`choiceDispatchKey="{ '2' }"`, a('choiceBranchKey="1"'), b('ref="f"')),
    annotations: '<dfdl:defineFormat name="f"><dfdl:format choiceBranchKey="2"/></dfdl:defineFormat>',
    expected: ["x", { b: "x" }, /choiceBranchKey is not allowed on dfdl:format.*obeyed/],
  },
  "hiddenGroupRef on a group reference": {
    terms: '<xs:group ref="g" dfdl:hiddenGroupRef="g"/>',
    globals: `<xs:group name="g">${sequence(a())}</xs:group>`,
    expected: ["x", { a: "x" }, /hiddenGroupRef is not allowed on dfdl:group.*ignored/],
  },
  "an extension in the wrong place": {
    terms: sequence('dfdlx:parseUnparsePolicy="parseOnly"', a()),
    expected: ["x", { a: "x" }, /parseUnparsePolicy is not allowed on dfdl:sequence.*ignored/],
  },
  "a negative rounding increment": {
    terms: element("a", "decimal", 'textNumberPattern="0.00" textNumberRoundingIncrement="-0.5"'),
    expected: ["1.26", { a: "1.26" }, /cannot be negative/],
  },
  "optional whitespace for zero": {
    terms: element("a", "int", 'textStandardZeroRep="%WSP*;"'),
    expected: ["  ", { a: 0 }, /taken as %WSP\+;/, " "],
  },
  "an open quotation in a calendar pattern": {
    terms: element("a", "date", `calendarPatternKind="explicit" calendarPattern="yyyy'x"`),
    expected: ["2020x", { a: "2020-01-01" }, /not closed/],
  },
  "outputValueCalc beside a default": {
    terms: a(`default="k" outputValueCalc="{ 'c' }" ${sized(1)}`),
    expected: ["x", { a: "x" }, /beside a default value/, "c"],
  },
  "inputValueCalc beside a fixed value": {
    terms: a(`fixed="k" inputValueCalc="{ 'k' }"`),
    expected: ["", { a: "k" }, /beside a fixed value/],
  },
  "setVariable on a complex element": {
    terms: `<xs:element name="c">${appinfo('<dfdl:setVariable ref="v" value="{ a }"/>')}
      <xs:complexType>${sequence(a(sized(1)))}</xs:complexType></xs:element>${b('initiator="{ $v }"')}`,
    annotations: '<dfdl:defineVariable name="v" defaultValue="d"/>',
    expected: ["xxy", { c: { a: "x" }, b: "y" }, /not allowed on an element of complex type/],
  },
  "properties on a member of a union": {
    terms: element("a", "#u"),
    globals: `<xs:simpleType name="u"><xs:union memberTypes="m"/></xs:simpleType>${simpleType("m", "xs:int", sized(1))}`,
    expected: ["12", { a: 12 }, /member of a union/],
  },
  "a recoverable discriminator": {
    terms: choice(a("", `<dfdl:discriminator failureType="recoverableError" test="{ . eq 'y' }"/>`), b()),
    expected: ["x", { a: "x" }, /failureType is not allowed/],
  },
  "an index that is a string": {
    terms: a(`maxOccurs="2" ${sized(1)}`) + calculated("../a['2']"),
    expected: ["xy", { a: ["x", "y"], b: "y" }, /an index needs an integer/],
  },
  "a string for an integer argument": {
    terms: calculated("xs:string(dfdlx:leftShift(2, '1'))"),
    expected: ["", { b: "4" }, /needs an integer/],
  },
  "a date for a dateTime": {
    terms: calculated("xs:string(fn:year-from-dateTime(xs:date('2020-03-04')))"),
    expected: ["", { b: "2020" }, /needs xs:dateTime, not xs:date/],
  },
  "fn:concat of one string": { terms: calculated("fn:concat('k')"), expected: ["", { b: "k" }, /at least 2/] },
  "dfdl:occursIndex outside an array": {
    terms: calculated("xs:string(dfdl:occursIndex())"),
    expected: ["", { b: "1" }, /only within an array/],
  },
  "an appinfo whose source is only like that of DFDL": {
    terms: a("", '<dfdl:element initiator="["/>').replace("http://www.ogf.org", "https://ogf.org"),
    expected: ["[x", { a: "x" }, /the source of xs:appinfo should be/],
  },
  "a digit as a decimal separator": {
    terms: element("n", "decimal", 'textNumberPattern="0.##" textStandardDecimalSeparator="1"'),
    expected: ["213", { n: "213" }, /textStandardDecimalSeparator cannot be a digit/],
  },
  "a digit as a grouping separator": {
    terms: element("n", "int", 'textNumberPattern="#,##0" textStandardGroupingSeparator="%#x31;"'),
    expected: ["213", { n: 213 }, /textStandardGroupingSeparator cannot be a digit/],
  },
  ...Object.fromEntries(
    failingCalls.map(([call, problem]) => [
      `${call} where it is not evaluated`,
      { terms: a() + calculatedIfNotX(call), expected: ["x", { a: "x", b: "" }, problem] },
    ]),
  ),
};

for (const [name, { terms, globals = "", defaults, annotations, expected }] of Object.entries(cases)) {
  t.test(name, async (t) => {
    const [data, infoset, warning, written = data] = expected;
    const source = { text: schemaOf(root(terms) + globals, defaults, { annotations }) };
    const format = await compile(source, { allWarnings: true });
    t.match(format.warnings.map(({ message }) => message).join("\n"), warning);
    t.same(format.parse(Buffer.from(data), { report() {} }), { r: infoset });
    t.equal(Buffer.from(format.unparse({ r: infoset })).toString("latin1"), written);
    await t.rejects(compile(source, { tunables: { escalateWarningsToErrors: true } }), warning);
  });
}

const parse = async (terms, data, globals = "") =>
  (await compile({ text: schemaOf(root(terms) + globals) })).parse(Buffer.from(data)).r;

t.test("a call that must fail does so where it is evaluated", async (t) => {
  for (const [call, message] of failingCalls) {
    await t.rejects(parse(a() + calculatedIfNotX(call), "y"), { name: "SchemaDefinitionError", message });
  }
});

t.test("a digit is never written as a separator", async (t) => {
  const separators = 'textStandardDecimalSeparator="1" textStandardGroupingSeparator="2"';
  const formatOf = (pattern) =>
    compile({ text: schemaOf(element("n", "decimal", `textNumberPattern="${pattern}" ${separators}`)) });
  const [fixed, grouped] = [await formatOf("0.0"), await formatOf("#,##0")];
  t.same(fixed.parse(Buffer.from("213")), { n: "213" });
  t.throws(() => fixed.unparse({ n: "2.3" }), { name: "UnparseError", message: /DecimalSeparator, which is a digit/ });
  t.throws(() => grouped.unparse({ n: "4567" }), /GroupingSeparator, which is a digit/);
});

t.test("a variable that is changed after its default was read, when unparsing", async (t) => {
  const ended = (name) => element(name, "string", 'terminator="{ $v }"');
  const terms = [ended("before"), a(sized(1), '<dfdl:setVariable ref="v" value="{ . }"/>'), ended("after")];
  const annotations = '<dfdl:defineVariable name="v" defaultValue=";"/>';
  const format = await compile({ text: schemaOf(root(...terms), undefined, { annotations }) });
  const written = (a) => {
    const warnings = [];
    const data = format.unparse({ r: { before: "x", a, after: "y" } }, { warn: ({ code }) => warnings.push(code) });
    return [Buffer.from(data).toString(), ...warnings];
  };
  t.same(written("|"), ["x;|y|", "variableSet"]);
  t.same(written(";"), ["x;;y;"]);
});

t.test("a branch that has an empty list of keys", async (t) => {
  t.same(await parse(choice(`choiceDispatchKey="{ '1' }"`, b('choiceBranchKey=""'), a('choiceBranchKey="1"')), "x"), {
    a: "x",
  });
});

t.test("a layer's sequence takes the default separator", async (t) => {
  const namespace = "urn:org.apache.daffodil.layers.fixedLength";
  const layered = sequence('dfdlx:layer="l:fixedLength"', a(), b());
  const terms = sequence(
    'separator=""',
    appinfo('<dfdl:newVariableInstance ref="l:fixedLength" defaultValue="3"/>'),
    layered,
    element("c", "string"),
  );
  const text = schemaOf(root(terms), delimited('separator=","'), {
    namespaces: `xmlns:l="${namespace}"`,
    imports: `<xs:import namespace="${namespace}" schemaLocation="fixedLengthLayer.dfdl.xsd"/>`,
  });
  const format = await compile({ text });
  const infoset = { r: { a: "x", b: "y", c: "z" } };
  t.same(format.parse(Buffer.from("x,yz")), infoset);
  t.equal(Buffer.from(format.unparse(infoset)).toString(), "x,yz");
});

t.test("a branch that never occurs", async (t) => {
  const terms = choice(b('initiator="x"'), a('minOccurs="0" maxOccurs="0"'));
  t.same(await parse(terms, "xy"), { b: "y" });
  t.same(await parse(terms, ""), {});
});

t.test("an element that is not nillable is not nilled, even before it is parsed", async (t) => {
  t.same(await parse(a(`initiator="{ if (fn:nilled(.)) then 'n' else 'v' }"`), "vx"), { a: "x" });
});

t.test("whitespace around a type's name does not count in XML Schema", async (t) => {
  const { warnings } = await compile(
    { text: schemaOf(root(element("a", "#t")) + simpleType("t", "xs:string ")) },
    { allWarnings: true },
  );
  t.match(warnings, [{ message: /the base "xs:string " has whitespace around it, which Daffodil refuses/ }]);
});

t.test("anchors in a pattern facet get a warning", async (t) => {
  for (const [pattern, count] of Object.entries({ "^a": 1, a$: 1, "[^a][$]": 0 })) {
    const type = simpleType("t", "xs:string", "", `<xs:pattern value="${pattern}"/>`);
    t.equal((await compile({ text: schemaOf(root(element("a", "#t")) + type) })).warnings.length, count, pattern);
  }
});

t.test("a variable that is set after its default was read", async (t) => {
  const set = (value) => sequence(appinfo(`<dfdl:setVariable ref="v" value="${value}"/>`));
  const formatOf = (...sets) => {
    const terms = [a('inputValueCalc="{ $v }"'), ...sets, calculated("$v")];
    const annotations = '<dfdl:defineVariable name="v" defaultValue="old"/>';
    return compile({ text: schemaOf(root(...terms), undefined, { annotations }) });
  };
  const format = await formatOf(set("new"));
  const warnings = [];
  const warn = (warning) => warnings.push(warning);
  t.same(format.parse(new Uint8Array(), { warn }), { r: { a: "old", b: "new" } });
  await finished(format.createParser().on("warning", warn).end().resume());
  const warning = { message: /v is set after its default value has been read/, location: { line: 3 } };
  t.match(warnings, [warning, warning]);
  const twice = await formatOf(set("new"), set("newer"));
  t.throws(() => twice.parse(new Uint8Array(), { warn }), /cannot be set twice/);
});
