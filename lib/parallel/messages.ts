// What passes between the main thread and its workers.
import type { CompileOptions } from "../compiler/compile.js";
import type { TableBatch } from "../infoset/tables/table-form.js";
import type { Boundary } from "../runtime/parse/ranges/boundaries.js";
import type { SchemaSource } from "../schema/index.js";
import type { ParserOptions } from "../streams/parse/options.js";
import type { ListenerOptions, Reports } from "../streams/reports.js";
import type { Range } from "../streams/split/range.js";

/** The options of `compile` that hold no function, and so can go to another thread. */
export type PlainCompileOptions = Omit<CompileOptions, "layers" | "functions" | "encodings" | "resolve">;

type OfOneParser = "signal" | "positions" | "range" | "bitLength" | "highWaterMark";

export interface PlainParserOptions extends Omit<ParserOptions, keyof ListenerOptions | OfOneParser> {
  readonly blobs?: { readonly directory: string };
}

/** What a worker needs to make its format. */
export interface SchemaSetUp {
  readonly schema: Exclude<SchemaSource, URL>;
  readonly compile: PlainCompileOptions;
  readonly plugins: readonly string[] | undefined;
}

/** What it needs to make its parsers. */
export interface ParserSetUp {
  readonly parser: PlainParserOptions;
  /** If not, the data is only checked. */
  readonly givesOutput: boolean;
  readonly decompress: boolean;
}

/** A file, or a range of one. */
export interface Piece {
  readonly file: string;
  /** Of the file, where it is known. */
  readonly size: number | undefined;
  readonly range: Range | undefined;
  /** The number that a table's messages give its first row. */
  readonly firstRow: number;
}

interface Events extends Reports {
  trace: string;
}

export type Report = {
  [Event in keyof Events]: { readonly event: Event; readonly value: Events[Event] };
}[keyof Events];

/** Some of a piece's results. In `records`, null stands for `nilRecord`. */
export interface Parcel {
  /** Text. It lies in a slab, even if it is empty, and so do the bytes of any batches. */
  readonly bytes: Uint8Array;
  readonly records: readonly unknown[];
  readonly batches: readonly TableBatch[];
  readonly reports: readonly Report[];
  /** About what all of that takes in memory. */
  readonly size: number;
}

export type Request =
  | { readonly kind: "compile"; readonly setUp: SchemaSetUp }
  | { readonly kind: "prepare"; readonly setUp: ParserSetUp }
  | { readonly kind: "parse"; readonly id: number; readonly piece: Piece }
  /** "taken" makes room for one more parcel. */
  | { readonly kind: "taken" | "cancel"; readonly id: number };

export type Reply =
  | { readonly kind: "parcels"; readonly id: number; readonly parcels: readonly Parcel[] }
  | {
      readonly kind: "done";
      readonly id: number;
      readonly parcels: readonly Parcel[];
      readonly error: unknown;
      readonly reached: Boundary | undefined;
    };
