// §6.3.1, §9.2, §9.4, §12.2, Appendix C
import { choice, complex, element, root, sequence } from "../support/schemas.js";
import {
  badData,
  badInfoset,
  badSchema,
  both,
  commas,
  delimited,
  hex,
  length,
  many,
  optional,
  parses,
  string,
  type,
  unparses,
} from "./cases.js";

const field = (name, attributes = "") => string(name, `${delimited} ${attributes}`);
const rest = field("z");
const tagged = field("z", 'initiator="#"');
const ended = (terminator, attributes = "") => root(field("a", `terminator="${terminator}" ${attributes}`), rest);
const brackets = (policy) => `initiator="[" terminator="]" emptyValueDelimiterPolicy="${policy}"`;
const nil = (policy, value) =>
  `initiator="[" terminator="]" nillable="true" nilKind="literalValue" nilValue="${value}" nilValueDelimiterPolicy="${policy}"`;
const lenient = (body) =>
  body.replaceAll(' dfdl:terminator="', ' dfdl:documentFinalTerminatorCanBeMissing="yes" dfdl:terminator="');
const zeroLength = { both: "[]", initiator: "[", terminator: "]", none: "" };

export default [
  [
    "the longest alternative wins, and the first is written",
    ended("; ;; ;;;x"),
    parses("a;;;b", { a: "a", z: ";b" }),
    both("a;b", { a: "a", z: "b" }),
  ],
  [
    "a longer delimiter that encloses wins",
    complex("r", "", sequence('separator="::"', complex("c", "", sequence('separator=":"', field("a", many))), rest)),
    both("a:b::c", { c: { a: ["a", "b"] }, z: "c" }),
  ],
  [
    "%NL;",
    ended("%NL;", 'encoding="UTF-8"'),
    both("a\nb", { a: "a", z: "b" }),
    ...["\r", "\r\n", "\xC2\x85", "\xE2\x80\xA8"].map((newline) => parses(`a${newline}b`, { a: "a", z: "b" })),
    parses("a\r", { a: "a", z: "" }),
  ],
  [
    "%NL; in EBCDIC",
    string("r", `${delimited} terminator="%NL;" encoding="IBM037" outputNewLine="%NEL;"`),
    both(hex("C1 15"), "A"),
    parses(hex("C1 0D25"), "A"),
  ],
  [
    "outputNewLine from a variable",
    ended("%NL;", 'outputNewLine="{ $dfdl:outputNewLine }"'),
    unparses({ a: "a", z: "" }, "a\n"),
  ],
  [
    "%WSP*; around a character",
    ended("%WSP*;=%WSP*;"),
    parses("a b \t= c", { a: "a b", z: "c" }),
    both("a=c", { a: "a", z: "c" }),
  ],
  ["%WSP+;", ended("%WSP+;"), parses("a \t\nb", { a: "a", z: "b" }), both("a b", { a: "a", z: "b" })],
  ["character entities", ended("%%%#65;%#x42;%NUL;"), both("a%AB\0b", { a: "a", z: "b" })],
  ["a brace", ended("{{"), both("a{b", { a: "a", z: "b" })],
  ["raw bytes after UTF-16", ended("%#rFF;", 'encoding="UTF-16BE"'), both(hex("00FF FF 62"), { a: "ÿ", z: "b" })],
  [
    "a delimiter is not sought inside a character",
    ended(",", 'encoding="UTF-16BE"'),
    both(hex("0100 2C00 002C 62"), { a: "\u0100\u2c00", z: "b" }),
  ],
  [
    "nor in the second byte of Shift_JIS",
    ended("|", 'encoding="Shift_JIS"'),
    both(hex("837C 7C 62"), { a: "ポ", z: "b" }),
  ],
  [
    "a separator keeps its own encoding",
    commas(field("a", 'encoding="IBM037"'), rest),
    both(hex("C1 6B 2C 62"), { a: "A,", z: "b" }),
  ],
  [
    "ignoreCase",
    ended("éND", 'ignoreCase="yes" encoding="UTF-8" initiator="Go"'),
    parses("gOa\xC3\x89ndb", { a: "a", z: "b" }),
    both("Goa\xC3\xA9NDb", { a: "a", z: "b" }),
  ],
  ["ignoreCase leaves raw bytes alone", ended("%#r58;", 'ignoreCase="yes"'), both("axXb", { a: "ax", z: "b" })],
  [
    "a delimiter from the data",
    root(complex("c", many, sequence("", string("d", length(1)), field("a", 'terminator="{ ../d }"')))),
    both("|a;|;b|;", {
      c: [
        { d: "|", a: "a;" },
        { d: ";", a: "b|" },
      ],
    }),
  ],
  [
    "an expression must give a delimiter",
    root(field("d", 'terminator=";"'), field("a", 'initiator="{ ../d }"')),
    badData(";a", /empty string/, "SchemaDefinitionError"),
    badInfoset({ d: " ", a: "a" }, /empty string/, "SchemaDefinitionError"),
  ],
  [
    "%ES; makes a delimiter optional",
    root(string("a", `${length(1)} initiator="+ %ES;" terminator="; %ES;"`), rest),
    both("+a;b", { a: "a", z: "b" }),
    parses("ab", { a: "a", z: "b" }),
  ],
  ["no scanning for %ES;", ended("; %ES;"), badSchema(/match nothing/)],
  [
    "no %WSP*; under initiatedContent",
    complex("r", "", sequence('initiatedContent="yes"', field("a", 'initiator="%WSP*;"'))),
    badSchema(/match nothing/),
  ],
  ["no unknown entity", ended("%XY;"), badSchema(/%XY;/)],
  ["a terminator is required", ended(";"), badData("a", /terminator/)],
  [
    "the final terminator: strings",
    lenient(root(field("a", `terminator=";" ${many}`))),
    both("a;b;", { a: ["a", "b"] }),
    parses("a;b", { a: ["a", "b"] }),
    both("a;;", { a: ["a", ""] }),
  ],
  [
    "the final terminator: records",
    lenient(root(complex("c", `terminator="%NL;" ${many}`, sequence("", field("a"))))),
    both("a\nb\n", { c: [{ a: "a" }, { a: "b" }] }),
    parses("a\nb", { c: [{ a: "a" }, { a: "b" }] }),
  ],
  [
    "the final terminator: after a fixed length",
    lenient(root(string("a", `${length(1)} terminator="::" ${many}`))),
    parses("a::b", { a: ["a", "b"] }),
    badData("a::b:", /./),
  ],
  [
    "the final terminator: logically present",
    lenient(root(element("a", "int", `${delimited} ${brackets("both")} default="7"`))),
    parses("[", { a: 7 }),
  ],
  ...Object.entries(zeroLength).flatMap(([policy, form]) => [
    [
      `an empty string under "${policy}"`,
      commas(field("a", brackets(policy)), rest),
      both(`${form},z`, { a: "", z: "z" }),
      both("[a],z", { a: "a", z: "z" }),
    ],
    [
      `an empty number under "${policy}"`,
      commas(element("a", "int", `${delimited} ${brackets(policy)} default="7"`), rest),
      parses(`${form},z`, { a: 7, z: "z" }),
      unparses({ z: "z" }, "[7],z"),
    ],
    [
      `an empty hexBinary under "${policy}"`,
      commas(element("a", "hexBinary", `${delimited} ${brackets(policy)} encoding="ISO-8859-1"`), rest),
      both(`${form},z`, { a: hex(""), z: "z" }),
    ],
    [
      `an empty complex element under "${policy}"`,
      commas(complex("c", brackets(policy), sequence("", field("a"))), rest),
      (policy === "none" ? parses : both)(`${form},z`, { c: { a: "" }, z: "z" }),
      both("[a],z", { c: { a: "a" }, z: "z" }),
    ],
    [
      `an optional empty string under "${policy}"`,
      commas(field("a", `${brackets(policy)} ${optional}`), tagged),
      parses(`${form},#z`, policy === "none" ? { z: "z" } : { a: "", z: "z" }),
    ],
    [
      `an optional empty number under "${policy}"`,
      commas(element("a", "int", `${delimited} ${brackets(policy)} ${optional} default="7"`), tagged),
      parses(`${form},#z`, { z: "z" }),
    ],
    [
      `a computed length of zero under "${policy}"`,
      commas(element("n", "int", delimited), string("a", `${length("{ ../n }")} ${brackets(policy)}`), rest),
      both(`0,${form},z`, { n: 0, a: "", z: "z" }),
    ],
    [
      `a prefix of zero under "${policy}"`,
      commas(
        string(
          "a",
          `lengthKind="prefixed" prefixLengthType="digit" prefixIncludesPrefixLength="no" ${brackets(policy)}`,
        ),
        rest,
      ) + type("digit", "int", length(1)),
      (policy === "both" ? both : parses)(`${form.replace(/^\[?/, "$&0")},z`, { a: "", z: "z" }),
    ],
    [
      `a nil under "${policy}"`,
      commas(field("a", nil(policy, "-")), rest),
      both(`${form.replace(/^\[?/, "$&-")},z`, { a: null, z: "z" }),
      both("[a],z", { a: "a", z: "z" }),
    ],
    [
      `a complex nil under "${policy}"`,
      commas(complex("c", nil(policy, "%ES;"), sequence("", field("a"))), rest),
      both(`${form},z`, { c: null, z: "z" }),
      both("[a],z", { c: { a: "a" }, z: "z" }),
    ],
  ]),
  [
    "zero length in other delimiters is a normal string",
    commas(field("a", `${brackets("none")} default="d"`), rest),
    parses("[],z", { a: "", z: "z" }),
    parses(",z", { a: "d", z: "z" }),
  ],
  [
    "so it is with the terminator that the policy lacks",
    commas(field("a", `${brackets("initiator")} default="d"`), rest),
    parses("[],z", { a: "", z: "z" }),
    parses("[,z", { a: "d", z: "z" }),
  ],
  [
    "a policy that names only a terminator that is not there is taken as both",
    field("r", 'initiator="[" emptyValueDelimiterPolicy="terminator"'),
    both("[", ""),
  ],
  [
    "so is one that names only such an initiator",
    field("r", 'terminator="]" emptyValueDelimiterPolicy="initiator"'),
    both("]", ""),
  ],
  [
    "treatAsAbsent gives no default",
    commas(field("a", 'default="d" emptyElementParsePolicy="treatAsAbsent"'), rest),
    badData(",z", /treatAsAbsent/),
  ],
  ["a required empty number needs a default", commas(element("a", "int", delimited), rest), badData(",z", /xs:int/)],
  [
    "only required occurrences take defaults",
    commas(element("a", "int", `${delimited} default="7" minOccurs="2" maxOccurs="4" occursCountKind="implicit"`)),
    parses(",,,1", { a: [7, 7, 1] }),
    unparses({ a: [1] }, "1,7"),
  ],
  [
    "a fixed value is a default, and no check",
    commas(element("a", "int", `${delimited} fixed="7"`), rest),
    parses(",z", { a: 7, z: "z" }),
    both("8,z", { a: 8, z: "z" }),
    unparses({ z: "z" }, "7,z"),
  ],
  [
    "a missing choice takes the first branch that has defaults",
    root(complex("c", "", choice("", field("a"), field("b", 'default="d"'), field("e", 'default="e"')))),
    unparses({}, "d"),
  ],
  ["no default beside a fixed value", field("r", 'default="a" fixed="a"'), badSchema(/fixed/)],
  ["a default must suit its type", element("r", "int", `${delimited} default="x"`), badSchema(/xs:int/)],
  [
    "a raw byte is not sought inside a character",
    ended("%#rA9;", 'encoding="UTF-8"'),
    both(hex("C3A9 A9 62"), { a: "é", z: "b" }),
  ],
  [
    "the final terminator: not at the end of a box",
    lenient(root(complex("c", length(1), sequence("", field("a", 'terminator=";"'))), rest)),
    badData("ab", /terminator/),
  ],
  [
    "empty occurrences with a terminator alone",
    root(field("a", `${brackets("terminator")} ${many}`)),
    both("[a]][b]", { a: ["a", "", "b"] }),
  ],
  [
    "complex occurrences are supplied up to minOccurs",
    root(
      complex(
        "c",
        'minOccurs="2" maxOccurs="3" occursCountKind="implicit"',
        sequence("", string("a", `${length(1)} default="d"`)),
      ),
    ),
    unparses({}, "dd"),
    unparses({ c: [{ a: "x" }] }, "xd"),
  ],
  [
    "an expression sees a default",
    root(element("n", "int", `${length(1)} default="2"`), string("a", length("{ ../n }"))),
    unparses({ a: "ab" }, "2ab"),
  ],
  [
    "padding alone is not empty",
    element(
      "r",
      "int",
      `${length(2)} default="2" textTrimKind="padChar" textNumberPadCharacter="%SP;" textNumberJustification="right"`,
    ),
    badData("  ", /xs:int/),
  ],
];
