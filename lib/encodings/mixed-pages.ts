// The mixed EBCDIC code pages. Their tables are large: Node.js loads one when it is first named, and a bundle for a
// browser has only those that it imports from "dfdl-stream/encodings/".
import loadTable from "#mixed-tables";
import { SchemaFault } from "../diagnostics/faults.js";
import type { Charset } from "./charset.js";
import { ebcdicCharsetOf } from "./ebcdic.js";
import { MixedCharset, type DoubleByteCodes } from "./mixed.js";
import { ccsidOf, preferredName } from "./names.js";

export interface MixedTable {
  /** By CCSID, the characters from 0x40 up. */
  readonly singleByte: Readonly<Record<number, readonly string[]>>;
  /**
   * Each line is a code in hex, a space, and the characters of that code and of those after it. "a-d" stands for "abcd",
   * and "(ab)" for one code that means both.
   */
  readonly doubleByte: readonly string[];
  /** The double-byte codes whose character is written with another code. */
  readonly readOnly: readonly number[];
}

/** The table of each CCSID. */
export const mixedPages = new Map([
  [930, "ibm930"],
  [939, "ibm930"],
  [933, "ibm933"],
  [935, "ibm935"],
  [937, "ibm937"],
  [1364, "ibm1364"],
  [1388, "ibm1388"],
  [1390, "ibm1390"],
  [1399, "ibm1390"],
]);

const japaneseVariants = { "\u2015": 0x444a, "\u2225": 0x447c, "\uff0d": 0x4260, "\uff5e": 0x43a1, "\uffe4": 0x426a };
const koreanVariants = { "\xad": 0x4148, "\xb7": 0x4143, "\u2015": 0x4149, "\u223c": 0x42a1, "\u2299": 0x496f };

/** The characters that Java and Windows read some codes as. They are written as those codes too. */
const variants: Record<string, Record<string, number> | undefined> = {
  ibm930: japaneseVariants,
  ibm1390: japaneseVariants,
  ibm1364: { ...koreanVariants, "\uff5e": 0x4954 },
};

const imported = new Map<string, MixedTable>();

export function addMixedTable(name: string, table: MixedTable): void {
  imported.set(name, table);
}

const moduleOf = (table: string): string => `dfdl-stream/encodings/${table}`;

/** What a bundle must import to have this encoding, if anything. */
export function tableModuleOf(encoding: string): string | undefined {
  const table = mixedPages.get(ccsidOf(preferredName(encoding)) ?? NaN);
  return table && moduleOf(table);
}

function* textsOf(notation: string): Generator<string> {
  for (const [, sequence, first, last = first] of notation.matchAll(/\((.+?)\)|(.)(?:-(.))?/gsu)) {
    if (sequence !== undefined) yield sequence;
    else
      for (let point = first.codePointAt(0)!; point <= last.codePointAt(0)!; point++) yield String.fromCodePoint(point);
  }
}

function doubleByteCodes({ doubleByte, readOnly }: MixedTable, alsoWritten: Record<string, number>): DoubleByteCodes {
  const texts = new Map<number, string>();
  for (const line of doubleByte) {
    let code = parseInt(line, 16);
    for (const text of textsOf(line.slice(5))) texts.set(code++, text);
  }
  const codes = new Map(Object.entries(alsoWritten));
  const unwritten = new Set(readOnly);
  for (const [code, text] of texts) if (!unwritten.has(code)) codes.set(text, code);
  return { texts, codes };
}

export function mixedCharset(ccsid: number): Charset | undefined {
  const name = mixedPages.get(ccsid);
  if (name === undefined) return undefined;
  const table = imported.get(name) ?? (loadTable(name) as MixedTable | undefined);
  if (!table) throw new SchemaFault(`This bundle lacks the table of IBM${ccsid}: import "${moduleOf(name)}"`);
  const singleByte = ebcdicCharsetOf(ccsid, table.singleByte[ccsid]);
  return new MixedCharset(singleByte, doubleByteCodes(table, variants[name] ?? {}));
}
