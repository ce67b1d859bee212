// Unparses that could take time or memory far beyond their data. The cases have the form of those in large-parses.js.
import { many, separated } from "../../test/diagnostics/formats.js";
import { choice, complex, element, sequence, sized } from "../../test/support/schemas.js";
import { escapeScheme, fields, optionals, quotes, several, slashes, small, tagged, trailing } from "./large-parses.js";

const xml = { infoset: "xml" };
const root = (...terms) => complex("r", "", sequence(...terms));
const within = (...pieces) => [["<r>", 1], ...pieces, ["</r>", 1]];

const wide = (name, group, text) => ({
  name,
  size: 4000,
  schema: (n) => complex("r", "", group(n)),
  data: (n) => within([text(n), 1]),
  options: xml,
});

const field = (at) => `<f${at}>1</f${at}>`;
const everyOther = (n) => several(n / 2, (at) => field(2 * at)).join("");

/** A computed number leaves a hole if it is binary, and a gap if it is delimited text. */
const forms = { binary: `representation="binary" ${sized(4)}`, text: 'terminator=":" textNumberPattern="0"' };
const computed = (name, form, expression) => element(name, "int", `${forms[form]} outputValueCalc="{ ${expression} }"`);
const lengthOf = (path) => `dfdl:valueLength(${path}, 'bytes')`;
const string = (attributes = "") => element("s", "string", `terminator=";" ${attributes}`);

const flagged = (n) =>
  sequence(
    ...several(n, (at) => computed(`has${at}`, "binary", `fn:count(../f${at})`)),
    ...fields(n, "int", () => 'minOccurs="0" terminator=";"'),
  );

const table = (name, form, expression, size) => ({
  name: `${name}, in ${form}`,
  size,
  schema: () => root(complex("e", many, sequence(computed("n", form, expression))), string(many)),
  data: (n) => within(["<e/>", n], ["<s>abc</s>", n]),
  options: xml,
});

function aroundRecords(name, form, terms) {
  const record = complex("c", many, sequence(computed("n", form, lengthOf("../s")), string()));
  return {
    name: `${name} records with computed lengths, in ${form}`,
    size: 2e6,
    schema: () => root(...terms(complex("b", "", sequence(record)))),
    data: (n) => within(["<b>", 1], ["<c><s>abcdefghij</s></c>", n], ["</b>", 1]),
    options: xml,
  };
}

const indexed = lengthOf("../../s[dfdl:occursIndex()]");
const waiting = (form) => [
  table("a table of lengths before its items", form, indexed, 2e5),
  table("a table too long to hold", form, indexed, 2e6),
  table("a count in each entry of a table", form, "fn:count(../../s)", 2e5),
  aroundRecords("a count before", form, (body) => [computed("count", form, "fn:count(../b/c)"), body]),
  aroundRecords("a length before", form, (body) => [computed("size", form, lengthOf("../b")), body]),
  aroundRecords("a length after", form, (body) => [body, computed("size", form, lengthOf("../b"))]),
];

const edges = { xml: ["<r><s>", "</s></r>"], json: ['{"r":{"s":"', '"}}'] };
const longField = (name, scheme, infoset, piece) => ({
  name,
  size: 1e8,
  schema: () =>
    escapeScheme(scheme) + complex("r", "", separated(",", "", element("s", "string", 'escapeSchemeRef="e"'))),
  data: (n) => [
    [edges[infoset][0], 1],
    [piece, n / 4],
    [edges[infoset][1], 1],
  ],
  options: { infoset },
});

export const largeUnparses = [
  wide("writing a row of optional strings", optionals("string", trailing), everyOther),
  wide("writing a row of optional numbers", optionals("int", ""), everyOther),
  wide("writing a row of optional numbers with a flag each", flagged, everyOther),
  wide(
    "writing a choice of tags",
    (n) => choice(...tagged(n)),
    (n) => field(n - 1),
  ),
  ...Object.keys(forms).flatMap(waiting),
  {
    name: "a table of lengths after too many items",
    size: 4e6,
    schema: () => root(string(many), complex("e", many, sequence(computed("n", "binary", indexed)))),
    data: (n) => within(["<s>abc</s>", n], ["<e/>", n]),
    options: xml,
  },
  longField("quotes to double, from XML", quotes, "xml", 'abc"'),
  longField("nothing but quotes to double, from JSON", quotes, "json", '\\"\\"\\"\\"'),
  longField("wide characters to escape, from XML", slashes, "xml", "€,"),
  {
    name: "writing invalid values within an optional element",
    size: 1e6,
    schema: () => root(complex("o", 'minOccurs="0"', separated(",", "", element("n", "#small", many)))) + small,
    data: (n) => within(["<o>", 1], ["<n>7</n>", n], ["</o>", 1]),
    options: { ...xml, validate: true, report: () => {} },
  },
];
