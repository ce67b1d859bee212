// A recipe says how to make one of the runtime's objects. Generated code makes it once if all settings are constant,
// and otherwise once for each value of the computed ones.
import type { SourceLocation } from "../diagnostics/errors.js";
import type { Expression } from "../expressions/model.js";
import type { factories } from "../runtime/factories.js";

export type Factory = keyof typeof factories;
export type Product<F extends Factory> = ReturnType<(typeof factories)[F]>;

/** A property whose value is an expression that needs data. */
export class Computed {
  constructor(readonly expression: Expression) {}
}

/** GFD.207 §11.1: the setting is whether the document's byte order mark was little-endian. */
export const fromByteOrderMark = Symbol("fromByteOrderMark");

/** Plain data, a `Computed`, another `Recipe`, or `fromByteOrderMark`. */
export type Settings = Readonly<Record<string, unknown>>;

export class Recipe<F extends Factory = Factory> {
  readonly isConstant: boolean;
  /** What it makes, once it has been checked. Undefined for one that is not constant. */
  product: Product<F> | undefined;

  constructor(
    readonly factory: F,
    readonly settings: Settings,
    readonly location: SourceLocation,
  ) {
    this.isConstant = Object.values(settings).every((setting) =>
      setting instanceof Recipe ? setting.isConstant : !(setting instanceof Computed) && setting !== fromByteOrderMark,
    );
  }
}
