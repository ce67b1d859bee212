// What both a parser and an unparser may touch.
import type { Charset } from "../../encodings/index.js";
import type { NumberConverter } from "../../values/numbers/index.js";
import type { ExpressionFunction, factories, PlugIns as RealPlugIns } from "../factories.js";
import type * as functions from "../functions/index.js";
import type { Memo as RealMemo } from "../memo.js";
import type { Coding as RealCoding } from "../text/coding.js";
import type { NilLiteral as RealNilLiteral } from "../text/nil-literal.js";
import type { Scope as RealScope } from "../text/scope.js";
import type { Members } from "./members.js";

/** `fn`. lib/expressions names each of them by its key. */
export type Functions = Members<typeof functions, keyof typeof functions>;

/** lib/regions names each of them by its key. */
export type Factories = Members<typeof factories, keyof typeof factories>;

export type PlugIns = Members<RealPlugIns, "functions" | "layers">;

export type PlugInFunction = Members<ExpressionFunction, "evaluate">;

export type Memo = Members<RealMemo<unknown>, "get">;

export type Scope = Members<RealScope, "atBoundary" | "peek" | "scanner" | "take" | "with">;

export type Coding = Members<RealCoding, "characterBits", { charset: Members<Charset, "table"> }>;

/** Those that are not of numbers ignore the last argument of `parse`. */
export type Converter = Members<NumberConverter<unknown>, "parse" | "unparse">;

export type PackedNumber = Members<
  ReturnType<typeof factories.packedNumber>,
  "parse" | "parseAt" | "unitsAt" | "unparse"
>;

export type NilLiteral = Members<RealNilLiteral, "matches" | "repeated">;
