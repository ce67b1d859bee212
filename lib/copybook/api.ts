// The public types of `copybookToSchema`.
import type { Warning } from "../diagnostics/errors.js";

/** A path, a file URL, or the text itself. `file` names the text in messages, and COPY looks beside it. */
export type CopybookSource = string | URL | { readonly text: string; readonly file?: string };

/** Says which of the layouts that share an area is meant. Without `field`, it is always this one. */
export interface RedefinesRule {
  /** An item that redefines or is redefined, or one of several 01 levels. `GROUP.ITEM` tells two of a name apart. */
  readonly layout: string;
  readonly field?: string;
  /** The values of `field` that choose the layout. `"*"` stands for all that no rule lists. */
  readonly values?: readonly string[];
}

export interface CopybookOptions {
  /** Of the data. The default is IBM037. */
  readonly encoding?: string;
  readonly recordFormat?: "fixed" | "variable" | "blocked" | "lines";
  /** The bytes in a fixed-length record, if they are more than its layout takes. */
  readonly recordLength?: number;
  /** The one 01 level to use, of several. */
  readonly record?: string;
  /** What comes before the records: a number of bytes, or the name of an 01 level. */
  readonly header?: number | string;
  /** What comes after them, likewise. */
  readonly trailer?: number | string;
  readonly redefines?: readonly RedefinesRule[];
  /** Whether OCCURS DEPENDING ON takes the room of its maximum. By default it does so in fixed-length records. */
  readonly occurs?: "padded" | "variable";
  /** A variable record or a line may end before its last text fields do. */
  readonly shortRecords?: boolean;
  readonly descriptorByteOrder?: "big" | "little";
  /** Which two of a descriptor word's four bytes are the length. The default is first if big-endian, else last. */
  readonly descriptorLengthBytes?: "first" | "last";
  readonly descriptorExcludesItself?: boolean;
  /** The line end that is written. Any is read. */
  readonly newline?: "lf" | "crlf" | "nel";
  /** A zoned, edited or packed number that is full of one of these is nil. Nil is written as the first. */
  readonly nil?: readonly ("spaces" | "low-values" | "high-values")[];
  /** The bytes of a field that holds no number go to an element `NAME-INVALID`, and are no error. */
  readonly keepInvalid?: boolean;
  /** Unsigned numbers in characters have no leading zeros, and are filled up on the right with these. */
  readonly leftJustified?: "spaces" | "low-values";
  /** Of COMP-1 and COMP-2. The default is ibm with an EBCDIC encoding, else ieee. */
  readonly floatFormat?: "ibm" | "ieee";
  /** Of binary numbers. */
  readonly byteOrder?: "big" | "little";
  /** Of COMP-5, floats, pointers and indexes, if it is not `byteOrder`. */
  readonly nativeByteOrder?: "big" | "little";
  /** How a digit carries a sign where the encoding is not EBCDIC: ebcdic has `}` to `R` for minus, ascii `p` to `y`. */
  readonly zonedSign?: "ebcdic" | "ascii";
  /** DECIMAL-POINT IS COMMA. */
  readonly decimalComma?: boolean;
  /** Whose layout to follow where they differ: in the sizes of pointers and of COMP-5, and in a table's slack bytes. */
  readonly compiler?: "ibm" | "gnucobol";
  /** The default is 4, or 8 for GnuCOBOL. */
  readonly pointerSize?: 4 | 8;
  /** Of the copybook's lines. By default it is found out. */
  readonly sourceFormat?: "fixed" | "free";
  /** Folders in which COPY looks, after that of the copybook. */
  readonly includePaths?: readonly string[];
}

/** A group or an elementary item, and where it lies when every table is full. */
export interface CopybookField {
  readonly level: number;
  readonly name: string;
  /** How many groups it is in. */
  readonly depth: number;
  /** In bytes from the start of the record, counting from 0. In a table, that of the first occurrence. */
  readonly offset: number;
  /** In bytes, of one occurrence. */
  readonly size: number;
  /** The most occurrences of a table. */
  readonly occurs?: number;
  /** As the copybook has them. */
  readonly clauses: string;
}

export interface CopybookSchema {
  /** The text of the DFDL schema. */
  readonly schema: string;
  readonly fields: readonly CopybookField[];
  /** The bytes in the longest record that the layout describes, without a descriptor word or a line end. */
  readonly recordLength: number;
  readonly warnings: readonly Warning[];
}
