// The corpus's copybooks: the options that each set's data needs, and the fields that are known to differ.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { copybookToSchema } from "../../dist/index.js";

export const folder = fileURLToPath(new URL("../../../shared/corpus/copybooks", import.meta.url));

const bySegment = (layouts) =>
  Object.entries(layouts).map(([value, layout]) => ({ field: "SEGMENT-ID", values: [value], layout }));

const variable = { recordFormat: "variable", descriptorByteOrder: "little", descriptorExcludesItself: true };
const taxpayer = { field: "TAXPAYER-TYPE", values: ["N"], layout: "TAXPAYER-NUM" };
const companies = { ...variable, redefines: [...bySegment({ C: "STATIC-DETAILS", P: "CONTACTS" }), taxpayer] };
const seven = ["COMPANY", "DEPT", "EMPLOYEE", "OFFICE", "CUSTOMER", "CONTACT", "CONTRACT"];

const each = (names, reason) => Object.fromEntries(names.map((name) => [name, reason]));

export const sets = {
  fixed: {},
  "display-numbers": {
    options: { keepInvalid: true, leftJustified: "spaces" },
    otherValues: { "WS-AMOUNT-FRACTION": "One record has spaces there, which the expected values take for zero." },
  },
  "all-numbers": {
    options: { floatFormat: "ieee" },
    otherBytes: {
      ...each(["COMMON-U03DDC", "COMMON-UPC5DDC", "COMMON-UPI5DDC"], "It is unsigned, so its sign C is written as F."),
      ...each(
        ["EX-NUM-INT03", "EX-NUM-INT04", "EX-NUM-DEC02", "EX-NUM-DEC03"],
        "The data has a plus sign, where the picture's minus shows a space.",
      ),
    },
  },
  occurs: {},
  "variable-occurs": { options: { encoding: "ASCII", occurs: "variable" } },
  "header-trailer": { options: { header: 10, trailer: 12 }, inAnyOrder: true },
  segments: { options: { redefines: bySegment({ C: "COMPANY", P: "PERSON", B: "PO-BOX" }) } },
  variable: { options: companies },
  "ascii-variable": { options: { ...companies, encoding: "ASCII" } },
  "seven-segments": {
    options: {
      ...variable,
      leftJustified: "low-values",
      redefines: bySegment(Object.fromEntries(seven.map((layout, at) => [at + 1, layout]))),
    },
  },
};

export const convertSet = (set) => copybookToSchema(join(folder, set, "layout.cpy"), sets[set].options);
