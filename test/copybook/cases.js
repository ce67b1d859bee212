// Copybooks, each with data and the records that it holds. `written` is for data that does not come back as it was.
const hex = (digits) => Uint8Array.from(Buffer.from(digits, "hex"));
const when = (field, layouts) =>
  Object.entries(layouts).map(([values, layout]) => ({ field, values: values.split(","), layout }));

/** One field, and its value for each of some representations. */
const field = (clauses, values, options, written) => ({
  name: `${clauses} ${JSON.stringify(options) ?? ""}`,
  copybook: `01 R. 05 F ${clauses}.`,
  options,
  data: values.map(([data]) => data).join(""),
  records: values.map(([, F]) => ({ F })),
  written,
});

// prettier-ignore
const fields = [
  field("PIC X(4)", [[" a  ", " a"], ["    ", ""], ["b<000000>", "b\0\0\0"]]),
  field("PIC A(4) JUSTIFIED RIGHT", [["  ab", "ab"]]),
  field("PIC XX/XXBX", [["ab/cd e", "ab/cd e"]]),
  field("PIC 99/99/99", [["31/12/30", "31/12/30"]]),
  field("PIC N(3) USAGE NATIONAL", [["<0394 0041 0020>", "ΔA"]]),
  field("PIC U(1)", [["<C3A9 2020>", "é"]]),
  field("PIC G(1) DISPLAY-1", [["<42C1>", hex("42C1")]]),
  field("PIC X(2)", [["<AD BD>", "[]"]], { encoding: "cp1047" }),
  field("PIC X(2)", [["a<E9>", "aé"]], { encoding: "ascii" }),
  field("PIC 9(3)", [["007", 7]]),
  field("PIC 9(3)", [["00G", 7], ["  7", 7]], undefined, "007007"),
  field("PIC S9(3)", [["12C", 123], ["12L", -123]]),
  field("PIC S9(3)", [["123", 123], ["00}", 0]], undefined, "12C00{"),
  field("PIC S9(10)", [["123456789}", -1234567890n]]),
  field("PIC 9(20)", [["98765432109876543210", 98765432109876543210n]]),
  field("PIC S9V99 SIGN LEADING", [["J25", "-1.25"]]),
  field("PIC S9V99 LEADING SEPARATE", [["-125", "-1.25"], ["+001", "0.01"]]),
  field("PIC S99 SIGN IS TRAILING SEPARATE CHARACTER", [["12-", -12], ["03+", 3]]),
  field("PIC 99 SIGN TRAILING SEPARATE", [["12-", -12]]),
  field("PIC V99", [["25", "0.25"]]),
  field("PIC SPP9", [["N", "-0.005"]]),
  field("PIC 9PP", [["5", "500"]]),
  field("PIC S99", [["1J", -11]], { encoding: "ascii" }),
  field("PIC S99", [["1q", -11], ["11", 11]], { encoding: "ascii", zonedSign: "ascii" }),
  field("PIC 9(2) NATIONAL", [["<0034 0032>", 42]]),
  field("PIC 9(3) BLANK WHEN ZERO", [["   ", 0], ["010", 10]]),
  field("PIC 9(3).99", [["012.50", "12.5"]]),
  field("PIC S9(2).99", [["12.3M", "-12.34"], ["05.0}", "-5"], ["00.0A", "0.01"]]),
  field("PIC Z,ZZ9.99-", [["1,234.50-", "-1234.5"], ["    7.00 ", "7"]]),
  field("PIC 99-", [["12+", 12]], undefined, "12 "),
  field("PIC -99", [["+12", 12]], undefined, " 12"),
  field("PIC ---9", [["  -5", -5], ["  50", 50], ["-500", -500]]),
  field("PIC +ZZ9", [["+  5", 5], ["- 50", -50]]),
  field("PIC $$,$$9.99CR", [["   $12.00CR", "-12"], ["$1,200.00  ", "1200"]]),
  field("PIC $**9.99", [["$**1.50", "1.5"], ["$**0.00", "0"]]),
  field("PIC ***.**", [["***.**", "0"], ["***.05", "0.05"]]),
  field("PIC $*,***.**CR", [["******.****", "0"], ["$***12.00CR", "-12"]]),
  field("PIC +**,***", [["*******", 0], ["-*1,000", -1000]]),
  field("PIC *.***,**-", [["*****,***", "0"], ["1.000,50-", "-1000.5"]], { decimalComma: true }),
  field("PIC ZZZ.ZZ", [["      ", "0"], ["   .05", "0.05"]]),
  field("PIC Z.ZZ9,99", [["1.234,50", "1234.5"]], { decimalComma: true }),
  field("PIC 9(3)", [["33<00>", 33]], { leftJustified: "low-values" }),
  field("PIC S9(4)V9 COMP-3", [["<12345D>", "-1234.5"], ["<00000C>", "0"]]),
  field("PIC 9(4) PACKED-DECIMAL", [["<01234F>", 1234]]),
  field("PIC S9(3)PP COMP-3", [["<123C>", "12300"]]),
  field("PIC 9(3) COMP-6", [["<0123>", 123]]),
  field("PIC S9(4) COMP", [["<FFFE>", -2]]),
  field("PIC 9(5) BINARY", [["<00010000>", 65536]]),
  field("PIC S9(9)V99 COMP-4", [["<FFFFFFFFFFFFFF9C>", "-1"]]),
  field("PIC 9(4) COMP-5", [["<FFFF>", 65535]]),
  field("PIC S9(20) COMP", [["<01 0000000000000000>", 2n ** 64n]]),
  field("PIC X(3) COMP-X", [["<010000>", 65536]]),
  field("BINARY-CHAR UNSIGNED", [["<FF>", 255]]),
  field("PIC 9(4) COMP", [["<0100>", 1]], { byteOrder: "little" }),
  field("PIC 9(3) COMP-3", [["<123F>", 123]], { byteOrder: "little" }),
  field("PIC 9(4) COMP-5", [["<0100>", 1]], { nativeByteOrder: "little" }),
  field("COMP-1", [["<41180000>", 1.5]]),
  field("COMP-2", [["<3FF8000000000000>", 1.5]], { floatFormat: "ieee" }),
  field("USAGE POINTER", [["<0000ABCD>", hex("0000ABCD")]]),
  field("USAGE IS INDEX", [["<00000010>", 16]]),
  field("PIC S9(3)", [["   ", null], ["00A", 1]], { nil: ["spaces"] }),
  field("PIC S9(3) COMP-3", [["<0000>", null], ["<000C>", 0]], { nil: ["low-values"] }),
  field("PIC S9(3) COMP-3", [["  ", null], ["<0000>", null], ["<FFFF>", null]], { nil: ["spaces", "low-values", "high-values"] }, "      "),
  field("PIC 99", [["<0000>", null], ["  ", null], ["07", 7]], { nil: ["low-values", "spaces"] }, "<0000 0000>07"),
  field("PIC 9(4) COMP", [["<0000>", 0]], { nil: ["low-values"] }),
  field("PIC 9 OCCURS 3", [["1 3", [1, null, 3]]], { nil: ["spaces"] }),
];

