// Numbers and booleans as text.
import { digits, element, line, LINE, padded, QUALIFIED, row, sequence, simpleType, sized, TEXT, word } from "./row.js";

const patterned = (name, type, pattern, more = "") => element(name, type, `textNumberPattern="${pattern}" ${more}`);
const grouped = (number) => number.toLocaleString("en-US");
const overpunched = (random, count) => digits(random, count - 1) + random.pick("0123456789pqrstuvwxy");
const COLOURS = ["red", "amber", "green", "blue", "white", "black"];

export const textValues = [
  row("text-integers", {
    content: sequence(LINE, ...["short", "int", "long", "integer"].map((type) => element(type, type))),
    record: (random) => line(random.between(-999, 999), digits(random, 7), digits(random, 17), digits(random, 24)),
  }),
  row("text-decimals", {
    content: sequence(LINE, patterned("price", "decimal", "0.00"), patterned("rate", "decimal", "0.######")),
    record: (random) => line(`${random.below(1e5)}.${digits(random, 2)}`, `-${random.below(9)}.${digits(random, 4)}5`),
  }),
  row("text-doubles", {
    content: sequence(LINE, patterned("plain", "double", "0.0#####"), patterned("scientific", "double", "0.0000E00")),
    record: (random) =>
      line(
        random.below(1e9) / 1e4 + 0.5,
        `${digits(random, 1)}.${digits(random, 4)}E-${padded(random.between(1, 30), 2)}`,
      ),
    canonical: Number,
  }),
  row("number-patterns", {
    content: sequence(
      'separator=";" terminator="%LF;"',
      patterned("grouped", "long", "#,##0"),
      patterned("money", "decimal", "$#,##0.00;($#,##0.00)"),
      patterned("starred", "int", "**#######0"),
      patterned("signed", "int", "+00000;-00000"),
    ),
    record(random) {
      const money = `$${grouped(random.below(1e7))}.${digits(random, 2)}`;
      const signed = random.pick("+-") + padded(random.between(1, 9999), 5);
      const starred = digits(random, 4).padStart(8, "*");
      return `${grouped(random.below(2e9))};${random.below(3) ? money : `(${money})`};${starred};${signed}\n`;
    },
  }),
  row("zoned", {
    format: 'lengthKind="implicit" textNumberRep="zoned" textZonedSignStyle="asciiStandard"',
    content: sequence(
      patterned("count", "int", "00000+", sized(5)),
      patterned("sum", "decimal", "000000000+", sized(9)),
    ),
    record: (random) => overpunched(random, 5) + overpunched(random, 9),
  }),
  row("based-numbers", {
    content: sequence(
      LINE,
      element("hex", "unsignedInt", 'textStandardBase="16"'),
      element("octal", "int", 'textStandardBase="8"'),
    ),
    record: (random) => line(random.below(2 ** 32).toString(16), random.below(4096).toString(8)),
  }),
  row("text-booleans", {
    format: `${TEXT} textBooleanTrueRep="yes Y" textBooleanFalseRep="no N"`,
    content: sequence(LINE, element("paid", "boolean"), element("sent", "boolean"), element("open", "boolean")),
    record: (random) => line([0, 1, 2].map(() => random.pick(["yes", "no"]))),
    size: 5e4,
  }),
  row("enumerations", {
    namespaces: QUALIFIED,
    globals:
      simpleType("code", "xs:unsignedByte", 'representation="binary" lengthKind="implicit"') +
      simpleType(
        "colour",
        "xs:string",
        'dfdlx:repType="m:code"',
        COLOURS.map((colour, at) => `<xs:enumeration value="${colour}" dfdlx:repValues="${at}"/>`).join(""),
      ),
    content: sequence(element("front", "#colour"), element("back", "#colour")),
    record: (random) => [random.below(COLOURS.length), random.below(COLOURS.length)],
    size: 2e4,
  }),
  row("nils", {
    format: `${TEXT} nilKind="literalValue" nilValue="NULL" nilValueDelimiterPolicy="none" useNilForDefault="no"`,
    content: sequence(LINE, element("name", "string", 'nillable="true"'), element("age", "int", 'nillable="true"')),
    record: (random) => line(random.pick([word(random), "NULL"]), random.pick([random.below(99), "NULL"])),
    size: 5e4,
  }),
];
