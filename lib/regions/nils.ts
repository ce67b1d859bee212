// §13.16 and §12.2: the nil and empty representations.
import { quote } from "../diagnostics/errors.js";
import { fromLexical } from "../values/lexical.js";
import { literalText } from "../values/string-literal.js";
import type { PrimitiveType, Value } from "../values/types.js";
import { words } from "../schema/forms.js";
import { placed } from "../schema/problems.js";
import { emptyValueDelimiters, nilValueDelimiters } from "./delimiter-policies.js";
import { coding } from "./framing.js";
import type { Empty, Framing, Length, Nil, SimpleContent } from "./grammar.js";
import { checkRepeatedByte } from "./lengths.js";
import type { PropertyReader } from "./properties.js";

/** A whitespace-separated list of values of the type. */
export function logicalValues(properties: PropertyReader, name: string, type: PrimitiveType): Value[] {
  const items = words(properties.get(name));
  if (items.length === 0) properties.refuse(`${name} must not be empty`);
  return items.map((item) => {
    const text = item === "%ES;" ? "" : placed(properties.location, name, () => literalText(item));
    return fromLexical(type, text) ?? properties.refuse(`${name} ${quote(item)} is not a valid xs:${type}`);
  });
}

export function simpleNil(
  properties: PropertyReader,
  content: SimpleContent,
  framing: Framing,
  initiated: boolean,
): Nil {
  const nilKind = properties.get("nilKind");
  if (nilKind === "logicalValue") {
    const ignoreCase = content.type === "string" && properties.yes("ignoreCase");
    return { kind: "logical", values: logicalValues(properties, "nilValue", content.type), ignoreCase };
  }
  if (nilKind === "literalCharacter" && content.length.kind !== "explicit") {
    properties.refuse('nilKind="literalCharacter" needs an element of fixed length');
  }
  const { representation: rep } = content;
  const nilValue = properties.get("nilValue");
  if (nilKind === "literalCharacter") checkRepeatedByte(properties, nilValue, content);
  const onlyBytes = rep.kind !== "text" && /^(%#r..;|%ES;|\s)*$/.test(nilValue);
  const literal = properties.factoryCall("nilLiteral", {
    nilKind,
    nilValue,
    ignoreCase: !onlyBytes && properties.yes("ignoreCase"),
    ...(rep.kind === "text" ? { text: rep.text } : { coding: onlyBytes ? undefined : coding(properties) }),
  });
  return {
    kind: "literal",
    literal,
    delimiters: nilValueDelimiters(properties, framing, initiated),
  };
}

export function complexNil(properties: PropertyReader, framing: Framing, initiated: boolean): Nil {
  if (properties.get("nilKind") !== "literalValue" || properties.get("nilValue") !== "%ES;") {
    properties.refuse('a nillable complex element must have nilKind="literalValue" and nilValue="%ES;"');
  }
  return { kind: "empty", delimiters: nilValueDelimiters(properties, framing, initiated) };
}

export function empty(
  properties: PropertyReader,
  length: Length,
  framing: Framing,
  initiated: boolean,
): Empty | undefined {
  if (length.kind === "explicit" && Number(length.value.constant ?? 0) > 0) return undefined;
  return { delimiters: emptyValueDelimiters(properties, framing, initiated) };
}

/** §12.2 */
export function treatsEmptyAsAbsent(properties: PropertyReader): boolean {
  const { requireEmptyElementParsePolicyProperty, defaultEmptyElementParsePolicy } = properties.context.schema.tunables;
  const name = "emptyElementParsePolicy";
  const policy = requireEmptyElementParsePolicyProperty ? properties.get(name) : properties.optional(name);
  return (policy ?? defaultEmptyElementParsePolicy) === "treatAsAbsent";
}
