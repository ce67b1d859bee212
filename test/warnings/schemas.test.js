import t from "tap";
import { compile } from "../../dist/index.js";
import { dfdl } from "../support/command.js";
import { appinfo, choice, complex, element, root, schemaOf, schemaText } from "../support/schemas.js";
import { sequence, simpleType, sized } from "../support/schemas.js";

const warningsOf = async (text, options) => (await compile({ text }, options)).warnings;
const messagesOf = async (body, defaults) => (await warningsOf(schemaOf(body, defaults))).map(({ message }) => message);

const dated = (pattern, type = "date", more = "") =>
  root(element("a", type, `calendarPatternKind="explicit" calendarPattern="${pattern}" ${more}`));
const optional = (name, more = "") => element(name, "string", `minOccurs="0" ${more}`);
const segment = (attributes, ...fields) => complex("r", "", sequence(`separator="|" ${attributes}`, ...fields));
const bits = (name, length, more = "") =>
  element(name, "unsignedInt", `representation="binary" lengthUnits="bits" ${sized(length)} ${more}`);
const field = (type, attributes) => root(element("a", type, attributes));

/** For each code: a schema that has the mistake, and what its warning must say. */
const mistakes = {
  calendarPatternLetter: [
    [dated("YYYY-MM-DD"), /YYYY is .*week.*: write yyyy .*; DD is the day of the year: write dd/],
    [dated("dd/MM/YY"), /write yy for the year$/],
    [dated("YYYYDDD"), /write yyyy for the year$/],
    [dated("yyyy-mm-dd HH:mm", "dateTime"), /", mm is the minute: write MM for the month$/],
    [dated("yyyy-MM-dd HH:MM:SS", "dateTime"), /write mm for the minute; SS .*write ss/],
    [dated("hhmm", "time", 'calendarCheckPolicy="lax"'), /write HH/],
  ],
  backslashEscape: [
    [field("string", 'terminator="\\n"'), /write %LF; for \\n, or %NL;/],
    [field("string", 'terminator="\\r\\n"'), /write %CR;%LF; for \\r\\n, or %NL;/],
    [
      field("string", 'initiator="\\x02 \\u00a7 \\001"'),
      /%#x02; for \\x02 and %#xA7; for \\u00a7 and %#x01; for \\001/,
    ],
    [field("string", `terminator="{ '\\0' }"`), /%NUL;/],
    [complex("r", "", sequence('separator="\\t"', element("a", "string"))), /the separator .* %HT; for \\t/],
  ],
  optionalFieldShifts: [
    [
      segment("", element("a", "string"), optional("b"), optional("c")),
      /element b .*separatorSuppressionPolicy="trail/,
    ],
    [segment("", optional("a", 'occursCountKind="parsed"'), element("b", "int")), /occursCountKind="implicit"/],
    [segment("", complex("a", 'minOccurs="0"', sequence('separator="^"', optional("x"))), optional("b")), /element a/],
  ],
  bitFieldAligned: [[root(bits("a", 3), bits("b", 5)), /element b .*alignmentUnits="bits"/]],
  ignoreDFDLProperty: [
    [field("date", 'calendarPattern="dd/MM/yyyy"'), /without calendarPatternKind="explicit" \(it is "implicit"/],
    [field("date", ""), /calendarPatternKind/, 'lengthKind="delimited" calendarPattern="dd/MM/yyyy"'],
    [field("string", 'length="3"'), /length is ignored without lengthKind="explicit"/],
    [field("string", 'lengthPattern="a+"'), /lengthKind="pattern"/],
    [field("string", 'maxOccurs="3" occursCount="{ 2 }"'), /without occursCountKind="expression"/],
    [field("string", 'occursCountKind="expression" occursCount="{ 2 }"'), /without maxOccurs/],
    [field("string", 'prefixIncludesPrefixLength="yes"'), /without lengthKind="prefixed"/],
    [field("string", 'textBidiOrdering="visual"'), /without textBidi="yes"/],
    [field("int", 'textBidiNumeralShapes="national"'), /without textBidi="yes"/],
    [field("int", 'textStandardBase="16" textNumberPattern="00"'), /without textStandardBase="10"/],
    [field("string", 'nilValue="-"'), /nillable="true"/],
    [field("int", 'textNumberPadCharacter="0"'), /textTrimKind="padChar".*textPadKind="padChar"/],
    [field("int", 'binaryNumberRep="packed"'), /representation="binary"/],
    [field("int", 'byteOrder="littleEndian"'), /representation="binary"/],
    [field("int", 'textZonedSignStyle="asciiStandard"'), /textNumberRep="zoned"/],
    [field("string", 'documentFinalTerminatorCanBeMissing="yes"'), /a terminator on the same element/],
    [root(sequence('separatorPosition="postfix"', element("a", "string"))), /a separator on the same sequence/],
    [root(choice("", element("a", "int", 'choiceBranchKey="1"'), element("b", "string"))), /choiceDispatchKey/],
    [complex("r", 'textTrimKind="padChar"', sequence("", element("a", "string"))), /do not inherit it/],
  ],
};

for (const [code, cases] of Object.entries(mistakes)) {
  await t.test(code, async (t) => {
    for (const [body, message, defaults] of cases) {
      const text = schemaOf(body, defaults);
      t.match(await warningsOf(text), { length: 1, 0: { code, message, location: { line: defaults ? 2 : 3 } } });
      t.same(await warningsOf(text, { tunables: { suppressSchemaDefinitionWarnings: code } }), []);
    }
  });
}

await t.test("a delimiter that is only whitespace is given its entity", async (t) => {
  for (const [terminator, entity] of Object.entries({ " ": "%SP;", "&#9;": "%HT;", "&#13;&#10;": "%NL;" }))
    await t.rejects(messagesOf(field("string", `terminator="${terminator}"`)), { message: `such as ${entity}` });
});

await t.test("what is meant gets no warning", async (t) => {
  const shared = root(element("a", "#t", 'lengthKind="explicit"'), element("b", "#t"));
  for (const body of [
    ...["yyyy-MM-dd", "YYYY-'W'ww-e", "yyyyDDD", "dd 'DD YYYY' MM yyyy"].map((pattern) => dated(pattern)),
    ...["yyyyMMddHHmmssSS", "HHmmMMddyyyy", "ddMMyyhhmma"].map((pattern) => dated(pattern, "dateTime")),
    ...["\\", "\\tab", "\\N", "%#x5C;n"].map((initiator) => field("string", `initiator="${initiator}"`)),
    segment('separatorSuppressionPolicy="trailingEmpty"', optional("a"), optional("b")),
    segment("", element("a", "string"), optional("b")),
    segment("", optional("a", 'initiator="A"'), optional("b", 'initiator="B"')),
    segment('dfdlx:suppressSchemaDefinitionWarnings="optionalFieldShifts"', optional("a"), optional("b")),
    root(bits("a", 3), bits("b", 5, 'alignmentUnits="bits"')),
    shared + simpleType("t", "xs:string", 'length="2"'),
  ]) {
    t.same(await messagesOf(body), [], body);
  }
});

await t.test("the remedy for optional fields keeps their places", async (t) => {
  const written = async (attributes) => {
    const fields = ["a", "b", "c"].map((name) => optional(name));
    const format = await compile({ text: schemaOf(segment(`initiator="PID|" ${attributes}`, ...fields)) });
    return Buffer.from(format.unparse(format.parse(Buffer.from("PID|1||12345")))).toString();
  };
  t.equal(await written(""), "PID|1|12345");
  for (const policy of ["trailingEmpty", "never"])
    t.equal(await written(`separatorSuppressionPolicy="${policy}"`), "PID|1||12345");
});

await t.test("advice is not escalated, and other warnings are", async (t) => {
  const options = { tunables: { escalateWarningsToErrors: true } };
  const advised = Object.entries(mistakes).flatMap(([code, cases]) =>
    code === "ignoreDFDLProperty" ? [cases[0]] : cases,
  );
  for (const [body] of advised) t.equal((await warningsOf(schemaOf(body), options)).length, 1);
  await t.rejects(compile({ text: schemaOf(field("string", 'length="3"')) }, options), /lengthKind.*escalated/);
});

await t.test("minor warnings come on request", async (t) => {
  const text = schemaOf(field("string", 'textNumberPattern="0"'), 'lengthKind="delimited" separatorPolicy="required"');
  t.same(await warningsOf(text), []);
  t.match(await warningsOf(text, { allWarnings: true }), [
    { code: "deprecatedPropertySeparatorPolicy", minor: true },
    { code: "ignoreDFDLProperty", minor: true },
  ]);
  const cwd = t.testdir({ "s.xsd": text });
  t.equal((await dfdl(cwd, "parse -s s.xsd", "x")).stderr, "");
  t.match((await dfdl(cwd, "parse -s s.xsd --all-warnings", "x")).stderr, /warning: s.xsd:2: .*separatorPolicy/);

  const supplied = { text: schemaOf(field("string", 'length="3"')), file: "IBMdefined/Types.xsd" };
  t.same((await compile(supplied)).warnings, []);
  t.match((await compile(supplied, { allWarnings: true })).warnings, [{ message: /lengthKind/, minor: true }]);
});

await t.test("a schema with no defaults is told what it lacks", async (t) => {
  const include = '<xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>';
  const body = field("string", "");
  const own = appinfo('<dfdl:format lengthKind="delimited"/>');
  const target = 'targetNamespace="urn:t" xmlns:t="urn:t"';
  for (const [text, message] of [
    [schemaText(include + own + body), /dfdl:format of this file lacks ref="GeneralFormat".*add that$/],
    [schemaText(include + own + body, target), /lacks ref="t:GeneralFormat"/],
    [schemaText(own + body), /add that, and <xs:include schemaLocation="\/org/],
    [schemaText(include + body), /add <dfdl:format ref="GeneralFormat"\/>/],
    [schemaOf(body).replace(include, ""), /no format "GeneralFormat" .*; add <xs:include schemaLocation/],
    [schemaOf(body, "", { namespaces: target }), /so write t:GeneralFormat$/],
    [schemaOf(body).replace(/ source="[^"]*"/, ""), /xs:appinfo at <schema>:2 lacks source="http:/],
    [schemaOf(field("string", 'lengthKind="explicit"')), /length is not defined; set it here/],
    [schemaOf(field("string", 'textTrimKind="padChar" textStringPadCharacter="\\0"')), /write %NUL;/],
    [schemaOf(dated("yyyy-mm-dd")), /the month is MM/],
  ]) {
    await t.rejects(compile({ text }), { name: "SchemaDefinitionError", message });
  }
});

await t.test("a bad pattern beside a computed property is blamed on its own line", async (t) => {
  for (const [type, pattern, computed] of [
    ["int", 'textNumberPattern="0.0.0"', "textStandardDecimalSeparator"],
    ["date", 'calendarPatternKind="explicit" calendarPattern="HH"', "calendarLanguage"],
    ["string", 'lengthKind="pattern" lengthPattern="("', "encoding"],
  ]) {
    const terms = [element("s", "string", 'terminator=";"'), element("a", type, `${computed}="{ ../s }"\n${pattern}`)];
    const format = await compile({ text: schemaOf(root(...terms)) });
    t.match(format.warnings, [{ code: "invalidPattern", location: { line: 4 } }]);
    const setting = { int: ".", date: "en", string: "ASCII" }[type];
    const error = { name: "SchemaDefinitionError", location: { line: 4 } };
    t.throws(() => format.parse(Buffer.from(`${setting};1`)), error);
  }
});
