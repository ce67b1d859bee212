// Settles whose rules hold where Daffodil and IBM DFDL disagree. docs/conformance.md lists those places.
import { quote } from "../diagnostics/errors.js";
import type { Namespaces } from "../xml/index.js";
import type { Dialect, Properties } from "./components.js";
import type { Tunables } from "./tunables.js";

export type DialectOption = Dialect | "auto";

export function checkedDialect(option: DialectOption = "auto"): DialectOption {
  if (["daffodil", "ibm", "auto"].includes(option)) return option;
  throw new RangeError(`The option dialect must be "daffodil", "ibm" or "auto", not ${quote(String(option))}`);
}

const sniffed = new WeakMap<Namespaces, Dialect>();

/** IBM's tools declare one of its namespaces in every schema. */
export function dialectOfText(option: DialectOption, namespaces: Namespaces): Dialect {
  if (option !== "auto") return option;
  if (!sniffed.has(namespaces)) {
    const declaresIbm = [...namespaces.values()].some((namespace) => namespace.startsWith("http://www.ibm.com/dfdl/"));
    sniffed.set(namespaces, declaresIbm ? "ibm" : "daffodil");
  }
  return sniffed.get(namespaces)!;
}

/** IBM DFDL lacks emptyElementParsePolicy, and behaves as its value "treatAsAbsent" asks (§12.2). */
export function dialectOfElement(
  { dialect: option, tunables }: { readonly dialect: DialectOption; readonly tunables: Tunables },
  properties: Properties,
): Dialect {
  if (option !== "auto") return option;
  const policy = properties.peek("emptyElementParsePolicy")?.value;
  if ((policy ?? tunables.defaultEmptyElementParsePolicy) === "treatAsAbsent") return "ibm";
  return policy === undefined ? (properties.peek("lengthKind")?.dialect ?? "daffodil") : "daffodil";
}
