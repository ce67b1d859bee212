// The families of expressions.
import { appinfo, BINARY, digits, element, integer, joined, line, LINE, noise, row, sequence } from "./row.js";
import { simpleType, word, words } from "./row.js";

const computed = (name, type, expression) => element(name, type, `inputValueCalc="{ ${expression} }"`);

export const expressions = [
  row("arithmetic", {
    format: BINARY,
    content: sequence(
      element("a", "short"),
      element("b", "unsignedByte"),
      computed("sum", "int", "../a * 3 + ../b idiv 2 - ../b mod 7"),
      computed("scaled", "decimal", "xs:decimal(../a) * 0.25"),
      computed("ratio", "double", "xs:double(../a) div 8"),
      computed("larger", "int", "if (../a gt ../b and ../b ne 0) then fn:abs(../a) else xs:int(../b)"),
    ),
    record: (random) => noise(random, 3),
    size: 1e4,
  }),
  row("string-functions", {
    content: sequence(
      sequence(LINE, element("first", "string"), element("last", "string")),
      computed("full", "string", "fn:concat(fn:upper-case(fn:substring(../first, 1, 1)), '. ', ../last)"),
      computed("head", "string", "fn:substring-before(../last, ' ')"),
      computed("length", "int", "fn:string-length(../last)"),
      computed("found", "boolean", "fn:contains(../last, 'an') or fn:starts-with(../first, 'k')"),
    ),
    record: (random) => line(word(random), words(random, 2)),
    size: 5e4,
  }),
  row("calendar-functions", {
    content: sequence(
      element("on", "date", 'terminator="%LF;"'),
      computed("year", "int", "fn:year-from-date(../on)"),
      computed("recent", "boolean", "../on gt xs:date('2015-06-01')"),
    ),
    record: (random) => line(`${random.between(1990, 2030)}-0${random.between(1, 9)}-${random.between(10, 28)}`),
    size: 5e4,
  }),
  row("asserts-and-facets", {
    globals:
      simpleType("code", "xs:string", "", '<xs:pattern value="[A-Z]{3}[0-9]+"/><xs:maxLength value="9"/>') +
      simpleType("percent", "xs:int", "", '<xs:minInclusive value="0"/><xs:maxInclusive value="100"/>'),
    content: sequence(
      LINE,
      element("code", "#code", "", '<dfdl:assert test="{ dfdl:checkConstraints(.) }"/>'),
      element("share", "#percent", "", '<dfdl:assert test="{ dfdl:checkConstraints(.) }"/>'),
      element("name", "string", "", '<dfdl:assert testKind="pattern" testPattern="[a-z]+"/>'),
    ),
    record: (random) => line(random.letters(3) + digits(random, 4), random.below(101), word(random)),
    size: 5e4,
  }),
  row("variables", {
    format: BINARY,
    annotations: '<dfdl:defineVariable name="order" type="xs:string"/>',
    content: sequence(
      element("mark", "unsignedByte"),
      sequence(
        appinfo(`<dfdl:newVariableInstance ref="order"
          defaultValue="{ if (mark eq 0) then 'bigEndian' else 'littleEndian' }"/>`),
        element("id", "int", 'byteOrder="{ $order }"'),
        element("count", "short", 'byteOrder="{ $order }"'),
      ),
    ),
    record: (random) => joined(integer(8, random.below(2)), noise(random, 6)),
    size: 5e4,
  }),
];
