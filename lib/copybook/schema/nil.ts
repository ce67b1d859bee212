// §13.16: numeric fields that are full of spaces, low values or high values.
import type { Settings } from "../settings.js";
import type { ElementNode } from "./nodes.js";
import { canBeInvalid, hasPunchedPoint, simpleTypeOf } from "./simple-types.js";
import { dfdl, type Attributes } from "./xml.js";

const literals = { spaces: "%SP;", "low-values": "%NUL;", "high-values": "%#rFF;" };

/** The attributes that make an element nillable, if it is to be. */
export function nilValuesOf({ storage }: ElementNode, settings: Settings): Attributes | undefined {
  if (!storage || !canBeInvalid(storage, settings)) return undefined;
  if (storage.kind === "display" && hasPunchedPoint(storage)) return undefined;
  const isZero = {
    spaces: simpleTypeOf(storage, settings).properties.textStandardZeroRep !== undefined,
    "low-values": storage.kind === "bcd",
    "high-values": false,
  };
  const fillings = [...new Set(settings.nil)].filter((filling) => !isZero[filling]);
  if (fillings.length === 0) return undefined;
  if (fillings.length === 1)
    return { nillable: "true", ...dfdl({ nilKind: "literalCharacter", nilValue: literals[fillings[0]] }) };
  const characters = storage.kind === "display" && storage.encoding ? storage.size / 2 : storage.size;
  const values = fillings.map((filling) => literals[filling].repeat(filling === "high-values" ? storage.size : characters));
  return { nillable: "true", ...dfdl({ nilKind: "literalValue", nilValue: values.join(" ") }) };
}
