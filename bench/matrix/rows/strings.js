// Strings: their encodings, padding and escape schemes.
import iconv from "iconv-lite";
import { Bits } from "../../support/bits.js";
import { element, line, LINE, row, sequence, several, sized, TEXT, word, words } from "./row.js";

const strings = (count, attributes = "") => several(count, (at) => element(`text${at}`, "string", attributes));
const PLACES = ["Zürich", "São Paulo", "Besançon", "Málaga", "Århus", "Reykjavík"];
const WORLD = [...PLACES, "Αθήνα", "Київ", "東京都", "서울"];

const encoded = (name, encoding, vocabulary) =>
  row(name, {
    format: `${TEXT} encoding="${encoding}"`,
    content: sequence(LINE, ...strings(3)),
    record: (random) => iconv.encode(line(several(3, () => `${random.pick(vocabulary)} ${word(random)}`)), encoding),
  });

/** Capital letters and the space, in code page 37. */
function ebcdic(character) {
  const letter = character.charCodeAt(0) - 65;
  if (character === " ") return 0x40;
  return letter < 18 ? 0xc1 + letter + (letter < 9 ? 0 : 7) : 0xe2 + letter - 18;
}

const PADDED = 'textPadKind="padChar" textTrimKind="padChar" textStringPadCharacter="%SP;"';

const escaped = (name, scheme, field) =>
  row(name, {
    format: `${TEXT} escapeSchemeRef="scheme"`,
    annotations: `<dfdl:defineEscapeScheme name="scheme">
      <dfdl:escapeScheme ${scheme} extraEscapedCharacters="" generateEscapeBlock="whenNeeded"/>
    </dfdl:defineEscapeScheme>`,
    content: sequence(LINE, ...strings(3)),
    record: (random) => line(several(3, () => field(random))),
  });

export const stringRows = [
  encoded("utf-8", "UTF-8", WORLD),
  encoded("utf-16", "UTF-16BE", WORLD),
  encoded("utf-32", "UTF-32LE", PLACES),
  encoded("latin-1", "ISO-8859-1", PLACES),
  row("ebcdic-padded", {
    format: `lengthKind="implicit" encoding="IBM037" ${PADDED} textStringJustification="left"`,
    content: sequence(...strings(4, sized(20))),
    record: (random) => Array.from(several(4, () => words(random, 2).toUpperCase().padEnd(20)).join(""), ebcdic),
  }),
  row("seven-bit", {
    format: `lengthKind="implicit" encoding="X-DFDL-US-ASCII-7-BIT-PACKED" alignmentUnits="bits"
      bitOrder="leastSignificantBitFirst" byteOrder="littleEndian"`,
    content: sequence(...strings(2, sized(12, "characters"))),
    record: (random) => new Bits({ leastFirst: true }).text(random.letters(24), 7).toBytes(),
  }),
  row("counted-characters", {
    format: `lengthKind="implicit" encoding="UTF-8" ${PADDED} textStringJustification="right"`,
    content: sequence(...strings(3, sized(12, "characters"))),
    record: (random) => several(3, () => random.pick(PLACES).padStart(12)).join(""),
  }),
  escaped(
    "escape-character",
    'escapeKind="escapeCharacter" escapeCharacter="\\" escapeEscapeCharacter="\\"',
    (random) => word(random) + random.pick([" ", "\\, ", "\\\\"]) + word(random),
  ),
  escaped(
    "escape-block",
    `escapeKind="escapeBlock" escapeBlockStart='"' escapeBlockEnd='"' escapeEscapeCharacter='"'`,
    (random) => random.pick([words(random, 2), `"${word(random)}, ""${word(random)}"" ${word(random)}"`]),
  ),
  row("long-strings", {
    content: sequence('terminator="%LF;"', ...strings(1)),
    record: (random) => line(words(random, 700)),
    size: 1e6,
  }),
  row("markup-strings", {
    content: sequence('terminator="%LF;"', ...strings(1)),
    record: (random) => line(several(250, () => `<b>${word(random)}</b>&`).join("")),
    size: 5e5,
  }),
];
