// What the builders of regions share: the place in the schema's tree, and the making of expressions and factory calls.
import { SchemaDefinitionError, type SourceLocation, type Warning } from "../diagnostics/errors.js";
import type { BitOrder } from "../encodings/index.js";
import { compileExpression, literalOrExpression } from "../expressions/index.js";
import type { Expression, PlugInSignature, StaticContext, TargetType } from "../expressions/model.js";
import type { ElementRow } from "../runtime/elements.js";
import { factories, type PlugIns } from "../runtime/factories.js";
import type { ComplexType, Schema, SchemaText, Variable } from "../schema/components.js";
import { placed } from "../schema/problems.js";
import type { Assumptions } from "./assumptions.js";
import { isObservable } from "./effects.js";
import type { ComplexContent, Direction, Grammar } from "./grammar.js";
import { Computed, FactoryCall, type Checked, type Factory, type Product, type Settings } from "./factory-calls.js";
import { Retention, type PathNode } from "./retention.js";

export interface RegionOptions {
  readonly plugIns: PlugIns;
  readonly functions: readonly PlugInSignature[];
  /** The most terms that the schema may expand to. A type that is shared counts once. */
  readonly maxTerms: number;
  readonly assumptions: Assumptions;
  warn(warning: Warning): void;
}

export function refuse(location: SourceLocation, detail: string): never {
  throw new SchemaDefinitionError(detail, { location });
}

export class Context {
  /** From the root to the element being built, or to the one that encloses the group being built. */
  readonly ancestors: PathNode[] = [];
  /** The index in `ancestors` of the outermost element that the paths seen so far depend on. */
  reach = Infinity;
  hidden = false;
  /** The innermost term being built. */
  component:
    { readonly properties: { find(name: string): SchemaText | undefined }; readonly isGroup: boolean } | undefined =
    undefined;
  terms = 0;
  /** The terms, and the groups around them, that had an error. */
  refusals = 0;
  policy: Grammar["policy"] = "both";
  markedEncoding: Grammar["markedEncoding"] = undefined;
  /** Whether an initiator stands for the byte order mark, which is then left in the data for it. */
  modelsMark = false;
  isObservable = false;
  readonly retention = { parse: new Retention(), unparse: new Retention() };
  readonly unparseErrors: SchemaDefinitionError[] = [];
  readonly mutableVariables = new Set<Variable>();
  readonly assumed = new Map<Variable, string>();
  readonly bitOrders = new Set<BitOrder>();
  readonly encodings = new Set<string>();
  readonly contents: (readonly ElementRow[])[] = [];
  readonly closedContents = { visible: new Map<ComplexType, ComplexContent>(), hidden: new Map() };
  /** Expressions that only name a variable mean the same everywhere, and a format may give one to every term. */
  private readonly variableReferences = new Map<SchemaText, Expression>();
  /** The factory calls that do not depend on their place, by their settings. */
  private readonly factoryCalls = new Map<string, FactoryCall>();
  /** A number for each of both. */
  private readonly keys = new Map<FactoryCall | Expression, number>();

  constructor(
    readonly schema: Schema,
    readonly options: RegionOptions,
  ) {}

  expression(text: SchemaText, target: TargetType, direction: Direction | "both"): Expression {
    const known = this.variableReferences.get(text);
    if (known?.target === target) return this.used(known, direction);
    const expression = compileExpression(text, target, this.staticContext());
    if (/^\{\s*\$[^\s}()]+\s*\}$/.test(text.value) && expression.paths.length === 0) {
      this.variableReferences.set(text, expression);
      this.keys.set(expression, this.keys.size);
    }
    return this.used(expression, direction);
  }

  literalOrExpression(text: SchemaText, target: TargetType, direction: Direction | "both"): Expression {
    return this.used(literalOrExpression(text, target, this.staticContext()), direction);
  }

  /** A constant factory call is tried at once, so that a bad setting is found without data. */
  factoryCall<F extends Factory, Given>(
    factory: F,
    settings: Checked<F, Given>,
    location: SourceLocation,
  ): FactoryCall<F> {
    const key = this.keyOf(factory, settings);
    const known = key === undefined ? undefined : this.factoryCalls.get(key);
    if (known) return known as FactoryCall<F>;
    const factoryCall = new FactoryCall(factory, settings, location);
    if (factoryCall.isConstant) {
      const entries = Object.entries(settings).map(([name, value]) => [
        name,
        value instanceof FactoryCall ? value.product : value,
      ]);
      const make = factories[factory] as (settings: unknown, plugIns: PlugIns) => Product<F>;
      factoryCall.product = placed(location, this.subject(), () =>
        make(Object.fromEntries(entries), this.options.plugIns),
      );
    }
    if (key !== undefined) {
      this.factoryCalls.set(key, factoryCall);
      this.keys.set(factoryCall, this.keys.size);
    }
    return factoryCall;
  }

  private keyOf(factory: Factory, settings: Settings): string | undefined {
    let key: string = factory;
    for (const name in settings) {
      const value = settings[name];
      if (value === undefined) continue;
      const call = value instanceof FactoryCall ? value : undefined;
      const part = value instanceof Computed ? value.expression : call;
      if (part && !this.keys.has(part)) return undefined;
      key += ` ${name}=${part ? `#${this.keys.get(part)}` : JSON.stringify(value)}`;
    }
    return key;
  }

  /** A setting of a factory call: the text of a constant, or else the expression. */
  setting(expression: Expression): string | Computed {
    const { tree, constant } = expression;
    if (constant !== undefined) return String(constant);
    const value = tree.kind === "variable" ? this.options.assumptions.get(tree.variable) : undefined;
    if (tree.kind === "variable" && value !== undefined) this.assumed.set(tree.variable, value);
    return value ?? new Computed(expression);
  }

  /** Builds what only the unparser needs. A fault in it does not keep the schema from parsing. */
  forUnparse<Result>(build: () => Result): Result | undefined {
    if (this.policy === "parseOnly") return undefined;
    try {
      return build();
    } catch (error) {
      if (!(error instanceof SchemaDefinitionError)) throw error;
      this.unparseErrors.push(error);
      return undefined;
    }
  }

  /** The component being built, for messages. */
  subject(): string {
    return `element ${this.ancestors.at(-1)?.name ?? ""}`.trim();
  }

  private staticContext(): StaticContext {
    const { variables, tunables } = this.schema;
    const { functions, warn } = this.options;
    const { component } = this;
    // §11: a model group has no byteOrder, even where the format gives one.
    const property = (name: string): SchemaText | undefined =>
      component?.isGroup && name === "byteOrder" ? undefined : component?.properties.find(name);
    return { ancestors: [...this.ancestors], variables, tunables, functions, property, warn };
  }

  private used(expression: Expression, direction: Direction | "both"): Expression {
    this.isObservable ||= isObservable(expression);
    for (const { up, steps } of expression.paths) {
      // A question about an ancestor itself, rather than its children, depends on that ancestor's declaration.
      this.reach = Math.min(this.reach, this.ancestors.length - 1 - up - (steps.length === 0 ? 1 : 0));
    }
    for (const each of ["parse", "unparse"] as const) {
      const opposite = each === "parse" ? "unparseOnly" : "parseOnly";
      if ((direction !== each && direction !== "both") || this.policy === opposite) continue;
      this.retention[each].add(expression, this.ancestors);
      const barred = expression.variables.find((variable) => variable.direction === opposite);
      if (barred)
        refuse(expression.location, `the variable ${barred.name} is ${opposite}, and cannot be read to ${each}`);
    }
    return expression;
  }
}
