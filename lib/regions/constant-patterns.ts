// A factory call that has a computed setting is not tried in advance. Its pattern, which is constant, can be.
import type { SourceLocation } from "../diagnostics/errors.js";
import { SchemaFault } from "../diagnostics/faults.js";
import type { FactorySettings } from "../runtime/factories.js";
import { calendarPattern } from "../values/calendars/pattern.js";
import { patternOf } from "../values/numbers/standard.js";
import { dataPattern } from "../values/patterns/index.js";
import { Computed, FactoryCall, type Factory, type Settings } from "./factory-calls.js";

interface PatternCheck<F extends Factory> {
  readonly property: string;
  /** Throws a SchemaFault. */
  check(settings: FactorySettings[F]): unknown;
}

const checks: { readonly [F in Factory]?: PatternCheck<F> } = {
  standardNumber: {
    property: "textNumberPattern",
    check: (settings) => settings.textStandardBase === "10" && patternOf(settings),
  },
  zonedNumber: { property: "textNumberPattern", check: patternOf },
  textCalendar: {
    property: "calendarPattern",
    check: ({ type, calendarPatternKind, calendarPattern: source = "" }) =>
      calendarPatternKind === "explicit" && calendarPattern(type, source),
  },
  pattern: { property: "lengthPattern", check: ({ source }) => dataPattern(source) },
};

/** The property that will make the call fail whatever is computed, and why. */
export function patternFault({ factory, settings }: FactoryCall): { property: string; problem: string } | undefined {
  const row = checks[factory] as { property: string; check(settings: Settings): unknown } | undefined;
  try {
    row?.check(settings);
    return undefined;
  } catch (error) {
    if (!(error instanceof SchemaFault)) throw error;
    return { property: row!.property, problem: error.message };
  }
}

/** A call fails at the place of its expressions. This gives one that fails at another. */
export function failingAt<F extends Factory>(call: FactoryCall<F>, location: SourceLocation): FactoryCall<F> {
  const moved = (setting: unknown): unknown => {
    if (setting instanceof Computed) return new Computed({ ...setting.expression, location });
    return setting instanceof FactoryCall && !setting.isConstant ? failingAt(setting, location) : setting;
  };
  const settings = Object.entries(call.settings).map(([name, setting]) => [name, moved(setting)]);
  return new FactoryCall(call.factory, Object.fromEntries(settings), location);
}
