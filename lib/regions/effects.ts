import type { Expression, TypedNode } from "../expressions/model.js";

function callsOut(node: TypedNode): boolean {
  if (node.kind === "plugIn" || (node.kind === "call" && node.helper === "trace")) return true;
  if (node.kind !== "path") return "args" in node && node.args.some(callsOut);
  const inner = [node.use.units, ...node.use.steps.map(({ index }) => index)];
  return inner.some((each) => each !== undefined && isObservable(each));
}

/** Whether the user could tell how often it is evaluated. */
export const isObservable = ({ tree }: Expression): boolean => callsOut(tree);
