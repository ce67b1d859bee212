// §7.5 to §7.7, §9.5: asserts, discriminators and variables.
import { quote } from "../../diagnostics/errors.js";
import type { Expression } from "../../expressions/model.js";
import { foregoneDiscriminator } from "../../regions/discriminators.js";
import type { AssertionRegion, Statements, TermRegion, VariableAssignment } from "../../regions/grammar.js";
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

/** Evaluates a test out of its turn. The value is undefined after a fault. */
function tentatively(f: Frame, test: Expression): Computation {
  if (test.constant !== undefined) return evaluate(f, test);
  const value = f.unit.names.next("passed");
  // A closure would move the variables that it reads to the heap, on the usual path too.
  const code = js`let ${value};\ntry { ${value} = ${expressionCode(f, test)}; } catch (error) { rt.ignoreFault(error); }`;
  return { code, value };
}

function failure(f: Frame, assertion: AssertionRegion): Code {
  const { kind, test, message, recoverable, location } = assertion;
  const source = test.kind === "pattern" ? test.source : test.expression.source.trim().replace(/\s+/g, " ");
  const text = message ? `the ${kind} failed` : `the ${kind} ${quote(source)} failed`;
  let detail = known(message?.constant as string | undefined);
  if (message && message.constant === undefined) {
    const value = f.unit.names.next("message");
    const attempt = js`try { ${value} = ${expressionCode(f, message)}; } catch (error) { ${value} = rt.messageAfter(error); }`;
    detail = { code: js`let ${value};\n${attempt}\n`, value };
  }
  const noted = recoverable
    ? js`p.recoverable(${where(f, location, "ASSERTION_FAILED", text)}, ${detail.value});`
    : fail(f, "ASSERTION_FAILED", text, location, detail.value, ...testedValue(f, assertion));
  return detail.code === nothing ? noted : js`{ ${detail.code}${noted} }`;
}

function outcome(f: Frame, assertion: AssertionRegion, passed: Code): Code {
  const check = when(passed.text !== "true", () => js`if (!(${passed})) ${failure(f, assertion)}`);
  return js`${check}${when(assertion.kind === "discriminator", () => js`\nmarks.discriminate();`)}`;
}

/** §9.5.2 lets a discriminator run early. One that is already false saves parsing a branch only to drop it. */
export function unlessRuledOut(f: Frame, term: TermRegion): Code {
  const assertion = foregoneDiscriminator(term, f.unit.grammar.mutableVariables);
  if (assertion?.test.kind !== "expression") return nothing;
  const { code, value } = tentatively(f, assertion.test.expression);
  return js`${code}\nif (${value} === false) ${failure(f, assertion)}`;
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
  const parsed = body({ ...f, exit: js`break ${failed};` });
  if (!parsed.text.includes(failed.text)) return parsed;
  const passed = tentatively(f, test.expression);
  return js`const ${top} = marks.top;
${done}: {
${failed}: {
${parsed}
break ${done};
}
marks.top = ${top};
${passed.code}
if (${passed.value}) marks.discriminate();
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
