// A call of one of the runtime's factories, with its settings. Generated code makes the product once if all settings
// are constant, and otherwise once for each value of the computed ones.
import type { SourceLocation } from "../diagnostics/errors.js";
import type { Expression } from "../expressions/model.js";
import type { factories, FactorySettings } from "../runtime/factories.js";

export type Factory = keyof typeof factories;
export type Product<F extends Factory> = ReturnType<(typeof factories)[F]>;

/** A property whose value is an expression that needs data. */
export class Computed {
  constructor(readonly expression: Expression) {}
}

/** GFD.207 §11.1: the setting is whether the document's byte order mark was little-endian. */
export const fromByteOrderMark = Symbol("fromByteOrderMark");

/** Plain data, a `Computed`, another `FactoryCall`, or `fromByteOrderMark`. */
export type Settings = Readonly<Record<string, unknown>>;

type SettingName<F extends Factory> = FactorySettings[F] extends infer Each
  ? Each extends unknown
    ? keyof Each
    : never
  : never;

/** Settings whose every name the factory takes. */
export type Checked<F extends Factory, Given> = Given &
  Settings & { readonly [Name in Exclude<keyof Given, SettingName<F>>]: never };

export class FactoryCall<F extends Factory = Factory> {
  readonly isConstant: boolean;
  /** What it makes, once it has been checked. Undefined for one that is not constant. */
  product: Product<F> | undefined = undefined;

  constructor(
    readonly factory: F,
    readonly settings: Settings,
    readonly location: SourceLocation,
  ) {
    this.isConstant = Object.values(settings).every((setting) =>
      setting instanceof FactoryCall
        ? setting.isConstant
        : !(setting instanceof Computed) && setting !== fromByteOrderMark,
    );
  }
}

/** Unlike those that a `Context` gives, it is not tried in advance: a bad setting is a fault only where it is used. */
export function untried<F extends Factory, Given>(
  factory: F,
  settings: Checked<F, Given>,
  location: SourceLocation,
): FactoryCall<F> {
  return new FactoryCall(factory, settings, location);
}
