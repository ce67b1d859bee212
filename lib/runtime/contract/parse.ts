// What a generated parser may touch.
import type { Limits } from "../../diagnostics/limits.js";
import type * as bits from "../parse/bits.js";
import type { DirectColumn, DirectColumns } from "../parse/columns.js";
import type { DirectListeners } from "../parse/direct.js";
import type { EventBuffer as RealEventBuffer } from "../parse/events.js";
import type { LastFailure } from "../parse/last-failure.js";
import type { LayerReader as RealLayerReader } from "../parse/layer-reader.js";
import type { Initiators as RealInitiators } from "../parse/initiators.js";
import type { LikeBranches as RealLikeBranches } from "../parse/like-branches.js";
import type { Marks as RealMarks } from "../parse/marks.js";
import type { Boundaries, Progress } from "../parse/ranges/boundaries.js";
import type { Reader as RealReader } from "../parse/reader.js";
import type { Recovery } from "../parse/recovery.js";
import type { Restart } from "../parse/restart.js";
import type { Spans } from "../parse/spans.js";
import type { ParseState as RealParseState } from "../parse/state.js";
import type * as retained from "../retained.js";
import type { Pattern as RealPattern } from "../text/pattern.js";
import type { ScanProgress } from "../text/scan-progress.js";
import type { Scanner as RealScanner } from "../text/scanner.js";
import type { ShortStrings as RealShortStrings } from "../text/short-strings.js";
import type { Text as RealText } from "../text/text.js";
import type { Variables as RealVariables } from "../variables.js";
import type { Coding } from "./common.js";
import type { Members } from "./members.js";

/** `p` */
export type ParseState = Members<
  RealParseState,
  | "atEnd"
  | "back"
  | "blobUri"
  | "boundOccurrences"
  | "branchFailed"
  | "catchAll"
  | "closeLayer"
  | "copyBlob"
  | "cut"
  | "data"
  | "events"
  | "fail"
  | "failAlike"
  | "failChoice"
  | "fatal"
  | "fault"
  | "goDirect"
  | "idle"
  | "index"
  | "lacks"
  | "littleEndianMark"
  | "marks"
  | "maxValueBits"
  | "openLayer"
  | "recoverable"
  | "setVariable"
  | "refuse"
  | "replaced"
  | "takeByteOrderMark"
  | "textAfterBlock"
  | "trace"
  | "validate"
  | "validateCount"
  | "variables",
  {
    boundaries: Members<Boundaries, "enter" | "next" | "reach", { progress: Members<Progress, keyof Progress> }>;
    columns: Members<DirectColumns, keyof DirectColumns>;
    lastFailure: Members<LastFailure, "isAt" | "isOfValue">;
    limits: Members<Limits, "numberDigits">;
    listeners: Members<DirectListeners, "element" | "elements" | "emitter" | "threw">;
    recovery: Members<Recovery, "accept" | "ends" | "hold" | "reject" | "scan">;
    restart: Members<Restart, "begin" | "isDone">;
    spans: Members<Spans, "content" | "framing" | "mark">;
  }
>;

export type Reader = Members<
  RealReader,
  | "bytes"
  | "characters"
  | "end"
  | "hasReplaced"
  | "limit"
  | "lsb"
  | "mayGrow"
  | "pos"
  | "position"
  | "rest"
  | "seek"
  | "setLimit"
  | "skipRest"
  | "skipTo"
  | "view",
  { progress: Members<ScanProgress, "cutCount" | "shortBlockBits"> }
>;

/** One of `p.columns.byId`. */
export type Column = Members<
  DirectColumn,
  Exclude<keyof DirectColumn, "view">,
  { view: Members<DataView, "setInt16" | "setInt32"> }
>;

export type LayerReader = Members<RealLayerReader, "close">;

/** The reader's `view`. */
export type View = Members<DataView, keyof DataView & `get${string}`>;

export type EventBuffer = Members<RealEventBuffer, "base" | "directAt" | "n" | "pauseAt" | "slots" | "sort">;

export type Marks = Members<
  RealMarks,
  | "backtracks"
  | "certain"
  | "discriminate"
  | "fence"
  | "hold"
  | "isResolved"
  | "isUncertain"
  | "last"
  | "letGo"
  | "open"
  | "resolve"
  | "retract"
  | "top"
>;

export type Initiators = Members<RealInitiators, "after">;

export type LikeBranches = Members<RealLikeBranches, "after">;

export type Variables = Members<
  RealVariables,
  "constant" | "newInstance" | "read" | "replace" | "restart" | "start" | "states" | "values"
>;

export type BitReads = Members<
  typeof bits,
  | "big"
  | "bigEndianBytes"
  | "double64"
  | "float"
  | "hexBinary"
  | "passingHexBinary"
  | "signed"
  | "signed64"
  | "unsigned"
  | "unsigned64"
>;

export type Retained = Members<
  typeof retained,
  "absent" | "atMostOne" | "item" | "Measure" | "only" | "unfinished" | "valueless"
>;

export type Measure = Members<retained.Measure, "contentLength" | "valueLength">;

export type Text = Members<RealText, "at" | "digits" | "read" | "withZero", { coding: Coding }>;

export type Scanner = Members<RealScanner, "coding" | "read" | "scan">;

export type ShortStrings = Members<RealShortStrings, "at">;

export type Pattern = Members<RealPattern, "match">;
