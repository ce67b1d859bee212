// Spoilt text for each grammar, put where a schema would have it.
import { appinfo, complex, element, schemaOf } from "../support/schemas.js";
import { spoilText } from "./mutations.js";

const escaped = (text) => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
const calculated = (text) => element("c", "string", `dfdl:inputValueCalc="{ xs:string(${text}) }"`);
const checked = appinfo('<dfdl:assert test="{ dfdl:checkConstraints(.) }"/>');

const grammars = [
  {
    seeds: [
      "if (../n gt 2 and fn:not(../s eq 'x')) then ../n * 3 idiv 2 else -../n mod 7",
      "fn:concat(fn:substring(../s, 2, 1.5e0), fn:upper-case('a''b'), fn:string-length(../s))",
      "fn:round-half-to-even(xs:decimal(../n) div 7, 2) + fn:abs(xs:double('1.5'))",
      "dfdl:valueLength(../s, 'bytes') + fn:count(/r/n) + xs:unsignedByte(../n)",
      "fn:year-from-date(xs:date('2024-02-29')) eq xs:long(dfdl:int('x0A')) or fn:exists(../s)",
      "dfdl:hexBinary(xs:short(../n)) eq xs:hexBinary('00FF') or dfdl:testBit(xs:unsignedByte(5), 2)",
      "dfdl:decodeDFDLEntities(dfdl:encodeDFDLEntities(fn:substring-after(../s, 'a')))",
    ],
    data: "12;abc",
    value: { n: 12, s: "abc" },
    root: (text) =>
      complex(
        "r",
        "",
        `<xs:sequence dfdl:separator=";">${element("n", "int")}${element("s", "string")}${calculated(text)}</xs:sequence>`,
      ),
  },
  {
    seeds: ["%CR;%LF; %NL; ;", "%WSP*;,%WSP+; %#x2C;%#r3B;", "%%a%#59; %SP;%ES;"],
    data: "a;",
    value: "a",
    root: (text) => element("r", "string", `dfdl:terminator="${text}"`),
  },
  {
    seeds: ["#,##0.00;(#,##0.00)", "*x##0.0##E+00", "'#'0.05%", "@@##", "0000V00", "PP000"],
    data: "1,234.50",
    value: "-1234.5",
    root: (text) => element("r", "decimal", `dfdl:textNumberPattern="${text}"`),
  },
  {
    seeds: ["yyyy-MM-dd'T'HH:mm:ss.SSSZZZZZ", "EEE, d MMM yy h:mm a zzzz", "G YYYY ww e DDD kk VVVV", "I"],
    data: "2024-02-29T10:20:30.400+01:00",
    value: "2024-02-29T10:20:30.4+01:00",
    root: (text) => element("r", "dateTime", `dfdl:calendarPatternKind="explicit" dfdl:calendarPattern="${text}"`),
  },
  {
    seeds: [
      "(?i)[a-z&&[^q]]{1,3}+\\d*?(?=,|$).*",
      "(?<n>\\p{L})\\k<n>?\\Qa.\\E|(?s:.)++",
      "(?<!x)(a|\\x62|\\u0063)+\\b\\1?[\\s\\S]*",
    ],
    data: "abc12,x",
    value: "abc",
    root: (text) => element("r", "string", `dfdl:lengthKind="pattern" dfdl:lengthPattern="${text}"`),
  },
  {
    seeds: ["[a-z-[q]]{1,3}\\d*(,|\\.)\\i\\c?", "\\p{IsBasicLatin}+\\P{Lu}|[^\\s\\-]{2,}"],
    data: "abc12,x",
    value: "abc",
    root: (text) =>
      `<xs:element name="r">${checked}<xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="${text}"/></xs:restriction></xs:simpleType></xs:element>`,
  },
];

export function grammarCase(random) {
  const { seeds, data, value, root } = random.pick(grammars);
  const text = spoilText(random.pick(seeds), random, seeds.join(" "));
  return { text, schema: schemaOf(root(escaped(text))), data: Buffer.from(data), object: { r: value } };
}
