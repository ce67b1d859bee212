// §13.16: numeric fields that are full of spaces, low values or high values.
import type { Settings } from "../settings.js";
import type { ElementNode } from "./nodes.js";
import { canBeInvalid, fillings, hasPunchedPoint, simpleTypeOf } from "./simple-types.js";
import { dfdl, type Attributes } from "./xml.js";

/** The attributes that make an element nillable, if it is to be. */
export function nilValuesOf({ storage }: ElementNode, settings: Settings): Attributes | undefined {
  if (!storage || !canBeInvalid(storage, settings)) return undefined;
  if (storage.kind === "display" && hasPunchedPoint(storage)) return undefined;
  const { properties } = simpleTypeOf(storage, settings);
  const isZero = {
    spaces: properties.textStandardZeroRep !== undefined,
    "low-values": storage.kind === "bcd",
    "high-values": false,
  };
  const literals = [...new Set(settings.nil)].filter((name) => !isZero[name]).map((name) => fillings[name]);
  if (literals.length === 0) return undefined;
  if (literals.length === 1)
    return { nillable: "true", ...dfdl({ nilKind: "literalCharacter", nilValue: literals[0] }) };
  const characters = storage.kind === "display" && storage.encoding ? storage.size / 2 : storage.size;
  const values = literals.map((literal) => {
    // A literal value is compared with what is left after trimming.
    if (literal === properties.textNumberPadCharacter) return "%ES;";
    return literal.repeat(literal === fillings["high-values"] ? storage.size : characters);
  });
  return { nillable: "true", ...dfdl({ nilKind: "literalValue", nilValue: values.join(" ") }) };
}
