// §7.7: variables, and the values that annotations give them.
import { quote } from "../diagnostics/errors.js";
import { fromLexical } from "../values/lexical.js";
import { isPrimitiveType, type PrimitiveType } from "../values/types.js";
import { attributeValue, locationOf, writtenName, type XmlElement } from "../xml/index.js";
import { bodyOf } from "./annotations.js";
import type { SchemaText, Variable, VariableDirection } from "./components.js";
import { expression, isExpression, isTrue, oneOf } from "./forms.js";
import { dfdlNamespace, extensionNamespaces, xsdNamespace } from "./namespaces.js";
import { refuse } from "./problems.js";
import { resolveQName, type Definition, type SchemaSet } from "./documents/schema-set.js";

/** §7.7.1.2 */
const predefinedVariables = Object.entries({
  encoding: "UTF-8",
  byteOrder: "bigEndian",
  binaryFloatRep: "ieee",
  outputNewLine: "%LF;",
}).map(([name, value], index): Variable => {
  const location = { file: "built-in:/predefined variables", line: index + 1 };
  const defaultValue = { value, location, namespaces: new Map() };
  return {
    name,
    namespace: dfdlNamespace,
    index,
    type: "string",
    external: true,
    direction: "both",
    defaultValue,
    location,
  };
});

/** Text that may be given by an attribute or as the body of the annotation, but not both. */
export function attributeOrBody(set: SchemaSet, annotation: XmlElement, name: string): SchemaText | undefined {
  const attribute = set.attributeText(annotation, name);
  const body = bodyOf(annotation);
  if (attribute && body !== "")
    refuse(annotation, `${writtenName(annotation)} cannot have both a ${name} attribute and a body`);
  return attribute ?? (body === "" ? undefined : set.textAt(annotation, body));
}

/** Trims an expression, and refuses one that lacks a brace. */
export function asExpression(text: SchemaText, subject: string): SchemaText {
  const problem = expression(text.value);
  return problem === undefined ? { ...text, value: text.value.trim() } : refuse(text.location, `${subject} ${problem}`);
}

/** An expression, or a literal of the variable's type. */
export function variableValue(
  set: SchemaSet,
  annotation: XmlElement,
  attribute: string,
  type: PrimitiveType,
): SchemaText | undefined {
  const text = attributeOrBody(set, annotation, attribute);
  if (!text) return undefined;
  if (isExpression(text.value)) return asExpression(text, `the ${attribute} of ${writtenName(annotation)}`);
  if (type === "string") return text;
  const value = text.value.trim();
  if (fromLexical(type, value) === undefined)
    refuse(text.location, `the variable's value ${quote(value)} is not a valid xs:${type}`);
  return { ...text, value };
}

function typeOf(set: SchemaSet, definition: XmlElement): PrimitiveType {
  const reference = set.attributeText(definition, "type");
  if (!reference) return "string";
  const { name, namespace } = resolveQName(reference);
  if (namespace === xsdNamespace && isPrimitiveType(name)) return name;
  return refuse(
    definition,
    `the type of a variable must be one of DFDL's built-in types, not ${quote(reference.value)}`,
  );
}

function directionOf(definition: XmlElement): VariableDirection {
  const attribute = definition.attributes.find(
    ({ name, namespace }) => name === "direction" && extensionNamespaces.has(namespace),
  );
  const direction = attribute?.value.trim() ?? "both";
  const problem = oneOf("both parseOnly unparseOnly")(direction);
  return problem === undefined ? (direction as VariableDirection) : refuse(definition, `dfdlx:direction ${problem}`);
}

function defineVariable(set: SchemaSet, { name, namespace, node }: Definition, index: number): Variable {
  const type = set.errors.attempt(() => typeOf(set, node)) ?? "string";
  return {
    name,
    namespace,
    index,
    type,
    external: isTrue(attributeValue(node, "external")),
    direction: directionOf(node),
    defaultValue: set.errors.attempt(() => variableValue(set, node, "defaultValue", type)),
    location: locationOf(node),
  };
}

export function defineVariables(set: SchemaSet): Variable[] {
  const variables = [...predefinedVariables];
  for (const definition of set.all("variable")) variables.push(defineVariable(set, definition, variables.length));
  return variables;
}
