// GFD.207 §13.3: the properties of bidirectional text.
import type { FactoryCall } from "./factory-calls.js";
import type { PropertyReader } from "./properties.js";

const yesNo = ["yes", "no"] as const;
const orientations = ["LTR", "RTL", "contextual_LTR", "contextual_RTL"] as const;

/** Two properties are also spelt so in published formats. */
const otherNames: Record<string, string | undefined> = {
  textBidiOrdering: "textBidiTextOrdering",
  textBidiShaped: "textBidiTextShaped",
};

const spellingOf = (properties: PropertyReader, name: string): string | undefined =>
  [name, otherNames[name]].find((spelling) => spelling !== undefined && properties.find(spelling));

/** GFD.240 dropped these properties, so their values are checked only where textBidi is "yes". */
function oneOf<Value extends string>(properties: PropertyReader, name: string, values: readonly Value[]): Value {
  const spelling = spellingOf(properties, name) ?? name;
  const value = properties.get(spelling).trim() as Value;
  return values.includes(value) ? value : properties.refuse(`${spelling} must be one of ${values.join(", ")}`);
}

/** @param converter between the value and its text in logical order; undefined for a string */
export function bidiText(
  properties: PropertyReader,
  converter: FactoryCall | undefined,
  isNumber: boolean,
): FactoryCall<"bidiText"> {
  const isVisual = oneOf(properties, "textBidiOrdering", ["implicit", "visual"]) === "visual";
  const visual = isVisual && {
    orientation: oneOf(properties, "textBidiOrientation", orientations),
    symmetric: oneOf(properties, "textBidiSymmetric", yesNo) === "yes",
  };
  // The specification speaks of these two for unparsing, so a parser can do without them.
  const { context } = properties;
  const shapes = (): string => oneOf(properties, "textBidiShaped", yesNo);
  const shaped = spellingOf(properties, "textBidiShaped") ? shapes() : context.forUnparse(shapes);
  const numerals = (): string => oneOf(properties, "textBidiNumeralShapes", ["nominal", "national"]);
  return properties.factoryCall("bidiText", {
    converter,
    visual: visual || undefined,
    shaped: shaped === "yes",
    numeralShapes: isNumber ? (context.forUnparse(numerals) ?? "nominal") : undefined,
  });
}
