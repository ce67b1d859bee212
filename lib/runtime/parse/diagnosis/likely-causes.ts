// Data is as its schema says. But when it fails, how it was saved or sent is often the reason.
import { quote } from "../../../diagnostics/errors.js";
import type { Charset } from "../../../encodings/index.js";
import type { Delimiters } from "../../text/delimiters.js";
import { CONTEXT } from "./surroundings.js";

export interface Evidence {
  /** The first bytes of the data. */
  readonly head: Uint8Array;
  readonly byteOffset: number;
  /** Of a format that is text. */
  readonly charset: Charset | undefined;
  /** Whether the parser consumed a byte order mark. */
  readonly marked: boolean;
  /** The text on each side of the failure, and whether the data ends with it. */
  readonly before: string;
  readonly after: string;
  readonly ends: boolean;
  /** Those that were looked for, and not found. */
  readonly delimiters: readonly Delimiters[];
  /** Text that did not convert to its type. */
  readonly badText: string | undefined;
  /** The same, for a binary value. */
  readonly badBytes: Uint8Array | undefined;
  /** A length, key or tested value that was refused, and whether another in its place might have done. */
  readonly badNumber: { readonly value: number; fits(other: number): boolean } | undefined;
}

type Finder = (evidence: Evidence) => string | undefined;

const startsWith = (bytes: Uint8Array, start: readonly number[]): boolean => start.every((b, i) => bytes[i] === b);
const isAsciiText = (byte: number): boolean =>
  (byte >= 0x20 && byte < 0x7f) || byte === 9 || byte === 10 || byte === 13;
const isEbcdicAlphanumeric = (byte: number): boolean =>
  byte === 0x40 || ((byte & 15) <= 9 && [8, 9, 10, 12, 13, 14, 15].includes(byte >> 4));
const share = (bytes: Uint8Array, test: (byte: number) => boolean): number => bytes.filter(test).length / bytes.length;

const signatures: readonly [start: readonly number[], cause: string][] = [
  [[0x1f, 0x8b, 0x08], "the data is compressed with gzip; decompress it first"],
  [[0x50, 0x4b, 0x03, 0x04], "the data is a zip archive; extract it first"],
];

const byteOrderMarks: readonly [start: readonly number[], name: string, encoding: string][] = [
  [[0xef, 0xbb, 0xbf], "UTF-8", "UTF-8"],
  [[0xff, 0xfe], "UTF-16LE", "UTF-16"],
  [[0xfe, 0xff], "UTF-16BE", "UTF-16"],
];

function strayMark({ head, charset }: Evidence): string | undefined {
  const [, name, encoding] = byteOrderMarks.find(([start]) => startsWith(head, start)) ?? [];
  if (encoding === undefined) return undefined;
  const cause = `the data starts with a ${name} byte order mark`;
  if (!charset?.name.startsWith(encoding))
    return `${cause}; ${encoding === "UTF-8" ? "remove" : "convert"} it, or set dfdl:encoding to ${encoding}`;
  const condition = `the root element's dfdl:encoding is the constant "${encoding}", with no variable or expression`;
  return `${cause}; remove it: a mark is skipped only if ${condition}, and byteOrderMark is not "keep"`;
}

const signature: Finder = (evidence) => {
  const { head, marked, charset, byteOffset } = evidence;
  // A binary format that got well past these bytes has accepted them.
  if (marked || (!charset && byteOffset > CONTEXT)) return undefined;
  return signatures.find(([start]) => startsWith(head, start))?.[1] ?? strayMark(evidence);
};

/** Letters of other scripts in UTF-8 have bytes like those of EBCDIC letters, which hardly ever form valid UTF-8. */
function isUtf8BeyondAscii(head: Uint8Array): boolean {
  const text = new TextDecoder().decode(head, { stream: true });
  return !text.includes("\ufffd") && /[^\0-\x7f]/.test(text);
}

const otherEncoding: Finder = ({ head, charset, marked }) => {
  if (!charset || marked || head.length < 4) return undefined;
  const looksLike = (name: string): string => `the data looks like ${name}, which is not the schema's dfdl:encoding`;
  for (const [name, zeroAt] of Object.entries({ "UTF-16LE": 1, "UTF-16BE": 0 })) {
    if (head.every((byte, at) => (at % 2 === zeroAt ? byte === 0 : byte !== 0)))
      return charset.name === name ? undefined : looksLike(name);
  }
  if (!charset.asciiCompatible) {
    return head.every(isAsciiText) && share(head, (byte) => byte === 0x40) < 0.5
      ? looksLike("ASCII or UTF-8")
      : undefined;
  }
  if (isUtf8BeyondAscii(head)) return undefined;
  const isEbcdic = share(head, isEbcdicAlphanumeric) >= 0.6 && head.every((byte) => byte < 0x30 || byte >= 0x40);
  return isEbcdic && share(head, (byte) => byte >= 0xc0 || byte === 0x40) > 0 ? looksLike("EBCDIC") : undefined;
};

