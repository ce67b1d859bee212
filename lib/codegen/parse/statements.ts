// §7.5 to §7.7, §9.5: asserts, discriminators and variables.
import { quote } from "../../diagnostics/errors.js";
import type { AssertionRegion, Statements, VariableAssignment } from "../../regions/grammar.js";
import { js, nothing, when, type Code } from "../code.js";
import { evaluate, expressionCode, make } from "./evaluate.js";
import { awaited, fail, guarded, known, where, type Computation, type Frame } from "./frame.js";

/** The element's own value, if the test reads it. */
function testedValue({ ancestors }: Frame, { test }: AssertionRegion): Code[] {
  const { element, value } = ancestors.at(-1) ?? {};
  if (!value || element?.kind === "complex" || test.kind !== "expression") return [];
  const reads = test.expression.paths.some(
    ({ up, steps, asks }) => up === 0 && steps.length === 0 && (asks === "value" || asks === "checkConstraints"),
  );
  return reads ? [value] : [];
}

function outcome(f: Frame, assertion: AssertionRegion, passed: Code): Code {
  const { kind, test, message, recoverable, location } = assertion;
  const source = test.kind === "pattern" ? test.source : test.expression.source.trim().replace(/\s+/g, " ");
  const text = message ? `the ${kind} failed` : `the ${kind} ${quote(source)} failed`;
  let detail = known(message?.constant as string | undefined);
  if (message && message.constant === undefined) {
    detail = known(js`rt.messageOf(() => ${expressionCode(f, message)})`);
  }
  const failure = recoverable
    ? js`p.recoverable(${where(f, location, "ASSERTION_FAILED", text)}, ${detail.value});`
    : fail(f, "ASSERTION_FAILED", text, location, detail.value, ...testedValue(f, assertion));
  return js`if (!(${passed})) ${failure}${when(kind === "discriminator", () => js`\nmarks.discriminate();`)}`;
}

/** They run before the term is parsed. */
export function patternAssertions(f: Frame, { assertions }: Statements): Code {
  return js`${assertions.map((assertion) => {
    if (assertion.test.kind !== "pattern") return nothing;
    const pattern = make(f, assertion.test.pattern);
    const match = awaited(f, "match", js`${pattern.value}.match(${f.r})`, assertion.location);
    return js`${pattern.code}\n${match.code}\n${outcome(f, assertion, js`${match.value} > 0`)}`;
  })}`;
}

/** They run after the term is parsed. */
export function expressionAssertions(f: Frame, { assertions }: Statements): Code {
  return js`${assertions.map((assertion) => {
    if (assertion.test.kind !== "expression") return nothing;
    const test = evaluate(
      { ...f, discriminating: assertion.kind === "discriminator" },
      assertion.test.expression,
      "passed",
    );
    return js`${test.code}\n${outcome(f, assertion, test.value)}`;
  })}`;
}

/**
 * §9.5.2: a group's discriminator is evaluated even if the group fails, and may resolve all the same. An element's is
 * not, as in Daffodil: schemas put `{ fn:true() }` on an element to mean "if it parses".
 */
export function discriminatingOnFailure(f: Frame, { assertions }: Statements, body: (f: Frame) => Code): Code {
  const { test } = assertions.find(({ kind }) => kind === "discriminator") ?? {};
  if (test?.kind !== "expression" || test.expression.usesData) return body(f);
  const { names } = f.unit;
  const [done, failed, top] = [names.next("parsed"), names.next("failed"), names.next("top")];
  return js`const ${top} = marks.top;
${done}: {
${failed}: {
${body({ ...f, exit: js`break ${failed};` })}
break ${done};
}
marks.top = ${top};
if (rt.holds(() => ${expressionCode(f, test.expression)})) marks.discriminate();
${f.exit}
}`;
}

const forParse = ({ variable }: VariableAssignment): boolean => variable.direction !== "unparseOnly";

function valueOf(f: Frame, { value }: VariableAssignment): Computation {
  return value ? evaluate(f, value, "value") : known(undefined);
}

export function setVariables(f: Frame, { setVariables: assignments }: Statements): Code {
  return js`${assignments.filter(forParse).map((assignment) => {
    const { code, value } = valueOf(f, assignment);
    return js`${code}\n${guarded(f, assignment.location, js`variables.set(${assignment.variable.index}, ${value});`)}`;
  })}`;
}

/** §7.7.2. After a failure, a backtrack puts the old instances back. */
export function withVariableInstances(f: Frame, { newVariableInstances }: Statements, body: Code): Code {
  return newVariableInstances.filter(forParse).reduceRight((inner, assignment) => {
    const { index } = assignment.variable;
    const { code, value } = valueOf(f, assignment);
    const [oldValue, oldState] = [f.unit.names.next("outerValue"), f.unit.names.next("outerState")];
    return js`${code}
const ${oldValue} = variables.values[${index}], ${oldState} = variables.states[${index}];
variables.newInstance(${index}, ${value});
${inner}
variables.replace(${index}, ${oldValue}, ${oldState});`;
  }, body);
}

/** §7.7.1: an external value takes the place of a default. */
export function variableDefaults(f: Frame): Code {
  return js`${f.unit.grammar.variableDefaults.filter(forParse).map((assignment) => {
    const { code, value } = valueOf(f, assignment);
    const place = js`variables.values[${assignment.variable.index}]`;
    return js`if (${place} === undefined) { ${code} ${place} = ${value}; }`;
  })}`;
}