const party = `01 PARTY. 05 KIND PIC X(2).
  05 FIRM. 10 TITLE PIC X(4).
  05 PERSON REDEFINES FIRM. 10 AGE PIC 99.
  05 CODE REDEFINES FIRM PIC 9(4).`;
const kinds = `01 HEAD. 05 TAG PIC X. 05 DAY PIC 99.
  01 SALE. 05 TAG PIC X. 05 SUM PIC 9(4).
  01 FOOT. 05 TAG PIC X. 05 TOTAL PIC 9.`;
const table = "01 R. 05 N PIC 9. 05 T PIC XX OCCURS 0 TO 3 DEPENDING ON N. 05 Z PIC X.";
const nested = "01 R. 05 N PIC 9. 05 G OCCURS 2 DEPENDING N. 10 M PIC 9. 10 T PIC X OCCURS 2 DEPENDING M.";
const nestedRecord = {
  N: 2,
  G: [
    { M: 1, T: ["a"] },
    { M: 2, T: ["b", "c"] },
  ],
};
const pair = "01 R. 05 N PIC 9. 05 A PIC XX. 05 B PIC XX.";
const two = [
  { N: 1, A: "aa", B: "b" },
  { N: 2, A: "c", B: "dd" },
];
const variable = { recordFormat: "variable" };
const lines = { recordFormat: "lines", encoding: "ascii" };

const withDescriptor = (word, options) => ({
  name: `the descriptor word ${word}`,
  copybook: pair,
  options: { ...variable, ...options },
  data: `<${word}>1aab <${word}>2c dd`,
  records: two,
});

