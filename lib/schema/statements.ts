// §7.5 to §7.7: the statement annotations of a component.
import { attributeValue, locationOf, writtenName, type XmlElement } from "../xml/index.js";
import type { Annotated, Assertion, Variable, VariableStatement } from "./components.js";
import { isExpression } from "./forms.js";
import { refuse } from "./problems.js";
import { notFound, resolveQName, type SchemaSet } from "./documents/schema-set.js";
import { asExpression, attributeOrBody, variableValue } from "./variables.js";

export type Statements = Pick<Annotated, "assertions" | "newVariableInstances" | "setVariables">;

const none: Statements = { assertions: [], newVariableInstances: [], setVariables: [] };

function readAssertion(set: SchemaSet, node: XmlElement): Assertion {
  const subject = writtenName(node);
  const testKind = attributeValue(node, "testKind")?.trim() === "pattern" ? "pattern" : "expression";
  const [attribute, other] = testKind === "pattern" ? ["testPattern", "test"] : ["test", "testPattern"];
  if (attributeValue(node, other) !== undefined)
    refuse(node, `${subject} cannot have ${other} when testKind is "${testKind}"`);
  const test = attributeOrBody(set, node, attribute);
  if (!test || test.value === "") refuse(node, `${subject} needs a ${attribute} or a body that is not empty`);
  if (node.name === "discriminator" && attributeValue(node, "failureType") !== undefined) {
    set.warn("misplacedProperty", `failureType is not allowed on ${subject}; as in Daffodil, it is obeyed`, node);
  }
  const message = set.attributeText(node, "message");
  return {
    kind: node.name as Assertion["kind"],
    testKind,
    test: testKind === "pattern" ? test : asExpression(test, `the test of ${subject}`),
    message: message && isExpression(message.value) ? asExpression(message, `the message of ${subject}`) : message,
    failureType:
      attributeValue(node, "failureType")?.trim() === "recoverableError" ? "recoverableError" : "processingError",
  };
}

function readAssertions(set: SchemaSet, nodes: readonly XmlElement[]): Assertion[] {
  const discriminator = nodes.find(({ name }) => name === "discriminator");
  if (discriminator && nodes.length > 1) {
    refuse(
      discriminator,
      "a component can have one dfdl:discriminator or any number of dfdl:assert, but not more or both",
    );
  }
  const assertions = nodes.map((node) => readAssertion(set, node));
  return ["pattern", "expression"].flatMap((kind) => assertions.filter(({ testKind }) => testKind === kind));
}

function readVariableStatements(
  set: SchemaSet,
  variables: readonly Variable[],
  nodes: readonly XmlElement[],
): VariableStatement[] {
  const seen = new Set<Variable>();
  return nodes.map((node) => {
    const name = resolveQName(set.attributeText(node, "ref")!);
    const variable = variables.find((other) => other.name === name.name && other.namespace === name.namespace);
    if (!variable) refuse(node, notFound("variable", name, variables));
    if (seen.has(variable))
      refuse(node, `a component can have only one ${writtenName(node)} for the variable ${name.name}`);
    seen.add(variable);
    const isAssignment = node.name === "setVariable";
    const value = variableValue(set, node, isAssignment ? "value" : "defaultValue", variable.type);
    if (isAssignment && !value) refuse(node, `${writtenName(node)} needs a value attribute or a body`);
    return { variable, value, location: locationOf(node) };
  });
}

/** @param nodes the resolved set of statement annotations (§6.2), innermost component first */
export function readStatements(
  set: SchemaSet,
  variables: readonly Variable[],
  nodes: readonly XmlElement[],
): Statements {
  if (nodes.length === 0) return none;
  const named = (...names: string[]): XmlElement[] => nodes.filter(({ name }) => names.includes(name));
  return {
    assertions: readAssertions(set, named("assert", "discriminator")),
    newVariableInstances: readVariableStatements(set, variables, named("newVariableInstance")),
    setVariables: readVariableStatements(set, variables, named("setVariable")),
  };
}