/** Before each variable record of a mainframe file come two bytes of length and two of zeros, or those reversed. */
const descriptorWord: Finder = ({ head, byteOffset }) => {
  const [word, record] = [head.subarray(0, 4), head.subarray(4)];
  const [high, low, ...zeros] = word[0] === 0 && word[1] === 0 ? word.toReversed() : word;
  const isLength = high < 0x80 && low > 0 && zeros.every((byte) => byte === 0) && byteOffset < high * 256 + low;
  if (!isLength || record.length < 4 || share(record, isEbcdicAlphanumeric) < 0.5) return undefined;
  return "the data starts with a record descriptor word; if the schema lacks one, see dfdl copybook --record-format";
};

function accepts({ literals, coding }: Delimiters, text: string): boolean {
  const units = coding.charset.encode(text, true);
  return units !== undefined && literals.some((each) => each.match(units, 0, units.length, true) === units.length);
}

const trailingBlankLines: Finder = ({ before, after, ends, charset }) => {
  if (!charset || !ends || !/^\s*$/.test(after)) return undefined;
  if (/\n[ \t\r]*\n\s*$/.test(before + after)) return "the data ends with blank lines; remove them";
  return after.includes("\n") ? "the data ends with a newline that the schema does not describe" : undefined;
};

const missingFinalNewline: Finder = ({ before, after, ends, delimiters }) => {
  if (!ends || after !== "" || before === "" || before.endsWith("\n")) return undefined;
  const last = delimiters.at(-1);
  if (!last || !(accepts(last, "\n") || accepts(last, "\r\n"))) return undefined;
  // With anything printable among its alternatives, a newline is only one way to write it.
  if (last.alternatives.flat().some((part) => part.kind === "text" && /\S/.test(part.text))) return undefined;
  return "the last line has no final newline, or the data is cut short";
};

/** Under an infix separator, a final newline starts one more line, whose first value is then empty. */
const extraFinalNewline: Finder = ({ before, after, ends, badText }) =>
  ends && after === "" && badText === "" && before.endsWith("\n")
    ? 'the last newline was read as the start of another line; if each line ends with one, see separatorPosition="postfix"'
    : undefined;

const lineEnds: Finder = ({ before, after, delimiters, badText, charset }) => {
  const text = before + after;
  if (delimiters.some((each) => accepts(each, "\r\n"))) {
    const wantsBoth = !delimiters.some((each) => accepts(each, "\n"));
    return wantsBoth && /[^\r]\n/.test(text) ? "lines end with LF, but the schema expects CRLF" : undefined;
  }
  if (/(^|[^\r])\n/.test(badText ?? "")) return "a value runs past an LF, so perhaps the schema expects CRLF";
  if (/\r[^\n]/.test(badText ?? "")) return "a value runs past a CR, so perhaps lines end with CR alone; see %NL;";
  const stray = badText === undefined ? after.startsWith("\r") : badText.includes("\r");
  return charset && stray && text.includes("\r\n")
    ? "lines end with CRLF, which the schema does not expect here; %NL; matches both CRLF and LF"
    : undefined;
};

const usualSeparators = [",", ";", "\t", "|"];

const otherSeparator: Finder = ({ before, after, delimiters, badText }) => {
  const text = before + after;
  const wanted = usualSeparators.find((each) => delimiters.some((d) => d.kind === "separator" && accepts(d, each)));
  if (wanted !== undefined) {
    const other = text.includes(wanted) ? undefined : usualSeparators.find((each) => text.includes(each));
    return other && `the data seems to use the separator ${quote(other)}, not ${quote(wanted)}`;
  }
  // A comma between digits is more often part of a number.
  const within = badText?.replace(/^([-+]?\d+),(\d+)$/, "$1$2");
  const other = usualSeparators.find((each) => within?.includes(each));
  return other && `the data seems to use ${quote(other)} as a separator, and the schema does not`;
};

const otherByteOrder: Finder = ({ badNumber, charset }) => {
  if (!badNumber || charset) return undefined;
  const { value } = badNumber;
  for (const size of [2, 4]) {
    if (!Number.isInteger(value) || value >= 256 ** size || value < -(256 ** size) / 2) continue;
    let swapped = 0;
    for (let i = 0; i < size; i++) swapped = swapped * 256 + ((value >>> (i * 8)) & 0xff);
    if (swapped !== value && badNumber.fits(swapped))
      return `the data may have the other byte order, in which ${value} is ${swapped}; see dfdl:byteOrder`;
  }
  return undefined;
};

/** Programs that write fixed-length records often leave spaces or zero bytes in a number that has no value. */
const blankField: Finder = ({ badText, badBytes }) => {
  const isBlankText = badText !== undefined && /^( +|\0+)$/.test(badText);
  const isBlankBinary = badBytes?.length && [0x40, 0x20].some((space) => badBytes.every((byte) => byte === space));
  if (!isBlankText && !isBlankBinary) return undefined;
  return 'the field is blank; to read it as nil, see nilKind="literalCharacter", or dfdl copybook --nil';
};

/** Those that explain the whole of the data come first. */
const finders = [
  signature,
  otherEncoding,
  trailingBlankLines,
  lineEnds,
  otherSeparator,
  missingFinalNewline,
  extraFinalNewline,
  otherByteOrder,
  descriptorWord,
  blankField,
];

export function likelyCause(evidence: Evidence): string | undefined {
  return finders.map((find) => find(evidence)).find(Boolean);
}
