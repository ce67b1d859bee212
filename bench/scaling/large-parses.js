// Parses that could take time or memory far beyond their data. Each case has a `size`, and for any size:
// a `schema`, and `data` as pieces of text, each with the number of times that it comes.
import { many, separated } from "../../test/diagnostics/formats.js";
import { appinfo, choice, complex, element, sequence, simpleType } from "../../test/support/schemas.js";

export const several = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const optional = 'minOccurs="0"';
export const trailing = 'separatorSuppressionPolicy="trailingEmpty"';
const xml = { infoset: "xml" };
const objects = { records: "/r" };

/** The first parse also generates the code, so the cost is that of the schema's size. */
const wide = (name, group, text, options = objects) => ({
  name,
  size: 4000,
  schema: (n) => complex("r", "", group(n)),
  data: (n) => [[text(n), 1]],
  options,
});

export const fields = (n, type, attributes) => several(n, (at) => element(`f${at}`, type, attributes(at)));
export const optionals = (type, policy) => (n) => separated(",", policy, ...fields(n, type, () => optional));
export const tagged = (n, more = "") => fields(n, "int", (at) => `initiator="${at}=" terminator=";" ${more}`);
const everyOther = (n) => several(n, (at) => (at % 2 ? at : "")).join();
const everyTag = (n) => several(n, (at) => `${at}=1;`).join("");
const keyed = (at) => element(`f${at}`, "int", "", `<dfdl:discriminator test="{ . eq ${at} }"/>`);

export const escapeScheme = (properties) =>
  appinfo(`<dfdl:defineEscapeScheme name="e"><dfdl:escapeScheme ${properties} extraEscapedCharacters=""
    generateEscapeBlock="whenNeeded"/></dfdl:defineEscapeScheme>`);
export const quotes = `escapeKind="escapeBlock" escapeBlockStart='"' escapeBlockEnd='"' escapeEscapeCharacter='"'`;
export const slashes = 'escapeKind="escapeCharacter" escapeCharacter="/" escapeEscapeCharacter=""';

const longField = (name, scheme, edge, piece, options) => ({
  name,
  size: 1e8,
  schema: () =>
    escapeScheme(scheme) + complex("r", "", separated(",", "", element("s", "string", 'escapeSchemeRef="e"'))),
  data: (n) => [
    [edge, 1],
    [piece, n / Buffer.byteLength(piece)],
    [edge, 1],
  ],
  options,
});

export const small = simpleType("small", "xs:int", "", '<xs:maxInclusive value="5"/>');
const recoverable = '<dfdl:assert failureType="recoverableError" test="{ . lt 5 }" message="it is too large"/>';
const tooFew = element("n", "int", 'minOccurs="2" maxOccurs="2" occursCountKind="parsed"');

/** Nothing resolves the optional element, so all that is found within it is held. */
const held = (name, item, piece = "7,", size = 1e6) => ({
  name: `${name} within an optional element`,
  size,
  schema: () =>
    complex("r", "", sequence(complex("o", optional, separated(",", 'separatorPosition="postfix"', item)))) + small,
  data: (n) => [[piece, n]],
  options: { ...objects, validate: true, report: () => {}, warn: () => {} },
});

export const largeParses = [
  wide("a row of optional strings", optionals("string", trailing), everyOther),
  wide("a row of optional strings, to XML", optionals("string", trailing), everyOther, xml),
  wide("a row of optional numbers", optionals("int", ""), (n) => several(n, String).join()),
  wide("a row of optional numbers, half of them empty", optionals("int", trailing), everyOther),
  wide(
    "a row of required numbers",
    (n) => separated(",", "", ...fields(n, "int", () => "")),
    (n) => several(n, String).join(),
  ),
  wide("a row of optional tags", (n) => sequence(...tagged(n, optional)), everyTag),
  wide(
    "a choice of tags",
    (n) => choice(...tagged(n)),
    (n) => `${n - 1}=1;`,
  ),
  wide(
    "a choice by discriminators",
    (n) => choice(...several(n, keyed)),
    (n) => `${n - 2}`,
  ),
  longField("a quoted field of doubled quotes", quotes, '"', 'ab""', objects),
  longField("a quoted field of nothing but doubled quotes, to XML", quotes, '"', '""', xml),
  longField("a field of escape characters, to JSON", slashes, "", "é/,", { infoset: "json" }),
  held("validation errors", element("n", "#small", many)),
  held("more validation errors than heldElements", element("n", "#small", many), "7,", 3e6),
  held("recoverable errors", element("n", "int", many, recoverable)),
  held("wrong counts", complex("c", many, sequence(tooFew))),
];
