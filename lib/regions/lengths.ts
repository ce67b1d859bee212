// §12.3: the length of an element's content.
import { constantExpression } from "../expressions/index.js";
import type { Expression } from "../expressions/model.js";
import { lengthProblem } from "../runtime/binary-length.js";
import type { SimpleType } from "../schema/components.js";
import { isExpression } from "../schema/forms.js";
import { isIntegerType } from "../values/types.js";
import { coding } from "./framing.js";
import type { Length, LengthUnits, Representation, SimpleContent } from "./grammar.js";
import { PropertyReader } from "./properties.js";
import type { FactoryCall } from "./factory-calls.js";
import { representation } from "./representations.js";

function fixed(properties: PropertyReader, count: number, units: LengthUnits): Length {
  return { kind: "explicit", value: constantExpression(count, "count", properties.location), units };
}

function explicitValue(properties: PropertyReader): Expression {
  const length = properties.property("length");
  if (isExpression(length)) return properties.context.expression(length, "count", "both");
  return constantExpression(Number(length.value), "count", length.location);
}

/** §13.2.1 */
function escapeScheme(properties: PropertyReader): FactoryCall<"escapeScheme"> | undefined {
  const { context } = properties;
  const reference = properties.find("escapeSchemeRef");
  if (!reference?.value) return undefined;
  const subject = `escape scheme ${reference.value}`;
  const scheme = new PropertyReader(context, context.schema.escapeScheme(reference), reference.location, subject);
  const escapeKind = scheme.get("escapeKind");
  context.forUnparse(() => {
    scheme.get("extraEscapedCharacters");
    if (escapeKind === "escapeBlock") scheme.get("generateEscapeBlock");
  });
  const own =
    escapeKind === "escapeCharacter"
      ? { escapeCharacter: scheme.computed("escapeCharacter"), ...scheme.settings(["escapeCharacterPolicy"]) }
      : { escapeBlockStart: scheme.get("escapeBlockStart"), escapeBlockEnd: scheme.get("escapeBlockEnd") };
  return scheme.factoryCall("escapeScheme", {
    escapeKind,
    ...own,
    escapeEscapeCharacter: scheme.computed("escapeEscapeCharacter"),
    ...scheme.settings(["generateEscapeBlock"], ["extraEscapedCharacters"]),
    coding: coding(properties),
  });
}

/** §12.3.4 */
function prefixed(properties: PropertyReader, nesting: number): Length {
  const { context } = properties;
  const reference = properties.property("prefixLengthType");
  const declaration = context.schema.typeAsElement(reference);
  const subject = `the prefixLengthType ${reference.value}`;
  const prefix = new PropertyReader(context, declaration.properties, declaration.location, subject);
  const type = declaration.type as SimpleType;
  if (!isIntegerType(type.primitive)) prefix.refuse(`its type must be an integer, not xs:${type.primitive}`);
  if (nesting > 1) prefix.refuse("prefixes can nest only one deep");
  const lengthKind = prefix.get("lengthKind");
  if (!/explicit|implicit|prefixed/.test(lengthKind)) prefix.refuse(`its lengthKind cannot be "${lengthKind}"`);
  if (lengthKind === "explicit" && isExpression(prefix.get("length"))) {
    if (prefix.constantResult("length", "count") === undefined) prefix.refuse("its length cannot be an expression");
    prefix.warn("length", "the length of a prefix cannot be an expression, but this one is constant");
  }
  const neutral = {
    initiator: /^$/,
    terminator: /^$/,
    leadingSkip: /^0+$/,
    trailingSkip: /^0+$/,
    alignment: /^(1|implicit)$/,
  };
  for (const [name, allowed] of Object.entries(neutral)) {
    if (!allowed.test(prefix.get(name))) prefix.refuse(`it cannot have ${name}="${prefix.get(name)}"`);
  }
  const content = simpleContent(prefix, type, nesting + 1);
  const alignsByBit = prefix.get("alignment") === "1" && prefix.optional("alignmentUnits") === "bits";
  if (alignsByBit && content.representation.kind === "text" && content.coding?.product?.alignment === 8) {
    prefix.refuse("its alignment, 1 bit, must be a multiple of the 8 of its encoding");
  }
  if (declaration.assertions.length + declaration.setVariables.length > 0) prefix.refuse("it cannot have statements");
  const units = properties.get<LengthUnits>("lengthUnits");
  const includesPrefix = properties.yes("prefixIncludesPrefixLength");
  if (includesPrefix && lengthKind !== "prefixed" && prefix.get("lengthUnits") !== units) {
    prefix.refuse(`with prefixIncludesPrefixLength="yes", its lengthUnits must be those of the element, "${units}"`);
  }
  return {
    kind: "prefixed",
    prefix: content,
    prefixType: declaration,
    includesPrefix,
    units,
  };
}

