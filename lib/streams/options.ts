// Checks the options that parsers and unparsers share.
import { quote, SchemaDefinitionError } from "../diagnostics/errors.js";
import { ProcessingFault } from "../diagnostics/faults.js";
import { defaultLimits, withDefaults, type Limits } from "../diagnostics/limits.js";
import { inputForms } from "../infoset/forms.js";
import type { ElementInfo, Elements } from "../runtime/elements.js";
import type { VariableRow } from "../runtime/variables.js";
import { toValue } from "../values/lexical.js";
import type { Value } from "../values/types.js";

const dfdlNamespace = "http://www.ogf.org/dfdl/dfdl-1.0/";

export const resolveLimits = (limits?: Partial<Limits>): Limits => withDefaults(defaultLimits, limits);

export function checkInfosetOption(infoset: string | undefined, allowed: readonly string[] = inputForms): void {
  if (infoset === undefined || allowed.includes(infoset)) return;
  const names = allowed.map((name) => `"${name}"`);
  throw new RangeError(`The option infoset must be ${names.slice(0, -1).join(", ")} or ${names.at(-1)}`);
}

/** "name", "prefix:name" or "{namespace}name". Of prefixes, only `dfdl` has a namespace outside a schema. */
function variableNamed(rows: readonly VariableRow[], written: string): VariableRow {
  const [, namespace, prefix, name] = /^(?:\{(.*)\}|(.*):)?(.*)$/s.exec(written)!;
  let found = rows.filter((row) => row.name === name && (namespace === undefined || row.namespace === namespace));
  if (found.length > 1) found = found.filter((row) => (row.namespace === dfdlNamespace) === (prefix === "dfdl"));
  if (found.length === 1) return found[0];
  const names = (found.length > 0 ? found : rows.filter((row) => row.external)).map(
    (row) => `{${row.namespace}}${row.name}`,
  );
  const problem = found.length > 0 ? "is ambiguous" : "is not defined";
  throw new SchemaDefinitionError(`the variable ${quote(written)} ${problem}; there is ${names.join(", ")}`);
}

/** §7.7.1: the user's values, by the index of their variable. */
export function externalValues(
  rows: readonly VariableRow[],
  values: Readonly<Record<string, unknown>> = {},
): (Value | undefined)[] {
  const external: (Value | undefined)[] = [];
  for (const [written, value] of Object.entries(values)) {
    const row = variableNamed(rows, written);
    if (!row.external) throw new SchemaDefinitionError(`the variable ${row.name} is not defined as external`);
    try {
      external[rows.indexOf(row)] = toValue(row.type, value);
    } catch (error) {
      throw error instanceof ProcessingFault
        ? new SchemaDefinitionError(`the variable ${row.name}: ${error.message}`)
        : error;
    }
  }
  return external;
}

/** The elements that an option names. */
export function elementsAt(elements: Elements, option: string, path: string): ElementInfo[] {
  const found = elements.find(path);
  if (found.length > 0) return found;
  let parent = path;
  let above: readonly ElementInfo[] = [];
  while (above.length === 0 && parent.lastIndexOf("/") > 0)
    above = elements.find((parent = parent.slice(0, parent.lastIndexOf("/"))));
  const near = above.length > 0 ? above.flatMap((element) => element.children) : [elements.root];
  const paths = (near.length > 0 ? near : above).filter(({ row }) => !row.hidden).map((element) => element.path);
  throw new RangeError(
    `${option}: the format has no element ${quote(path)}; there is ${paths.slice(0, 20).join(", ")}`,
  );
}