const layouts = [
  {
    name: "FILLER keeps its bytes, and names become those of XML",
    copybook: `01 R. 05 FILLER PIC 99. 05 PIC S9 COMP-3. 05 1ST#  PIC X. 05 a PIC X. 05 a PIC X. 05 a-2 PIC X.
      05 FILLER. 10 :P:-X PIC X.`,
    data: "<FF>z<77>12345",
    records: [
      {
        FILLER: "\x9fz",
        "FILLER-2": hex("77"),
        _1ST_: "1",
        a: "2",
        "a-3": "3",
        "a-2": "4",
        "FILLER-3": { "P-X": "5" },
      },
    ],
  },
  {
    name: "slack bytes survive",
    copybook: "01 R. 05 A PIC X. 05 B PIC S9(4) COMP SYNC.",
    data: "a<EE 0001>",
    records: [{ A: "a", FILLER: hex("EE"), B: 1 }],
  },
  { name: "an elementary 01 level", copybook: "01 LINE PIC X(2).", data: "ab", records: [{ LINE: "ab" }] },
  {
    name: "a longer record",
    copybook: "05 A PIC X.",
    options: { recordLength: 3 },
    data: "a z",
    records: [{ A: "a", FILLER: " z" }],
  },
  {
    name: "invalid numbers are kept",
    copybook: "01 R. 05 A PIC 99. 05 B PIC 9 COMP-3 OCCURS 2.",
    options: { keepInvalid: true },
    data: "N/<1F AB>",
    records: [{ "A-INVALID": "N/", B: [{ B: 1 }, { "B-INVALID": hex("AB") }] }],
  },
  {
    name: "a padded table",
    copybook: table,
    data: "1aa  x z0      z",
    records: [
      { N: 1, T: ["aa"], FILLER: "  x", Z: "z" },
      { N: 0, T: [], FILLER: "", Z: "z" },
    ],
  },
  {
    name: "a table that is not padded, whose count may be nil",
    copybook: table,
    options: { occurs: "variable", nil: ["spaces"] },
    data: "2aabbz z",
    records: [
      { N: 2, T: ["aa", "bb"], Z: "z" },
      { N: null, T: [], Z: "z" },
    ],
  },
  { name: "nested tables", copybook: nested, options: { occurs: "variable" }, data: "21a2bc", records: [nestedRecord] },
  {
    name: "a qualified count",
    copybook: "01 R. 05 A. 10 N PIC 9. 05 B. 10 N PIC 9. 05 T PIC X OCCURS 2 DEPENDING ON N OF A.",
    data: "21xy",
    records: [{ A: { N: 2 }, B: { N: 1 }, T: ["x", "y"], FILLER: "" }],
  },
  { name: "the first layout", copybook: party, data: "P 42  ", records: [{ KIND: "P", FIRM: { TITLE: "42" } }] },
  {
    name: "a named layout",
    copybook: party,
    options: { redefines: [{ layout: "person" }] },
    data: "P 42 x",
    records: [{ KIND: "P", PERSON: { AGE: 42 }, FILLER: " x" }],
  },
  {
    name: "layouts by a key, padded with spaces or low values",
    copybook: party,
    options: { redefines: when("KIND", { "F,%": "FIRM", P: "PERSON", "{ ": "CODE" }) },
    data: "% AcmeP<00>42  { 0007",
    records: [
      { KIND: "%", FIRM: { TITLE: "Acme" } },
      { KIND: "P\0", PERSON: { AGE: 42 }, FILLER: "" },
      { KIND: "{", CODE: 7 },
    ],
  },
  {
    name: "the first layout takes the values that no rule has",
    copybook: party,
    options: { redefines: when("KIND", { "',": "CODE" }) },
    data: "??Acme'<00>0007  0008",
    records: [
      { KIND: "??", FIRM: { TITLE: "Acme" } },
      { KIND: "'\0", CODE: 7 },
      { KIND: "", CODE: 8 },
    ],
  },
  {
    name: "a key padded with low values, and a layout for all others",
    copybook: party,
    options: { redefines: when("KIND", { C: "CODE" }) },
    data: "C<00>0007",
    records: [{ KIND: "C\0", CODE: 7 }],
  },
  {
    name: "a numeric key inside a table",
    copybook: "01 R. 05 G OCCURS 2. 10 K PIC 99. 10 A PIC X. 10 B REDEFINES A PIC 9.",
    options: { redefines: when("K", { "01": "A", "*": "B" }) },
    data: "01a027",
    records: [
      {
        G: [
          { K: 1, A: "a" },
          { K: 2, B: 7 },
        ],
      },
    ],
  },
  {
    name: "01 levels by a field of their own",
    copybook: kinds,
    options: { redefines: when("TAG", { H: "HEAD", S: "SALE" }) },
    data: "H31  S0012",
    records: [{ HEAD: { TAG: "H", DAY: 31 }, FILLER: "" }, { SALE: { TAG: "S", SUM: 12 } }],
  },
  { name: "one 01 level", copybook: kinds, options: { record: "FOOT" }, data: "F1", records: [{ TAG: "F", TOTAL: 1 }] },
];

