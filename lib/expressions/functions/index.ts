// §18.5: the function library, by namespace.
import { SchemaFault } from "../../diagnostics/faults.js";
import { integerTypes, type PrimitiveType } from "../../values/types.js";
import { cast } from "../casts.js";
import type { PlugInSignature } from "../model.js";
import { node } from "../nodes.js";
import { defaultNamespace, resolveName, type Scope } from "../scope.js";
import { nameText, type Name } from "../syntax.js";
import { builtin, helper, type Builtin, type FunctionTable } from "./builtin.js";
import { dfdlFunctions } from "./dfdl.js";
import { extensionFunctions } from "./extensions.js";
import { xpathFunctions } from "./xpath.js";

const otherTypes = [
  "decimal",
  "float",
  "double",
  "string",
  "boolean",
  "hexBinary",
  "anyURI",
  "date",
  "time",
  "dateTime",
];

/** §18.5.1 */
const constructors: FunctionTable = Object.fromEntries(
  [...Object.keys(integerTypes), ...otherTypes].map((type) => [
    type,
    builtin(1, (use) => cast(use.value(0), type as PrimitiveType)),
  ]),
);

const xpathNamespace = "http://www.w3.org/2005/xpath-functions";

const tables = new Map<string, FunctionTable>([
  ["http://www.w3.org/2001/XMLSchema", constructors],
  [xpathNamespace, xpathFunctions],
  [`${xpathNamespace}/math`, { pow: helper("pow", ["double", "double"], "double") }],
  ["http://www.ogf.org/dfdl/dfdl-1.0/", dfdlFunctions],
  ["http://www.ogf.org/dfdl/dfdl-1.0/extensions", extensionFunctions],
  ["urn:ogf:dfdl:2013:imp:daffodil.apache.org:2018:ext", extensionFunctions],
  ["urn:ogf:dfdl:2013:imp:opensource.ncsa.illinois.edu:2012:ext", extensionFunctions],
]);

function plugIn(signature: PlugInSignature): Builtin {
  const { parameters, result } = signature;
  return builtin(parameters.length, (use) =>
    node({ kind: "plugIn", signature, args: parameters.map((type, i) => use.as(i, type)) }, result),
  );
}

function lookUp(local: string, namespace: string, scope: Scope): Builtin | undefined {
  const table = tables.get(namespace);
  if (table && Object.hasOwn(table, local)) return table[local];
  const signature = scope.context.functions?.find((it) => it.name === local && it.namespace === namespace);
  return signature && plugIn(signature);
}

export function functionNamed(name: Name, argumentCount: number, scope: Scope): Builtin {
  const found = resolveName(name, scope, [defaultNamespace(scope), xpathNamespace], (namespace) =>
    lookUp(name.local, namespace, scope),
  );
  if (!found) throw new SchemaFault(`there is no function ${nameText(name)} in DFDL`);
  const [min, max] = found.arity;
  if (argumentCount >= min && argumentCount <= max) return found;
  const span = max === Infinity ? `at least ${min}` : `${min} to ${max}`;
  const expected = min === max ? min : span;
  throw new SchemaFault(`${nameText(name)} takes ${expected} argument${max === 1 ? "" : "s"}, not ${argumentCount}`);
}
