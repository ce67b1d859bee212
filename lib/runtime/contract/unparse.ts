// What a generated unparser may touch.
import type { StandardNumber as RealStandardNumber } from "../../values/numbers/standard.js";
import type { Entry, InfosetQueue as RealInfosetQueue } from "../infoset-queue.js";
import type * as binary from "../unparse/binary.js";
import type { Blob as RealBlob } from "../unparse/blobs.js";
import type { Branches as RealBranches } from "../unparse/branches.js";
import type { Box as RealBox } from "../unparse/content.js";
import type { Escaper } from "../unparse/escaper.js";
import type * as support from "../unparse/index.js";
import type { Instance as RealInstance } from "../unparse/instances.js";
import type * as kept from "../unparse/kept.js";
import type { Output as RealOutput } from "../unparse/output.js";
import type { Separators as RealSeparators } from "../unparse/separators.js";
import type { Span as RealSpan } from "../unparse/span.js";
import type { UnparseState as RealUnparseState } from "../unparse/state.js";
import type { Suppression } from "../unparse/suppression.js";
import type { Tape as RealTape } from "../unparse/tape.js";
import type { TextWriter as RealTextWriter } from "../unparse/text-writer.js";
import type { WrittenLiteral as RealWrittenLiteral } from "../unparse/written-literal.js";
import type { Members } from "./members.js";

/** `u` */
export type UnparseState = Members<
  RealUnparseState,
  | "base"
  | "bigIntegerLeaf"
  | "blocker"
  | "booleanLeaf"
  | "calendarLeaf"
  | "checkFinished"
  | "closeLayer"
  | "constant"
  | "data"
  | "decimalLeaf"
  | "defaults"
  | "enter"
  | "epoch"
  | "epochs"
  | "floatLeaf"
  | "frame"
  | "hexLeaf"
  | "infoset"
  | "instances"
  | "integerLeaf"
  | "invalid"
  | "leaf"
  | "littleEndianMark"
  | "missing"
  | "noBranch"
  | "numeralLeaf"
  | "occursIndex"
  | "openBlob"
  | "openLayer"
  | "parseOnly"
  | "products"
  | "refuse"
  | "remember"
  | "site"
  | "stringLeaf"
  | "trace"
  | "unexpected"
  | "unlessBlocked"
  | "validating"
  | "writeByteOrderMark"
>;

export type InfosetQueue = Members<
  RealInfosetQueue,
  "isWhole" | "kind" | "line" | "name" | "namespace" | "seenLine" | "shift" | "value" | "wantsTurn",
  { head: Members<Entry, "inPlace" | "kind" | "line" | "name" | "namespace" | "value"> }
>;

export type Output = Members<
  RealOutput,
  "align" | "alignByte" | "bitOrder" | "bitOrderOfFill" | "delimiter" | "hasGaps" | "tape",
  { suppression: Members<Suppression, "close" | "serial" | "write" | "writeAfter"> }
>;

export type Tape = Members<RealTape, "byte" | "fill" | "int16" | "int32" | "lsb" | "pos">;

/** `rt.unparse` */
export type UnparseSupport = Members<
  typeof support,
  | "Box"
  | "Branches"
  | "copyBlob"
  | "faultOr"
  | "Frame"
  | "Instance"
  | "NumeralRule"
  | "prefixValue"
  | "selfCounting"
  | "Separators"
  | "Span"
  | "numberOf"
  | "writeComputedInteger"
  | "writeNumeral"
  | "writeWhenKnown",
  { binary: BinaryWrites; Escaper: Members<typeof Escaper, "of">; kept: Kept }
>;

export type BinaryWrites = Members<
  typeof binary,
  "bigInteger" | "checkedLength" | "converted" | "float" | "hexBinary" | "int64" | "integer" | "packed"
>;

export type Kept = Members<
  typeof kept,
  | "checkConstraints"
  | "child"
  | "count"
  | "exists"
  | "indexed"
  | "Item"
  | "length"
  | "nilled"
  | "noBytes"
  | "Slot"
  | "value"
>;

export type Item = Members<kept.Item, "children" | "give", { contentLength: Span; valueLength: Span }>;

export type Slot = Members<kept.Slot, "add" | "close">;

export type Span = Members<RealSpan, "close" | "fix" | "length" | "open">;

export type Box = Members<RealBox, "close" | "closeAtByte" | "limit" | "rest">;

export type Branches = Members<RealBranches, "find">;

export type Blob = Members<RealBlob, "size">;

export type Instance = Members<RealInstance, "initialize" | "read" | "set">;

export type Separators = Members<
  RealSeparators,
  | "absent"
  | "after"
  | "afterSuppressible"
  | "afterTrailing"
  | "before"
  | "beforeSuppressible"
  | "beforeTrailing"
  | "close"
  | "required"
>;

export type TextWriter = Members<RealTextWriter, "measure" | "write" | "writeRepeated" | "writeUnits">;

export type WrittenLiteral = Members<RealWrittenLiteral, "units">;

/** A converter of textStandardBase 10. */
export type StandardNumber = Members<RealStandardNumber, "unparseNumeral">;