/** The kinds of length that are the same for simple and complex elements. */
function commonLength(properties: PropertyReader, lengthKind: string, nesting: number): Length {
  if (lengthKind === "explicit") {
    return { kind: "explicit", value: explicitValue(properties), units: properties.get("lengthUnits") };
  }
  if (lengthKind === "prefixed") return prefixed(properties, nesting);
  if (lengthKind === "endOfParent") return { kind: "endOfParent" };
  const settings = { source: properties.get("lengthPattern"), coding: coding(properties) };
  return { kind: "pattern", pattern: properties.factoryCall("pattern", settings) };
}

export function complexLength(properties: PropertyReader): Length {
  const lengthKind = properties.get("lengthKind");
  const isDelimited = lengthKind === "delimited";
  if (isDelimited || lengthKind === "implicit") return { kind: "implicit", isDelimited };
  return commonLength(properties, lengthKind, 0);
}

/** §12.3.3, table 19 */
function implicitLength(properties: PropertyReader, type: SimpleType, rep: Representation): Length {
  const { primitive, minLength, maxLength } = type;
  if (primitive === "string" || primitive === "hexBinary") {
    if (maxLength === undefined) properties.refuse('lengthKind="implicit" needs a length or maxLength facet');
    if (minLength !== maxLength) properties.refuse('with lengthKind="implicit", minLength and maxLength must be equal');
    return fixed(properties, maxLength, primitive === "string" ? properties.get("lengthUnits") : "bytes");
  }
  if (rep.kind === "text" && primitive === "boolean") {
    const call = rep.converter?.factory === "bidiText" ? rep.converter.settings.converter : rep.converter;
    const converter = (call as FactoryCall<"textBoolean">).product;
    if (converter) return fixed(properties, converter.longest, "characters");
  }
  const onlyLength = "bits" in rep ? rep.bits : undefined;
  const bits = rep.kind === "integer" ? rep.maxBits : onlyLength;
  if (bits !== undefined) return fixed(properties, bits, "bits");
  const form = rep.kind === "text" ? "text" : "this binary form";
  return properties.refuse(`xs:${primitive} as ${form} has no implicit length; give it another lengthKind`);
}

/** §12.3.2, §12.3.6, §12.3.7.2 */
function checkBinaryLength(properties: PropertyReader, rep: Representation, length: Length): void {
  const selfDelimiting = rep.kind === "hexBinary" || (rep.kind === "bytes" && rep.bits === undefined);
  if (length.kind !== "explicit" && length.kind !== "prefixed") {
    if (selfDelimiting) return;
    properties.refuse(`lengthKind="${length.kind}" needs text, hexBinary or a packed decimal, not this binary form`);
  }
  if (length.units === "characters") properties.refuse('lengthUnits="characters" is not allowed for binary content');
  if (length.kind === "prefixed") return;
  if (length.value.constant === undefined) {
    if (rep.kind === "ieee" && length.units === "bits")
      properties.refuse('a float of computed length needs lengthUnits="bytes"');
    return;
  }
  // Daffodil finds a decimal too short only when it meets one.
  if (rep.kind === "integer" && rep.converter?.factory === "binaryDecimal") return;
  const problem = lengthProblem(rep, Number(length.value.constant) * (length.units === "bytes" ? 8 : 1));
  if (problem) properties.refuse(problem);
}

/** §13.4, §13.16: a pad or nil byte is repeated to the width of a character, so there must be one such width. */
export function checkRepeatedByte(
  properties: PropertyReader,
  literal: string | undefined,
  { length, coding }: Pick<SimpleContent, "length" | "coding">,
): void {
  const charset = coding?.product?.charset;
  if (!literal?.startsWith("%#r") || !charset || charset.fixedUnits !== undefined) return;
  if ("units" in length && length.units === "characters")
    properties.refuse(
      `with lengthUnits="characters", ${literal} needs an encoding of fixed width, not ${charset.name}`,
    );
}

export function simpleContent(properties: PropertyReader, type: SimpleType, nesting = 0): SimpleContent {
  const rep = representation(properties, type);
  const lengthKind = properties.get("lengthKind");
  let length: Length;
  if (rep.kind === "blob" && lengthKind !== "explicit") properties.refuse('a blob must have lengthKind="explicit"');
  if (lengthKind === "implicit") length = implicitLength(properties, type, rep);
  else if (lengthKind !== "delimited") length = commonLength(properties, lengthKind, nesting);
  else length = { kind: "delimited", escapeScheme: rep.kind === "text" ? escapeScheme(properties) : undefined };
  if (rep.kind !== "text") checkBinaryLength(properties, rep, length);
  const scanned = length.kind === "delimited" || length.kind === "pattern";
  const textCoding = rep.kind === "text" || scanned ? coding(properties) : undefined;
  if (rep.kind === "text") {
    for (const pad of [rep.text.settings.padCharacter, rep.padding?.character])
      checkRepeatedByte(properties, pad as string | undefined, { length, coding: textCoding });
  }
  return { location: properties.location, type: type.primitive, length, representation: rep, coding: textCoding };
}
