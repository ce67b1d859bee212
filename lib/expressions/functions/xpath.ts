// §18.5.2 Standard XPath Functions, and §18.5.5.
import { isFloatType, isIntegerType, type CalendarType, type PrimitiveType } from "../../values/types.js";
import { cast, castToCount, effectiveBoolean, roundedQuotient } from "../casts.js";
import type { TypedNode } from "../model.js";
import { call, constant, infix, lazyCall, prefix, rangeOf, small, staticType } from "../nodes.js";
import { logic } from "../operators.js";
import { askOne, existenceOf, targetsOf, valueOf } from "../paths.js";
import { absolute, mayBeNegative, safeRange } from "../ranges.js";
import { builtin, helper, type Builtin, type Call, type FunctionTable } from "./builtin.js";
import { nodeFunctions } from "./elements.js";

const not = (value: TypedNode): TypedNode => prefix("!", value, "boolean");

/** False for an element that is absent or nilled. A simple element counts by its value, as in Daffodil. */
function truthOf(use: Call): TypedNode {
  const selection = use.scope.selection(use.args[0]);
  if (!selection) return effectiveBoolean(use.value(0));
  const targets = targetsOf(selection, use.scope);
  const complex = targets[0].type === "complex";
  let truth = complex ? constant(true, "boolean") : effectiveBoolean(valueOf(selection, use.scope));
  if (targets.some((target) => target.nillable)) {
    truth = logic("and", not(askOne(selection, { asks: "nilled" }, "boolean", use.scope)), truth);
  }
  const optional = selection.steps.some((step) => step.elements.some((it) => it.isOptional || it.isArray));
  return complex || optional || selection.members ? logic("and", existenceOf(selection), truth) : truth;
}

/** §18.5.2.1 */
const booleanFunctions: FunctionTable = {
  true: builtin(0, () => constant(true, "boolean")),
  false: builtin(0, () => constant(false, "boolean")),
  not: builtin(1, (use) => not(truthOf(use))),
};

function abs(value: TypedNode): TypedNode {
  if (isFloatType(value.type)) return prefix("Math.abs", value, value);
  if (value.type === "decimal") return call("decimalAbs", [value], "decimal");
  if (!mayBeNegative(rangeOf(value))) return value;
  const result = { ...staticType(value), range: absolute(rangeOf(value)) };
  return value.big ? call("integerAbs", [value], result) : prefix("Math.abs", value, result);
}

function toWhole(direction: "floor" | "ceiling", operator: "Math.floor" | "Math.ceil"): Builtin {
  return builtin(1, (use) => {
    const value = use.number(0);
    if (isIntegerType(value.type)) return value;
    const whole = value.quotientOf && roundedQuotient(operator, value.quotientOf, "integer");
    if (value.type === "decimal") return whole ?? call("roundDecimal", [value, 0, direction], "decimal");
    return { ...prefix(operator, value, value), quotientOf: whole && [whole, constant(1, "int")] };
  });
}

function round(value: TypedNode): TypedNode {
  if (isIntegerType(value.type)) return value;
  return isFloatType(value.type)
    ? call("round", [value], value)
    : call("roundDecimal", [value, 0, "halfUp"], "decimal");
}

function roundHalfToEven(use: Call): TypedNode {
  const value = use.number(0);
  const places = use.args.length > 1 ? castToCount(use.value(1), safeRange) : constant(0, "int");
  if (isFloatType(value.type)) return call("roundFloatingHalfToEven", [value.type, value, places], value);
  if (isIntegerType(value.type) && !mayBeNegative(rangeOf(places))) return value;
  const rounded = call("roundDecimal", [cast(value, "decimal"), places, "halfEven"], "decimal");
  return value.type === "decimal" ? rounded : cast(rounded, "integer");
}

/** §18.5.2.2 */
const numericFunctions: FunctionTable = {
  abs: builtin(1, (use) => abs(use.number(0))),
  ceiling: toWhole("ceiling", "Math.ceil"),
  floor: toWhole("floor", "Math.floor"),
  round: builtin(1, (use) => round(use.number(0))),
  "round-half-to-even": builtin([1, 2], roundHalfToEven),
};

const twoStrings: readonly PrimitiveType[] = ["string", "string"];

/** §18.5.2.3 */
const stringFunctions: FunctionTable = {
  concat: builtin([1, Infinity], (use) => {
    if (use.args.length === 1) use.warn("should have at least 2 arguments");
    return use.args.map((_, i) => use.as(i, "string")).reduce((a, b) => infix(a, "+", b, "string"));
  }),
  substring: helper("substring", ["string", "double", "double"], "string", 1),
  "string-length": helper("stringLength", ["string"], small("long", { min: 0n, max: 2n ** 31n - 1n })),
  "upper-case": helper("upperCase", ["string"], "string"),
  "lower-case": helper("lowerCase", ["string"], "string"),
  contains: helper("contains", twoStrings, "boolean"),
  "starts-with": helper("startsWith", twoStrings, "boolean"),
  "ends-with": helper("endsWith", twoStrings, "boolean"),
  "substring-before": helper("substringBefore", twoStrings, "string"),
  "substring-after": helper("substringAfter", twoStrings, "string"),
};

function field(name: string, type: CalendarType): Builtin {
  const result = small("long", name === "year" ? { min: -(2n ** 31n), max: 2n ** 31n } : { min: 0n, max: 59n });
  return builtin(1, (use) => call("calendarField", [name, type, use.as(0, type)], result));
}

const seconds = (type: CalendarType): Builtin =>
  builtin(1, (use) => call("calendarSeconds", [type, use.as(0, type)], "decimal"));

/** §18.5.2.4 */
const calendarFunctions: FunctionTable = {
  dateTime: helper("dateTime", ["date", "time"], "dateTime"),
  "year-from-dateTime": field("year", "dateTime"),
  "month-from-dateTime": field("month", "dateTime"),
  "day-from-dateTime": field("day", "dateTime"),
  "hours-from-dateTime": field("hour", "dateTime"),
  "minutes-from-dateTime": field("minute", "dateTime"),
  "seconds-from-dateTime": seconds("dateTime"),
  "year-from-date": field("year", "date"),
  "month-from-date": field("month", "date"),
  "day-from-date": field("day", "date"),
  "hours-from-time": field("hour", "time"),
  "minutes-from-time": field("minute", "time"),
  "seconds-from-time": seconds("time"),
};

/** An argument as text for a message. An element with no single value is shown by its name. */
function described(use: Call, index: number): TypedNode {
  const selection = use.scope.selection(use.args[index]);
  const [target] = selection ? targetsOf(selection, use.scope) : [];
  return target?.type === "complex" ? constant(target.name, "string") : use.as(index, "string");
}

/** §18.5.5 */
const error = builtin([0, 3], (use) =>
  lazyCall(
    "error",
    use.args.map((_, i) => described(use, i)),
    { type: "never" },
  ),
);

export const xpathFunctions: FunctionTable = {
  ...booleanFunctions,
  ...numericFunctions,
  ...stringFunctions,
  ...calendarFunctions,
  ...nodeFunctions,
  error,
};
