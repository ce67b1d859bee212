// A small schema, and a host that answers an expression's questions from a plain object.
import { Code, js } from "../../dist/codegen/code.js";
import { emitExpression } from "../../dist/codegen/expression.js";
import { compileExpression } from "../../dist/expressions/index.js";
import * as fn from "../../dist/runtime/functions/index.js";
import { defaultTunables } from "../../dist/schema/tunables.js";

const namespaces = new Map([
  ["", "urn:test"],
  ["t", "urn:test"],
  ["xs", "http://www.w3.org/2001/XMLSchema"],
  ["fn", "http://www.w3.org/2005/xpath-functions"],
  ["math", "http://www.w3.org/2005/xpath-functions/math"],
  ["dfdl", "http://www.ogf.org/dfdl/dfdl-1.0/"],
  ["dfdlx", "http://www.ogf.org/dfdl/dfdl-1.0/extensions"],
]);

export const schemaText = (value) => ({ value, namespaces, location: { file: "test.xsd", line: 7 } });

/** `content` is a type, or a list of children. */
export function element(name, content, options) {
  const [type, children] = typeof content === "string" ? [content, []] : ["complex", content];
  return { name, namespace: "", type, children, isArray: false, isOptional: false, nillable: false, ...options };
}

/** The context is `here`, within the second `row`. */
const here = element("here", "string");
const row = element("row", [element("id", "int"), here], { isArray: true });
const root = element("root", [
  element("n", "int"),
  element("zero", "int"),
  element("wide", "unsignedLong"),
  element("price", "decimal"),
  element("text", "string"),
  element("present", [element("x", "int"), element("id", "int", { isOptional: true })], { isOptional: true }),
  element("absent", "int", { isOptional: true, refusesIndex: true }),
  element("nil", "int", { nillable: true }),
  element("qualified", "int", { namespace: "urn:test" }),
  element("twin", "int"),
  element("twin", "string"),
  row,
]);

const rows = [{ id: 10 }, { id: 20, here: "me" }, { id: 30 }];
const document = { n: 13, zero: 0, wide: 2n ** 64n - 1n, price: "19.99", text: "a😀b", present: { x: 4 } };
Object.assign(document, { nil: null, qualified: 5, row: rows });

const plugIns = { twice: (n) => n * 2, wrong: () => "no number" };

export function contextOf({ ancestors = [root, row, here], tunables, warn = () => {} } = {}) {
  const variables = [{ name: "limit", namespace: "urn:test", type: "int", index: 0 }];
  const functions = Object.keys(plugIns).map((name) => ({
    name,
    namespace: "urn:test",
    parameters: ["int"],
    result: "int",
  }));
  return { ancestors, variables, functions, warn, tunables: { ...defaultTunables, ...tunables } };
}

export const compile = (source, target, options) =>
  compileExpression(schemaText(`{ ${source} }`), target, contextOf(options));

function answer(stack, up, steps, asks, units) {
  let found = [stack.at(-1 - up)];
  for (const [name, index] of steps) {
    found = found.flatMap((parent) => (name in parent ? parent[name] : []));
    if (index !== undefined) found = found.filter((_, i) => i + 1 === index);
  }
  if (asks === "count") return found.length;
  if (asks === "exists") return found.length > 0;
  if (found.length !== 1) throw new Error("the host has no such element");
  if (asks === "nilled") return found[0] === null;
  if (asks === "checkConstraints") return found[0] < 20;
  if (asks === "value") return found[0];
  return (units === "bits" ? 8 : 1) * (asks === "valueLength" ? 3 : 5);
}

const emitted = (expression) => expression && emitExpression(expression, host);

const host = {
  path({ up, steps, asks, units }) {
    const pairs = steps.map(({ elements, index }) => js`[${elements[0].name}, ${emitted(index)}],`);
    return js`answer(${up}, [${pairs}], ${asks}, ${emitted(units)})`;
  },
  variable: () => js`100`,
  occursIndex: () => js`2`,
  lookAhead: (offset, bits) => js`BigInt.asUintN(${bits}, 0xabcdn >> BigInt(16 - ${offset} - ${bits}))`,
  currentPosition: () => js`20`,
  constant: (hint, initializer) => initializer,
  plugInFunction: (name) => new Code(`plugIns.${name}`),
};

export const codeOf = (expression) => emitted(expression).text;

/** `stack` has the value of each ancestor. */
export function evaluate(expression, stack = [document, rows[1], rows[1].here]) {
  const run = new Function("fn", "answer", "plugIns", `return ${codeOf(expression)};`);
  return run(fn, answer.bind(undefined, stack), plugIns);
}
