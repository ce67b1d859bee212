// What only the generated code of versions 1 and 2 touches. They may touch much of ../contract/ too.
import type { Members } from "../contract/members.js";
import type { ParseState as RealParseState } from "../parse/state.js";
import type { Delimiters as RealDelimiters } from "../text/delimiters.js";
import type { Scope as RealScope } from "../text/scope.js";
import type { Variables as RealVariables } from "../variables.js";
import type { AddedToParser, Failures, Queue, WithQueue } from "./version-2.js";

export type ParseState = Members<
  RealParseState & AddedToParser,
  "readers" | "setBitOrder",
  { failures: Members<Failures, "exhausted" | "refusedValue" | "stalledAt"> }
>;

export type Variables = Members<RealVariables, "set">;

export type Scope = Members<RealScope, "all">;

export type Delimiters = Members<RealDelimiters, "kind">;

export type UnparseState = Members<WithQueue, "queue">;

export type InfosetQueue = Members<Queue, keyof Queue>;
