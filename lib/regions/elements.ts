// §9.2: SimpleElement and ComplexElement, apart from their children.
import type { ElementRow } from "../runtime/elements.js";
import type { FactorySettings } from "../runtime/factories.js";
import type { ElementDeclaration, SimpleType } from "../schema/components.js";
import { isCalendarType, isIntegerType } from "../values/types.js";
import { checkOpenEndedInElement } from "./end-of-parent.js";
import { coding, framing } from "./framing.js";
import type * as regions from "./grammar.js";
import { complexLength, simpleContent } from "./lengths.js";
import { complexNil, empty, logicalValues, simpleNil, treatsEmptyAsAbsent } from "./nils.js";
import { PropertyReader } from "./properties.js";
import { implicitAlignment } from "./representations.js";

type Enumeration = FactorySettings["repValues"]["enumerations"][number];

/** The members that depend on an element's place among its siblings are added by the caller. */
type Unplaced<Region> = Omit<Region, "location" | "declaration" | "row" | "offset" | "occurs" | "statements">;

/** §16.1 */
export function occurs(properties: PropertyReader, { minOccurs, maxOccurs, type }: ElementDeclaration): regions.Occurs {
  if (minOccurs === 1 && maxOccurs === 1) {
    // The count does not apply, but a mistake in one that is written here is still worth knowing of.
    const ignored = properties.find("occursCount");
    if (ignored?.explicit) properties.context.expression(ignored, "count", "parse");
    return { kind: "scalar" };
  }
  const kind = properties.get<Exclude<regions.Occurs["kind"], "scalar">>("occursCountKind");
  if (kind === "fixed" && minOccurs !== maxOccurs) {
    properties.refuse('with occursCountKind="fixed", minOccurs and maxOccurs must be equal');
  }
  if (kind === "expression") {
    return { kind, count: properties.context.expression(properties.property("occursCount"), "count", "parse") };
  }
  if (kind !== "stopValue") return { kind };
  if (type.kind === "complex") properties.refuse('occursCountKind="stopValue" needs an element of simple type');
  return { kind, values: logicalValues(properties, "occursStopValue", type.primitive) };
}

/** Daffodil's dfdlx:parseUnparsePolicy */
export function checkPolicy(properties: PropertyReader): void {
  const own = properties.optional("parseUnparsePolicy") ?? "both";
  const { policy } = properties.context;
  if (own !== "both" && own !== policy)
    properties.refuse(`its parseUnparsePolicy is ${own}, but the format's is ${policy}`);
}

function flags(properties: PropertyReader): { floating: boolean; finalTerminatorOptional: boolean } {
  return {
    floating: properties.assumed("floating") === "yes",
    finalTerminatorOptional: properties.optional("documentFinalTerminatorCanBeMissing") === "yes",
  };
}

/** §12.1, §12.3.6 */
function checkFraming(properties: PropertyReader, { terminator, trailingSkip }: regions.Framing): void {
  const lengthKind = properties.get("lengthKind");
  if (lengthKind === "delimited" && trailingSkip > 0 && !terminator) {
    properties.refuse('with lengthKind="delimited", a trailingSkip needs a terminator');
  }
  if (lengthKind === "endOfParent" && (terminator || trailingSkip > 0)) {
    properties.refuse('with lengthKind="endOfParent", it cannot have a terminator or a trailingSkip');
  }
}

/** §12.1.2, §12.1.3 */
function checkAlignment(
  properties: PropertyReader,
  content: regions.SimpleContent,
  { alignment }: regions.Framing,
): void {
  if (properties.optional("alignmentKind") === "manual" || properties.get("alignment") === "implicit") return;
  const charset = content.coding?.product?.charset;
  if (content.representation.kind === "text" && charset && alignment % charset.alignment !== 0) {
    properties.refuse(
      `its alignment, ${alignment} bits, must be a multiple of the ${charset.alignment} of ${charset.name}`,
    );
  }
  const { representation: rep } = content;
  if (rep.kind === "bytes" && rep.bits === undefined && alignment % 4 !== 0) {
    const problem = `the alignment of a packed decimal must be a multiple of 4 bits, not ${alignment}`;
    // Daffodil checks only numbers.
    if (!isCalendarType(content.type)) properties.refuse(problem);
    properties.warn("alignment", problem);
  }
}

