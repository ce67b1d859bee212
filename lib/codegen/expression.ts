// A typed expression as one JavaScript expression. `fn` in the generated code is lib/runtime/functions/index.ts.
import { SchemaDefinitionError } from "../diagnostics/errors.js";
import type { Expression, PathUse, StaticType, TypedNode } from "../expressions/model.js";
import type * as contract from "../runtime/contract/index.js";
import type { Variable } from "../schema/components.js";
import { Code, join, js, literal } from "./code.js";
import { fn, member } from "./references.js";

/** Supplies what lies outside the expression. Each piece of code may be asked for, and evaluated, more than once. */
export interface ExpressionHost {
  path(use: PathUse): Code;
  variable(variable: Variable): Code;
  /** A `number`. */
  occursIndex(): Code;
  /** A `bigint`, from two `number`s that have been checked against the limit. */
  lookAhead(bitOffset: Code, bits: Code, byteOrder: Code, lsbFirst: boolean): Code;
  /** A `number`: bits, counted from 0. */
  currentPosition(): Code;
  /** The function, if any, that takes the messages of dfdlx:trace. */
  readonly tracer?: Code;
  /** The name of a value that is computed once. */
  constant(hint: string, initializer: Code): Code;
  /** The JavaScript function behind one of `StaticContext.functions`. */
  plugInFunction?(name: string, namespace: string): Code;
  /** For a host that has a say in whether a function is called. */
  call?(callee: Code, args: readonly Code[], result: StaticType): Code;
}

/** The result has no statement and no `yield`, and needs no parentheses around it. */
export function emitExpression({ tree, location }: Expression, host: ExpressionHost): Code {
  const call = host.call ?? ((callee, args) => js`${callee}(${join(args)})`);
  function emit(node: TypedNode): Code {
    switch (node.kind) {
      case "constant":
        return node.value instanceof Uint8Array ? host.constant("bytes", literal(node.value)) : literal(node.value);
      case "path":
        return js`(${host.path(node.use)})`;
      case "variable":
        return js`(${host.variable(node.variable)})`;
      case "occursIndex":
        return js`(${host.occursIndex()})`;
      case "currentPosition":
        return js`(${host.currentPosition()})`;
      case "lookAhead":
        return js`(${host.lookAhead(emit(node.args[0]), emit(node.args[1]), emit(node.args[2]), node.lsbFirst)})`;
      case "infix":
        return js`(${emit(node.args[0])} ${new Code(node.operator)} ${emit(node.args[1])})`;
      case "prefix":
        return js`(${new Code(node.operator === "negate" ? "-" : node.operator)}(${emit(node.args[0])}))`;
      case "call": {
        const tracer = node.helper === "trace" && host.tracer ? [host.tracer] : [];
        return call(member<contract.Functions>(fn, node.helper), [...node.args.map(emit), ...tracer], node);
      }
      case "if":
        return js`(${emit(node.args[0])} ? ${emit(node.args[1])} : ${emit(node.args[2])})`;
      case "plugIn": {
        const { name, namespace, result } = node.signature;
        const plugIn = host.plugInFunction?.(name, namespace);
        if (plugIn)
          return call(
            fn.callPlugIn,
            [plugIn, literal(name), literal(result), js`[${join(node.args.map(emit))}]`],
            node,
          );
        throw new SchemaDefinitionError(`the function ${name} is not available here`, { location }, "UNSUPPORTED");
      }
    }
  }
  return emit(tree);
}
