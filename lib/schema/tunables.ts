import { quote, SchemaDefinitionError } from "../diagnostics/errors.js";

/** Daffodil's tunables that change what a schema means or accepts. Those that tune its own machinery are ignored. */
export interface Tunables {
  readonly allowExpressionResultCoercion: boolean;
  readonly allowSignedIntegerLength1Bit: boolean;
  readonly defaultEmptyElementParsePolicy: "treatAsEmpty" | "treatAsAbsent";
  readonly escalateWarningsToErrors: boolean;
  readonly invalidRestrictionPolicy: "error" | "ignore" | "validate";
  readonly maxBinaryDecimalVirtualPoint: number;
  readonly maxHexBinaryLengthInBytes: number;
  readonly maxLookaheadFunctionBits: number;
  readonly maxOccursBounds: number;
  readonly maxSkipLengthInBytes: number;
  readonly maxValidYear: number;
  readonly minBinaryDecimalVirtualPoint: number;
  readonly minValidYear: number;
  readonly parseUnparsePolicy: "fromRoot" | "both" | "parseOnly" | "unparseOnly";
  readonly requireBitOrderProperty: boolean;
  readonly requireEmptyElementParsePolicyProperty: boolean;
  readonly requireEncodingErrorPolicyProperty: boolean;
  readonly requireFloatingProperty: boolean;
  readonly requireTextBidiProperty: boolean;
  readonly requireTextStandardBaseProperty: boolean;
  /** Names of warnings, or "all". */
  readonly suppressSchemaDefinitionWarnings: readonly string[];
  readonly unqualifiedPathStepPolicy: "noNamespace" | "defaultNamespace" | "preferDefaultNamespace";
}

export const defaultTunables: Tunables = {
  allowExpressionResultCoercion: true,
  allowSignedIntegerLength1Bit: true,
  defaultEmptyElementParsePolicy: "treatAsEmpty",
  escalateWarningsToErrors: false,
  invalidRestrictionPolicy: "error",
  maxBinaryDecimalVirtualPoint: 200,
  maxHexBinaryLengthInBytes: 1073741823,
  maxLookaheadFunctionBits: 512,
  maxOccursBounds: 2147483647,
  maxSkipLengthInBytes: 1024,
  maxValidYear: 9999,
  minBinaryDecimalVirtualPoint: -200,
  minValidYear: 0,
  parseUnparsePolicy: "fromRoot",
  requireBitOrderProperty: false,
  requireEmptyElementParsePolicyProperty: false,
  requireEncodingErrorPolicyProperty: false,
  requireFloatingProperty: false,
  requireTextBidiProperty: false,
  requireTextStandardBaseProperty: false,
  suppressSchemaDefinitionWarnings: ["emptyElementParsePolicyError"],
  unqualifiedPathStepPolicy: "noNamespace",
};

const enumerated: Partial<Record<keyof Tunables, readonly string[]>> = {
  defaultEmptyElementParsePolicy: ["treatAsEmpty", "treatAsAbsent"],
  invalidRestrictionPolicy: ["error", "ignore", "validate"],
  parseUnparsePolicy: ["fromRoot", "both", "parseOnly", "unparseOnly"],
  unqualifiedPathStepPolicy: ["noNamespace", "defaultNamespace", "preferDefaultNamespace"],
};

function readTunable(name: keyof Tunables, text: string): Tunables[keyof Tunables] {
  const refuse = (expected: string): never => {
    throw new SchemaDefinitionError(`the tunable ${name} must be ${expected}, not ${quote(text)}`);
  };
  switch (typeof defaultTunables[name]) {
    case "boolean":
      return /^(true|false|1|0)$/i.test(text) ? /^(true|1)$/i.test(text) : refuse("true or false");
    case "number":
      return /^[+-]?\d+$/.test(text) ? Number(text) : refuse("an integer");
    case "string": {
      const values = enumerated[name];
      const value = values && text === "treatAsMissing" ? "treatAsAbsent" : text;
      return !values || values.includes(value)
        ? (value as Tunables[keyof Tunables])
        : refuse(`one of ${values.join(", ")}`);
    }
    default:
      return text.split(/\s+/).filter((word) => word !== "");
  }
}

/** The defaults, overridden by settings in their text form. Unknown names are ignored. */
export function resolveTunables(settings: Readonly<Record<string, string | number | boolean>> = {}): Tunables {
  const known = Object.keys(settings).filter((name): name is keyof Tunables => Object.hasOwn(defaultTunables, name));
  const overrides = known.map((name) => [name, readTunable(name, String(settings[name]).trim())]);
  return { ...defaultTunables, ...Object.fromEntries(overrides) };
}