/** dfdlx:repType: the type that gives an enumerated string its representation. */
function physicalType(properties: PropertyReader, type: SimpleType): [PropertyReader, SimpleType] {
  const { context } = properties;
  const reference = properties.find("repType");
  if (!reference) return [properties, type];
  const declaration = context.schema.typeAsElement(reference);
  const repType = declaration.type as SimpleType;
  if (type.primitive !== "string") properties.refuse(`dfdlx:repType needs a string, not xs:${type.primitive}`);
  if (!isIntegerType(repType.primitive))
    properties.refuse(`dfdlx:repType must be an integer, not xs:${repType.primitive}`);
  if (declaration.properties.peek("repType")) properties.refuse("a dfdlx:repType cannot have one of its own");
  if (properties.find("outputValueCalc"))
    properties.refuse("it cannot have both dfdlx:repType and dfdl:outputValueCalc");
  const subject = `the repType ${reference.value}`;
  return [new PropertyReader(context, declaration.properties, declaration.location, subject), repType];
}

export function simpleElement(
  properties: PropertyReader,
  { type: declared, nillable, defaultValue, dialect }: ElementDeclaration,
  initiated: boolean,
): Unplaced<regions.SimpleElementRegion> {
  const { context } = properties;
  const type = declared as SimpleType;
  const [physical, repType] = physicalType(properties, type);
  const content = simpleContent(physical, repType);
  const scanned = content.length.kind === "delimited";
  const frame = framing(physical, {
    implicitAlignment: implicitAlignment(content.representation),
    initiated,
    scanned,
    bitOrder: content.coding?.product?.charset.bitOrder,
  });
  checkFraming(physical, frame);
  checkAlignment(physical, content, frame);
  const enumerations = type.enumerations.map(({ value, repValues, repValueRanges }): Enumeration => ({
    value,
    repValues,
    repValueRanges,
  }));
  const calculation = context.policy === "parseOnly" ? undefined : properties.find("outputValueCalc");
  return {
    kind: "simple",
    type: type.primitive,
    content,
    framing: frame,
    mapping:
      physical === properties
        ? undefined
        : properties.factoryCall("repValues", { type: repType.primitive, enumerations }),
    nil: nillable ? simpleNil(properties, content, frame, initiated) : undefined,
    empty: empty(physical, content.length, frame, initiated),
    defaultValue: nillable && properties.optional("useNilForDefault") === "yes" ? null : defaultValue,
    outputValueCalc: calculation && context.expression(calculation, type.primitive, "unparse"),
    treatAsAbsent: treatsEmptyAsAbsent(properties),
    dialect,
    ...flags(properties),
  };
}

export function complexElement(
  properties: PropertyReader,
  { nillable, dialect }: ElementDeclaration,
  content: regions.ComplexContent,
  initiated: boolean,
): Unplaced<regions.ComplexElementRegion> {
  const length = complexLength(properties);
  const scanned = dialect === "daffodil" && properties.get("lengthKind") === "delimited";
  const frame = framing(properties, { implicitAlignment: content.group.framing.alignment, initiated, scanned });
  checkFraming(properties, frame);
  checkOpenEndedInElement(length, content);
  const isText = length.kind === "pattern" || ("units" in length && length.units === "characters");
  return {
    kind: "complex",
    length,
    coding: isText ? coding(properties) : undefined,
    characters: () => (properties.peek("encoding")?.startsWith("{") === false ? coding(properties) : undefined),
    content,
    framing: frame,
    nil: nillable ? complexNil(properties, frame, initiated) : undefined,
    empty: empty(properties, length, frame, initiated),
    treatAsAbsent: treatsEmptyAsAbsent(properties),
    dialect,
    ...flags(properties),
  };
}

/** Whether the unparser can do without the element in the infoset. */
export function isSupplied(element: { kind: string; defaultValue?: unknown; outputValueCalc?: unknown }): boolean {
  return element.kind === "calculated" || element.defaultValue !== undefined || element.outputValueCalc !== undefined;
}

export function rowOf(
  declaration: ElementDeclaration,
  place: Pick<ElementRow, "key" | "mayBeAbsent" | "mayRepeat" | "branches" | "hidden" | "size" | "content">,
): ElementRow {
  const { name, namespace, prefix, nillable, type, maxOccurs } = declaration;
  return {
    name,
    namespace,
    prefix,
    type: type.kind === "simple" ? type.primitive : "complex",
    isArray: maxOccurs > 1,
    nillable,
    ...place,
  };
}
