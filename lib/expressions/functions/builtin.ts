// The shape of a row in the tables of functions.
import { SchemaFault } from "../../diagnostics/faults.js";
import { isCalendarType, type PrimitiveType } from "../../values/types.js";
import { castToValue, typeName } from "../casts.js";
import type { Helper, TypedNode } from "../model.js";
import { call, type Result } from "../nodes.js";
import { asInteger, numeric } from "../operators.js";
import { warn, type Scope, type Selection } from "../scope.js";
import type { Syntax } from "../syntax.js";

export interface Builtin {
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  value(call: Call): TypedNode;
  /** For a function that passes elements through. */
  selection?(call: Call): Selection | undefined;
}

/** By local name. */
export type FunctionTable = Readonly<Record<string, Builtin>>;

/** One use of a function. Its row decides how each argument is read. */
export class Call {
  constructor(
    readonly name: string,
    readonly args: readonly Syntax[],
    readonly scope: Scope,
  ) {}

  value(index: number): TypedNode {
    return this.scope.value(this.args[index]);
  }

  values(): TypedNode[] {
    return this.args.map((arg) => this.scope.value(arg));
  }

  /** For a check of constant arguments. As in Daffodil, it is an error only if the call is evaluated. */
  warnIfFailing(check: TypedNode): TypedNode {
    if (check.fault !== undefined)
      warn("failingExpression", `${this.name} fails if it is evaluated: ${check.fault}`, this.scope);
    return check;
  }

  number(index: number): TypedNode {
    return numeric(this.value(index), this.name);
  }

  integer(index: number): TypedNode {
    return asInteger(this.value(index), this.name, this.scope);
  }

  /** As in Daffodil, an argument is cast to the type of its parameter, but a calendar never loses a part. */
  as(index: number, type: PrimitiveType): TypedNode {
    const value = this.value(index);
    if (isCalendarType(type) && isCalendarType(value.type) && value.type !== type) {
      const problem = `needs xs:${type}, not ${typeName(value)}`;
      if (value.type === "date" && type === "dateTime") this.warn(problem);
      else this.refuse(problem);
    }
    return castToValue(value, type);
  }

  elements(index: number): Selection {
    return this.scope.selection(this.args[index]) ?? this.refuse("needs a path to an element, not a value");
  }

  /** For what the specification refuses and Daffodil runs. */
  warn(reason: string): void {
    warn("invalidFunctionCall", `${this.name} ${reason}`, this.scope);
  }

  refuse(reason: string): never {
    throw new SchemaFault(`${this.name} ${reason}`);
  }
}

export function builtin(arity: number | readonly [number, number], value: Builtin["value"]): Builtin {
  return { arity: typeof arity === "number" ? [arity, arity] : arity, value };
}

/** A function that is just a runtime helper. Its last `optional` parameters may be left out. */
export function helper(name: Helper, parameters: readonly PrimitiveType[], result: Result, optional = 0): Builtin {
  return builtin([parameters.length - optional, parameters.length], (use) =>
    call(
      name,
      use.args.map((_, i) => use.as(i, parameters[i])),
      result,
    ),
  );
}
