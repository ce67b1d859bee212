// §18.5.3 DFDL Functions, and §18.5.4 DFDL Constructor Functions.
import { integerTypes, isIntegerType, type CalendarType, type IntegerType } from "../../values/types.js";
import { cast, castToCount, castToValue, represented } from "../casts.js";
import type { TypedNode } from "../model.js";
import { occursIndex } from "../node-sets.js";
import { call, constant, isLiteral, rangeOf, small } from "../nodes.js";
import { compare, logic } from "../operators.js";
import { askOne, targetsOf } from "../paths.js";
import { isWithin, rangeOfType, safeRange, sizeRange } from "../ranges.js";
import { builtin, helper, type Builtin, type Call, type FunctionTable } from "./builtin.js";

function length(asks: "contentLength" | "valueLength"): Builtin {
  return builtin(2, (use) => {
    const units = use.scope.expression(
      use.warnIfFailing(call("lengthUnits", [use.as(1, "string")], "string")),
      "string",
    );
    return askOne(use.elements(0), { asks, units }, small("unsignedLong", sizeRange), use.scope);
  });
}

function checkConstraints(use: Call): TypedNode {
  const selection = use.elements(0);
  if (targetsOf(selection, use.scope).some(({ type }) => type === "complex")) use.refuse("needs a simple element");
  return askOne(selection, { asks: "checkConstraints" }, "boolean", use.scope);
}

function checkRange(operator: "le" | "lt"): Builtin {
  return builtin(3, (use) => {
    const [value, min, max] = [use.number(0), use.number(1), use.number(2)];
    return logic("and", compare(operator, min, value), compare(operator, value, max));
  });
}

function currentIndex(use: Call): TypedNode {
  const inArray = use.scope.context.ancestors.some((element) => element.isArray || element.isOptional);
  if (inArray) return occursIndex;
  use.warn("can be used only within an array, and gives 1 here");
  return constant(1, "long");
}

const timeZone = (type: CalendarType): Builtin =>
  builtin(1, (use) => call("timeZone", [type, use.as(0, type)], "string"));

function integerConstructor(type: IntegerType): Builtin {
  return builtin(1, (use) => {
    const value = use.value(0);
    return value.type === "string" ? call("integerFromString", [type, value], type) : cast(value, type);
  });
}

function hexBinary(use: Call): TypedNode {
  const value = use.value(0);
  if (!isIntegerType(value.type)) return cast(value, "hexBinary");
  const narrowest = (["byte", "short", "int"] as const).find((type) => isWithin(rangeOf(value), rangeOfType(type)));
  const type = (isLiteral(value) && narrowest) || value.type;
  const { bits } = integerTypes[type];
  const integer = represented(castToValue(value, type), true);
  return call("integerToBytes", bits === undefined ? [integer] : [integer, bits / 8], "hexBinary");
}

export const dfdlFunctions: FunctionTable = {
  contentLength: length("contentLength"),
  valueLength: length("valueLength"),
  testBit: builtin(2, (use) => {
    const [data, position] = [use.integer(0), use.integer(1)].map((operand) => castToCount(operand, safeRange));
    return call("testBit", [data, position], "boolean");
  }),
  setBits: builtin(8, (use) =>
    call(
      "setBits",
      use.args.map((_, i) => use.as(i, "int")),
      "unsignedByte",
    ),
  ),
  occursIndex: builtin(0, currentIndex),
  checkConstraints: builtin(1, checkConstraints),
  encodeDFDLEntities: helper("encodeEntities", ["string"], "string"),
  decodeDFDLEntities: helper("decodeEntities", ["string"], "string"),
  containsDFDLEntities: helper("containsEntities", ["string"], "boolean"),
  timeZoneFromDateTime: timeZone("dateTime"),
  timeZoneFromDate: timeZone("date"),
  timeZoneFromTime: timeZone("time"),
  checkRangeInclusive: checkRange("le"),
  checkRangeExclusive: checkRange("lt"),
  byte: integerConstructor("byte"),
  unsignedByte: integerConstructor("unsignedByte"),
  short: integerConstructor("short"),
  unsignedShort: integerConstructor("unsignedShort"),
  int: integerConstructor("int"),
  unsignedInt: integerConstructor("unsignedInt"),
  long: integerConstructor("long"),
  unsignedLong: integerConstructor("unsignedLong"),
  hexBinary: builtin(1, hexBinary),
};