const files = [
  {
    name: "a trailer that is longer than a record",
    copybook: pair,
    options: { header: 2, trailer: 6 },
    data: "<0102>1aab 2c dd<F3F3F3F3F3F3>",
    file: { header: hex("0102"), record: two, trailer: hex("F3F3F3F3F3F3") },
  },
  ...[
    ["fixed", "H31  S0012F1   ", { FILLER: "" }],
    ["variable", "<00070000>H31<00090000>S0012<00060000>F1"],
    ["lines", "H31\nS0012\nF1\n"],
  ].map(([recordFormat, data, rest]) => ({
    name: `01 levels as the header and trailer, ${recordFormat}`,
    copybook: kinds,
    options: { recordFormat, header: "HEAD", trailer: "FOOT" },
    data,
    file: {
      header: { TAG: "H", DAY: 31, ...rest },
      record: [{ TAG: "S", SUM: 12 }],
      trailer: { TAG: "F", TOTAL: 1, ...rest },
    },
  })),
  withDescriptor("00090000"),
  withDescriptor("00050000", { descriptorExcludesItself: true }),
  withDescriptor("00000009", { descriptorLengthBytes: "last" }),
  withDescriptor("00000900", { descriptorByteOrder: "little" }),
  withDescriptor("05000000", {
    descriptorByteOrder: "little",
    descriptorLengthBytes: "first",
    descriptorExcludesItself: true,
  }),
  {
    name: "variable records with a table, and bytes beyond the layout",
    copybook: table,
    options: variable,
    data: "<00080000>1aaz<00080000>0z<ABCD>",
    records: [
      { N: 1, T: ["aa"], Z: "z" },
      { N: 0, T: [], Z: "z", FILLER: hex("ABCD") },
    ],
  },
  {
    name: "variable records with a padded table",
    copybook: table,
    options: { ...variable, occurs: "padded" },
    data: "<000C0000>1aa    z",
    records: [{ N: 1, T: ["aa"], FILLER: "", Z: "z" }],
  },
  {
    name: "variable records with nested tables",
    copybook: nested,
    options: variable,
    data: "<000A0000>21a2bc",
    records: [nestedRecord],
  },
  {
    name: "variable records as long as their layouts",
    copybook: party,
    options: { ...variable, redefines: when("KIND", { F: "FIRM", P: "PERSON" }) },
    data: "<00080000>P 42<000A0000>F Acme",
    records: [
      { KIND: "P", PERSON: { AGE: 42 } },
      { KIND: "F", FIRM: { TITLE: "Acme" } },
    ],
  },
  {
    name: "short variable records",
    copybook: pair,
    options: { ...variable, shortRecords: true },
    data: "<00080000>1aab<00060000>2c",
    records: [two[0], { N: 2, A: "c", B: "" }],
    written: "<00090000>1aab <00090000>2c   ",
  },
  {
    name: "blocks",
    copybook: pair,
    options: { recordFormat: "blocked" },
    data: "<00160000 00090000>1aab <00090000>2c dd<000D0000 00090000>1aab ",
    file: { block: [{ record: two }, { record: [two[0]] }] },
  },
  {
    name: "blocks whose descriptor words do not count themselves",
    copybook: pair,
    options: { recordFormat: "blocked", descriptorExcludesItself: true, trailer: 1 },
    data: "<00120000 00050000>1aab <00050000>2c dd<FF>",
    file: { block: [{ records: { record: two } }], trailer: hex("FF") },
  },
  { name: "lines", copybook: pair, options: { ...lines, newline: "crlf" }, data: "1aab \r\n2c dd\r\n", records: two },
  {
    name: "a long line, and no end to the last",
    copybook: pair,
    options: lines,
    data: "1aab !\r\n2c dd",
    records: [{ ...two[0], FILLER: "!" }, two[1]],
    written: "1aab !\n2c dd\n",
  },
  {
    name: "short lines",
    copybook: pair,
    options: { ...lines, shortRecords: true },
    data: "1aab\n2\n",
    records: [two[0], { N: 2, A: "", B: "" }],
    written: "1aab \n2    \n",
  },
  {
    name: "short lines that end with NEL",
    copybook: pair,
    options: { recordFormat: "lines", shortRecords: true, newline: "nel" },
    data: "1aab<15>2c dd<15>",
    records: two,
    written: "1aab <15>2c dd<15>",
  },
  {
    name: "fields move up behind a table, in a record of fixed length",
    copybook: table,
    options: { occurs: "variable", recordLength: 8 },
    data: "1aaz   !3aabbccz",
    records: [
      { N: 1, T: ["aa"], Z: "z", FILLER: "   !" },
      { N: 3, T: ["aa", "bb", "cc"], Z: "z", FILLER: "" },
    ],
  },
  { name: "an empty file", copybook: pair, data: "", records: [] },
];

export const cases = [...fields, ...layouts, ...files];
export const copybooks = { pair, party, kinds, table, nested };
