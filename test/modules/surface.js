import * as support from "../../dist/runtime/support.js";

/** The names that generated code can reach from `rt`, the methods of classes among them. */
export function surface(value = support, path = "rt") {
  if (typeof value === "function") {
    const methods = Object.getOwnPropertyNames(value.prototype ?? {}).filter((name) => name !== "constructor");
    return [path, ...methods.sort().map((name) => `${path}#${name}`)];
  }
  const isNamespace = typeof value === "object" && [null, Object.prototype].includes(Object.getPrototypeOf(value));
  if (!isNamespace) return [path];
  return Object.keys(value)
    .sort()
    .flatMap((name) => surface(value[name], `${path}.${name}`));
}
