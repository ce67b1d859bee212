import { SchemaDefinitionError, type SourceLocation } from "../diagnostics/errors.js";
import type { TargetType } from "../expressions/model.js";
import type { Properties, Property } from "../schema/components.js";
import { isExpression } from "../schema/forms.js";
import type { Tunables } from "../schema/tunables.js";
import type { Value } from "../values/types.js";
import { failingAt, patternFault } from "./constant-patterns.js";
import { refuse, type Context } from "./context.js";
import type { Direction } from "./grammar.js";
import type { Checked, Computed, Factory, FactoryCall } from "./factory-calls.js";

/** Properties that older schemas lack: the value to assume, and the tunable that forbids assuming it. */
const assumed = {
  bitOrder: ["mostSignificantBitFirst", "requireBitOrderProperty"],
  encodingErrorPolicy: ["replace", "requireEncodingErrorPolicyProperty"],
  floating: ["no", "requireFloatingProperty"],
  textBidi: ["no", "requireTextBidiProperty"],
  textStandardBase: ["10", "requireTextStandardBaseProperty"],
} as const satisfies Record<string, readonly [string, keyof Tunables]>;

/** The properties of one component, read as the builders of regions need them. */
export class PropertyReader {
  constructor(
    readonly context: Context,
    private readonly properties: Properties,
    readonly location: SourceLocation,
    /** The component, for messages. */
    readonly subject: string,
  ) {}

  find(name: string): Property | undefined {
    return this.properties.get(name);
  }

  /** §10: a property that is needed has no default. */
  property(name: string): Property {
    return this.find(name) ?? this.refuse(this.properties.whyMissing(name));
  }

  /** The loader has checked the value against the table of properties. */
  get<Text extends string = string>(name: string): Text {
    return this.property(name).value as Text;
  }

  optional(name: string): string | undefined {
    return this.find(name)?.value;
  }

  /** The value of a property that may not apply, and so may be invalid (§8.2.2). */
  peek(name: string): string | undefined {
    try {
      return this.optional(name);
    } catch (error) {
      if (error instanceof SchemaDefinitionError) return undefined;
      throw error;
    }
  }

  assumed(name: keyof typeof assumed): string {
    const [value, tunable] = assumed[name];
    return this.context.schema.tunables[tunable] ? this.get(name) : (this.optional(name) ?? value);
  }

  yes(name: string): boolean {
    return this.get(name) === "yes";
  }

  number(name: string): number {
    return Number(this.get(name));
  }

  /** The value of a property that may be an expression, as the setting of a factory call. */
  computed(name: string, direction: Direction | "both" = "both"): string | Computed {
    const property = this.property(name);
    if (!isExpression(property)) return property.value.replace(/^\{\{/, "{");
    return this.context.setting(this.context.expression(property, "string", direction));
  }

  /** The value of an expression that needs no data, whatever the variables are. */
  constantResult(name: string, target: TargetType): Value | undefined {
    const property = this.property(name);
    return isExpression(property) ? this.context.expression(property, target, "both").constant : undefined;
  }

  /** Those of these properties that are defined. The factory knows which it needs. */
  settings<Name extends string>(
    constant: readonly Name[],
    computed: readonly Name[] = [],
  ): { [Key in NoInfer<Name>]?: unknown } {
    return Object.fromEntries([
      ...constant.map((name) => [name, this.optional(name)]),
      ...computed.map((name) => [name, this.find(name) && this.computed(name)]),
    ]);
  }

  factoryCall<F extends Factory, Given>(factory: F, settings: Checked<F, Given>): FactoryCall<F> {
    const call = this.context.factoryCall<F, Given>(factory, settings, this.location);
    const fault = call.isConstant ? undefined : patternFault(call);
    if (!fault) return call;
    const { location } = this.find(fault.property) ?? this;
    const message = `${this.subject}: ${fault.problem}; this is an error wherever the element occurs`;
    this.context.schema.warn("invalidPattern", message, location);
    return failingAt(call, location);
  }

  /** For a value that the specification refuses and Daffodil runs. It is told once, where the property is written. */
  warn(name: string, message: string): void {
    const { location, explicit } = this.property(name);
    // A default cannot suit every component.
    this.context.schema.warn("invalidPropertyValue", message, location, { isMinor: !explicit });
  }

  refuse(detail: string): never {
    refuse(this.location, `${this.subject}: ${detail}`);
  }
}
