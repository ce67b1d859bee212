// §7.5 to §7.7, §9.5: asserts, discriminators and variables.
import { quote } from "../../diagnostics/errors.js";
import type { Expression } from "../../expressions/model.js";
import { foregoneDiscriminator } from "../../regions/discriminators.js";
import type { AssertionRegion, Statements, TermRegion, VariableAssignment } from "../../regions/grammar.js";
import { js, nothing, when, type Code } from "../code.js";
import { rt } from "../references.js";
import { goDirect } from "./direct.js";
import { evaluate, expressionCode, make } from "./evaluate.js";
import { awaited, guarded, known, where, type Computation, type ParseContext } from "./context.js";
import { marks, p, variables } from "./state.js";

/** The element's own value, if the test reads it. */
function testedValue({ ancestors }: ParseContext, { test }: AssertionRegion): [value?: Code] {
  const { element, value } = ancestors.at(-1) ?? {};
  if (!value || element?.kind === "complex" || test.kind !== "expression") return [];
  const reads = test.expression.paths.some(
    ({ up, steps, asks }) => up === 0 && steps.length === 0 && (asks === "value" || asks === "checkConstraints"),
  );
  return reads ? [value] : [];
}

/** Evaluates a test out of its turn. The value is undefined after a fault. */
function tentatively(c: ParseContext, test: Expression): Computation {
  if (test.constant !== undefined) return evaluate(c, test);
  const value = c.unit.names.next("passed");
  // A closure would move the variables that it reads to the heap, on the usual path too.
  const code = js`let ${value};\ntry { ${value} = ${expressionCode(c, test)}; } catch (error) { ${rt.ignoreFault(js`error`)}; }`;
  return { code, value };
}

export function assertionSite(c: ParseContext, { kind, test, message, location }: AssertionRegion): number {
  const source = test.kind === "pattern" ? test.source : test.expression.source.trim().replace(/\s+/g, " ");
  const text = message ? `the ${kind} failed` : `the ${kind} ${quote(source)} failed`;
  return c.unit.site("ASSERTION_FAILED", text, location, kind === "discriminator");
}

function failure(c: ParseContext, assertion: AssertionRegion): Code {
  const { message, recoverable } = assertion;
  let detail = known(message?.constant as string | undefined);
  if (message && message.constant === undefined) {
    const value = c.unit.names.next("message");
    const attempt = js`try { ${value} = ${expressionCode(c, message)}; } catch (error) { ${value} = ${rt.messageAfter(js`error`)}; }`;
    detail = { code: js`let ${value};\n${attempt}\n`, value };
  }
  const site = assertionSite(c, assertion);
  const noted = recoverable
    ? js`${p.recoverable(site, c.id.code(), detail.value)};`
    : js`{ ${p.fail(c.r, site, c.id.code(), detail.value, ...testedValue(c, assertion))}; ${c.exit} }`;
  return detail.code === nothing ? noted : js`{ ${detail.code}${noted} }`;
}

export const alwaysPasses = ({ test }: AssertionRegion): boolean =>
  test.kind === "expression" && test.expression.constant === true;

function outcome(c: ParseContext, assertion: AssertionRegion, passed: Code): Code {
  const check = when(!alwaysPasses(assertion), () => js`if (!(${passed})) ${failure(c, assertion)}`);
  return js`${check}${when(assertion.kind === "discriminator", () => js`\n${marks.discriminate()};${goDirect(c)}`)}`;
}

/** §9.5.2 lets a discriminator run early. One that is already false saves parsing a branch only to drop it. */
export function unlessRuledOut(c: ParseContext, term: TermRegion): Code {
  const assertion = foregoneDiscriminator(term, c.unit.grammar.mutableVariables);
  if (assertion?.test.kind !== "expression") return nothing;
  const { code, value } = tentatively(c, assertion.test.expression);
  return js`${code}\nif (${value} === false) ${failure(c, assertion)}`;
}

/** They run before the term is parsed. */
export function patternAssertions(c: ParseContext, { assertions }: Statements): Code {
  return js`${assertions.map((assertion) => {
    if (assertion.test.kind !== "pattern") return nothing;
    const pattern = make(c, assertion.test.pattern);
    const match = awaited(c, "match", pattern.value.match(c.r), assertion.location);
    return js`${pattern.code}\n${match.code}\n${outcome(c, assertion, js`${match.value} > 0`)}`;
  })}`;
}

/** They run after the term is parsed. */
export function expressionAssertions(c: ParseContext, { assertions }: Statements): Code {
  return js`${assertions.map((assertion) => {
    if (assertion.test.kind !== "expression") return nothing;
    const test = evaluate(
      { ...c, discriminating: assertion.kind === "discriminator" },
      assertion.test.expression,
      "passed",
    );
    return js`${test.code}\n${outcome(c, assertion, test.value)}`;
  })}`;
}

/**
 * §9.5.2: a group's discriminator is evaluated even if the group fails, and may resolve all the same. An element's is
 * not, as in Daffodil: schemas put `{ fn:true() }` on an element to mean "if it parses".
 */
export function discriminatingOnFailure(
  c: ParseContext,
  { assertions }: Statements,
  body: (c: ParseContext) => Code,
): Code {
  const { test } = assertions.find(({ kind }) => kind === "discriminator") ?? {};
  if (test?.kind !== "expression" || test.expression.usesData) return body(c);
  const { names } = c.unit;
  const [done, failed, top] = [names.next("parsed"), names.next("failed"), names.next("top")];
  const parsed = body({ ...c, exit: js`break ${failed};` });
  if (!parsed.mentions(failed)) return parsed;
  const passed = tentatively(c, test.expression);
  return js`const ${top} = ${marks.top};
${done}: {
${failed}: {
${parsed}
break ${done};
}
${marks.top} = ${top};
${passed.code}
if (${passed.value}) ${marks.discriminate()};
${c.exit}
}`;
}

const forParse = ({ variable }: VariableAssignment): boolean => variable.direction !== "unparseOnly";

function valueOf(c: ParseContext, { value }: VariableAssignment): Computation {
  return value ? evaluate(c, value, "value") : known(undefined);
}

export function setVariables(c: ParseContext, { setVariables: assignments }: Statements): Code {
  return js`${assignments.filter(forParse).map((assignment) => {
    const { code, value } = valueOf(c, assignment);
    const { variable, location } = assignment;
    const set = p.setVariable(...where(c, location), variable.index, value);
    return js`${code}\n${guarded(c, location, js`${set};`)}`;
  })}`;
}

/** §7.7.2. After a failure, a backtrack puts the old instances back. */
export function withVariableInstances(c: ParseContext, { newVariableInstances }: Statements, body: Code): Code {
  return newVariableInstances.filter(forParse).reduceRight((inner, assignment) => {
    const { index } = assignment.variable;
    const { code, value } = valueOf(c, assignment);
    const [oldValue, oldState] = [c.unit.names.next("outerValue"), c.unit.names.next("outerState")];
    return js`${code}
const ${oldValue} = ${variables.values}[${index}], ${oldState} = ${variables.states}[${index}];
${variables.newInstance(index, value)};
${inner}
${variables.replace(index, oldValue, oldState)};`;
  }, body);
}

/** §7.7.1: an external value takes the place of a default. */
export function variableDefaults(c: ParseContext): Code {
  return js`${c.unit.grammar.variableDefaults.filter(forParse).map((assignment) => {
    const { code, value } = valueOf(c, assignment);
    const place = js`${variables.values}[${assignment.variable.index}]`;
    return js`if (${place} === undefined) { ${code} ${place} = ${value}; }`;
  })}`;
}
