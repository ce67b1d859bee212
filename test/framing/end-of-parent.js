// §12.3.6
import { choice, complex, element, root, sequence } from "../support/schemas.js";
import {
  badData,
  badInfoset,
  badSchema,
  binary,
  both,
  delimited,
  hex,
  length,
  many,
  optional,
  packed,
  padded,
  parses,
  string,
  unparses,
} from "./cases.js";

const toEnd = 'lengthKind="endOfParent"';
const rest = string("v", toEnd);
const key = string("k", length(1));
const box = (group, attributes = length(4)) => complex("r", attributes, group);
const utf8 = 'encoding="UTF-8"';

export default [
  [
    "takes the rest of a box",
    box(sequence("", key, rest)),
    both("abcd", { k: "a", v: "bcd" }),
    badData("abc", /./),
    badInfoset({ k: "a", v: "bcde" }, /length is/),
    unparses({ k: "a", v: "b" }, "ab__"),
  ],
  ["may be empty", box(sequence("", key, rest), length(1)), both("a", { k: "a", v: "" })],
  [
    "takes its default when empty",
    box(sequence("", key, element("v", "int", `${toEnd} default="7"`)), length(1)),
    parses("a", { k: "a", v: 7 }),
  ],
  [
    "may be optional",
    box(sequence("", key, string("v", `${toEnd} ${optional}`)), toEnd),
    both("a", { k: "a" }),
    both("ab", { k: "a", v: "b" }),
  ],
  [
    "may be nil",
    box(sequence("", key, string("v", `${toEnd} nillable="true" nilKind="literalValue" nilValue="-" ${padded(".")}`))),
    both("a-..", { k: "a", v: null }),
  ],
  [
    "pads a number on the left",
    box(
      sequence(
        "",
        key,
        element(
          "v",
          "int",
          `${toEnd} textPadKind="padChar" textNumberPadCharacter="0" textNumberJustification="right"`,
        ),
      ),
    ),
    both("a007", { k: "a", v: 7 }),
  ],
  [
    "a packed decimal",
    box(sequence("", key, element("v", "int", `${toEnd} ${packed}`))),
    both(hex("61 00 12 3C"), { k: "a", v: 123 }),
  ],
  [
    "a box of computed length",
    root(element("n", "int", length(1)), complex("b", length("{ ../n }"), sequence("", rest)), key),
    both("2xya", { n: 2, b: { v: "xy" }, k: "a" }),
  ],
  [
    "an array of boxes",
    root(complex("b", `${length(2)} ${many}`, sequence("", rest))),
    both("abcd", { b: [{ v: "ab" }, { v: "cd" }] }),
  ],
  [
    "through inner groups",
    box(sequence("", key, choice("", sequence("", element("n", "int", toEnd)), rest))),
    both("a123", { k: "a", n: 123 }),
    both("a12x", { k: "a", v: "12x" }),
  ],
  [
    "a box of UTF-8 characters",
    box(
      sequence("", string("k", `${length(1, "characters")} ${utf8}`), string("v", `${toEnd} ${utf8} ${padded(".")}`)),
      `${length(4, "characters")} ${utf8}`,
    ),
    both(hex("C3A9 C3A8 2E 2E"), { k: "é", v: "è" }),
  ],
  [
    "a box of UTF-16 characters",
    box(
      sequence("", string("v", `${toEnd} encoding="UTF-16BE" ${padded(".")}`)),
      `${length(2, "characters")} encoding="UTF-16BE"`,
    ),
    both(hex("0061 002E"), { v: "a" }),
  ],
  [
    "what a complex element leaves is unused",
    box(sequence("", complex("c", toEnd, sequence("", key)))),
    both("a___", { c: { k: "a" } }),
  ],
  [
    "a complex element ends the scope of delimiters",
    complex(
      "r",
      toEnd,
      sequence('separator=","', string("k", delimited), complex("c", toEnd, sequence("", string("v", delimited)))),
    ),
    both("a,b,c", { k: "a", c: { v: "b,c" } }),
  ],
  [
    "the parent's own terminator lies outside it",
    box(sequence("", rest), `${length(2)} terminator=";"`),
    both("a;;", { v: "a;" }),
  ],
  [
    "an explicit choice may have a terminator",
    root(choice('choiceLengthKind="explicit" choiceLength="2" terminator=";"', rest), key),
    both("xy;a", { v: "xy", k: "a" }),
  ],
  [
    "a calculated element may follow",
    box(sequence("", rest, element("n", "int", 'inputValueCalc="{ 1 }"'))),
    both("abcd", { v: "abcd", n: 1 }),
  ],
  ["no terminator", box(sequence("", string("v", `${toEnd} terminator=";"`))), badSchema(/terminator/)],
  ["no trailingSkip", box(sequence("", string("v", `${toEnd} trailingSkip="1"`))), badSchema(/trailingSkip/)],
  ["no array", box(sequence("", string("v", `${toEnd} ${many}`))), badSchema(/array/)],
  [
    "no array as a branch",
    box(choice("", string("v", `${toEnd} maxOccurs="2" occursCountKind="implicit"`))),
    badSchema(/array/),
  ],
  ["no element after it", box(sequence("", sequence("", rest), key)), badSchema(/nothing can follow/)],
  ["no group after it", box(sequence("", rest, sequence(""))), badSchema(/nothing can follow/)],
  ["no implicit parent", root(rest), badSchema(/parent/)],
  ["no implicit parent within a box", box(sequence("", complex("c", "", sequence("", rest)))), badSchema(/parent/)],
  ["no delimited parent", box(sequence("", rest), delimited), badSchema(/parent/)],
  ["no wide text in a box of bytes", box(sequence("", string("v", `${toEnd} ${utf8}`))), badSchema(/single-byte/)],
  [
    "no wide text in an explicit choice",
    root(choice('choiceLengthKind="explicit" choiceLength="2"', string("v", `${toEnd} encoding="UTF-16"`))),
    badSchema(/single-byte/),
  ],
  [
    "no wide text deep in a box of bytes",
    box(sequence("", complex("c", toEnd, sequence("", string("v", `${toEnd} ${utf8}`))))),
    badSchema(/single-byte/),
  ],
  ["no postfix separator", box(sequence('separator="," separatorPosition="postfix"', rest)), badSchema(/postfix/)],
  ["no unordered sequence", box(sequence('sequenceKind="unordered"', key, rest)), badSchema(/unordered/)],
  ["no floating sibling", box(sequence("", string("k", `${length(1)} floating="yes"`), rest)), badSchema(/floating/)],
  ["no terminator of its sequence", box(sequence('terminator=";"', rest)), badSchema(/terminator/)],
  ["no trailingSkip of its sequence", box(sequence('trailingSkip="1"', rest)), badSchema(/trailingSkip/)],
  ["no terminator of its choice", box(choice('terminator=";"', rest)), badSchema(/terminator/)],
  ["no trailingSkip of its choice", box(choice('trailingSkip="1"', rest)), badSchema(/trailingSkip/)],
  ["no binary float", element("r", "float", `${toEnd} ${binary}`), badSchema(/packed decimal/)],
  [
    "padding after a length that waits for it",
    box(
      sequence(
        "",
        element("n", "int", `${length(1)} outputValueCalc="{ dfdl:valueLength(../v, 'bytes') }"`),
        string("v", `${toEnd} ${utf8} ${padded(".")}`),
      ),
      `${length(5, "characters")} ${utf8}`,
    ),
    both("2ab..", { n: 2, v: "ab" }),
  ],
  [
    "padding after a separator",
    box(sequence('separator=","', key, string("v", `${toEnd} ${padded(".")}`))),
    both("a,b.", { k: "a", v: "b" }),
    both("a,..", { k: "a", v: "" }),
  ],
  [
    "padding within a complex element that ends its own parent",
    box(sequence("", key, complex("c", toEnd, sequence("", string("v", `${toEnd} ${padded(".")}`))))),
    both("ab..", { k: "a", c: { v: "b" } }),
  ],
];
