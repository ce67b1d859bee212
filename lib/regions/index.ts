// From a schema's components to its region grammar.
import { markedEncoding } from "../runtime/byte-order-mark.js";
import { advise } from "../schema/advice/index.js";
import type { Schema } from "../schema/components.js";
import { Context, refuse, type RegionOptions } from "./context.js";
import type { Grammar } from "./grammar.js";
import { variableDefaults } from "./statements.js";
import { rootElement } from "./terms.js";

function policyOf({ root, tunables }: Schema): Grammar["policy"] {
  if (tunables.parseUnparsePolicy !== "fromRoot") return tunables.parseUnparsePolicy;
  return (root.properties.get("parseUnparsePolicy")?.value ?? "both") as Grammar["policy"];
}

function checkVariableDirections({ schema, policy }: Context): void {
  if (policy === "both") return;
  const barred = schema.variables.find(({ direction }) => direction !== "both" && direction !== policy);
  if (barred)
    refuse(barred.location, `the variable ${barred.name} is ${barred.direction}, but the format is ${policy}`);
}

export function buildGrammar(schema: Schema, options: RegionOptions): Grammar {
  const context = new Context(schema, options);
  context.policy = policyOf(schema);
  context.markedEncoding = markedEncoding(schema.root.properties.get("encoding")?.value ?? "");
  checkVariableDirections(context);
  const defaults = variableDefaults(context);
  const root = rootElement(context);
  advise(schema);
  const { mutableVariables, policy, unparseErrors, bitOrders, retention } = context;
  return {
    root,
    elements: { root: root.row, contents: context.contents },
    variables: schema.variables,
    variableDefaults: defaults,
    mutableVariables,
    assumed: context.assumed,
    isObservable: context.isObservable,
    tunables: schema.tunables,
    policy,
    unparseErrors,
    markedEncoding: context.modelsMark ? undefined : context.markedEncoding,
    bitOrders,
    encodings: context.encodings,
    retention,
  };
}
