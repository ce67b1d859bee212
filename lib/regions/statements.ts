// §7.5 to §7.7: asserts, discriminators and variables.
import type { Annotated, Assertion, Variable, VariableStatement } from "../schema/components.js";
import { refuse, type Context } from "./context.js";
import { coding } from "./framing.js";
import type { AssertionRegion, Statements, VariableAssignment } from "./grammar.js";
import type { PropertyReader } from "./properties.js";

function assertion(
  properties: PropertyReader,
  { kind, testKind, test, message, failureType }: Assertion,
): AssertionRegion {
  const { context } = properties;
  const { value: source, location } = test;
  return {
    kind,
    test:
      testKind === "expression"
        ? { kind: testKind, expression: context.expression(test, "boolean", "parse") }
        : {
            kind: testKind,
            pattern: context.factoryCall("pattern", { source, coding: coding(properties) }, location),
            source,
          },
    message: message && context.literalOrExpression(message, "string", "parse"),
    recoverable: failureType === "recoverableError",
    location,
  };
}

function assignment(context: Context, { variable, value, location }: VariableStatement): VariableAssignment {
  const direction = ({ both: "both", parseOnly: "parse", unparseOnly: "unparse" } as const)[variable.direction];
  return { variable, value: value && context.literalOrExpression(value, variable.type, direction), location };
}

export function statements(properties: PropertyReader, component: Annotated): Statements {
  const { context } = properties;
  const changing = (statement: VariableStatement): VariableAssignment => {
    context.mutableVariables.add(statement.variable);
    return assignment(context, statement);
  };
  return {
    assertions: component.assertions.map((each) => assertion(properties, each)),
    newVariableInstances: component.newVariableInstances.map(changing),
    setVariables: component.setVariables.map(changing),
  };
}

/** §7.7.1: the default values, each after those that it reads. */
export function variableDefaults(context: Context): VariableAssignment[] {
  const ordered = new Map<Variable, VariableAssignment>();
  const visit = (variable: Variable, readers: readonly Variable[]): void => {
    const { defaultValue: value, location } = variable;
    if (!value || ordered.has(variable)) return;
    const chain = [...readers, variable];
    if (readers.includes(variable)) {
      refuse(location, `the default values of variables form a circle: ${chain.map(({ name }) => name).join(", ")}`);
    }
    const built = assignment(context, { variable, value, location });
    for (const other of built.value?.variables ?? []) visit(other, chain);
    ordered.set(variable, built);
  };
  for (const variable of context.schema.variables) visit(variable, []);
  return [...ordered.values()];
}
