// Namespaces in XML 1.0: what the names in a start tag stand for.
import { quote } from "../diagnostics/errors.js";
import { interned } from "../runtime/elements.js";
import { xmlNamespace } from "../xml/index.js";
import { IllFormed, illFormed, type Attribute, type StartTag } from "./xml-tags.js";
import { xsiNamespace } from "./xml-text.js";

const xmlnsNamespace = "http://www.w3.org/2000/xmlns/";

/** The namespace of each prefix that an element declares, with "" for the default; and those around it. */
export interface Scope {
  readonly declared: ReadonlyMap<string, string>;
  readonly outer: Scope | undefined;
}

export const outermostScope: Scope = {
  declared: new Map(Object.entries({ "": "", xml: xmlNamespace })),
  outer: undefined,
};

/** What a start tag means within the scope that it inherits. Attributes but xsi:nil are no part of a DFDL infoset. */
export interface TagMeaning {
  readonly scope: Scope;
  readonly local: string;
  readonly namespace: string;
  readonly nil: Attribute | undefined;
  /** Undefined if the attribute is not there, or is not a boolean. */
  readonly nilled: boolean | undefined;
}

const isDeclaration = ({ written, prefix }: Attribute): boolean => (prefix ?? written) === "xmlns";

function binding({ written, prefix, local, value }: Attribute): [prefix: string, namespace: string] {
  const declared = prefix === undefined ? "" : local;
  const isReserved =
    declared === "xmlns" || value === xmlnsNamespace || (declared === "xml") !== (value === xmlNamespace);
  if (isReserved || (value === "" && declared !== "")) throw new IllFormed(`${written} cannot be ${quote(value)}`);
  return [declared, interned(value)];
}

function resolve(prefix: string, scope: Scope | undefined): string {
  if (scope === undefined) throw new IllFormed(`the prefix ${quote(prefix)} is not declared`);
  return scope.declared.get(prefix) ?? resolve(prefix, scope.outer);
}

const booleans = new Map(Object.entries({ true: true, 1: true, false: false, 0: false }));

function interpret({ name, attributes }: StartTag, inherited: Scope): TagMeaning {
  const declared = new Map(attributes.filter(isDeclaration).map(binding));
  const scope = declared.size === 0 ? inherited : { declared, outer: inherited };
  const qualified = new Map<string, Attribute>();
  for (const attribute of attributes) {
    if (attribute.prefix === undefined || isDeclaration(attribute)) continue;
    const key = `${attribute.local} ${resolve(attribute.prefix, scope)}`;
    if (qualified.has(key)) throw new IllFormed(`the attribute ${quote(attribute.written)} appears twice`);
    qualified.set(key, attribute);
  }
  const nil = qualified.get(`nil ${xsiNamespace}`);
  const nilled = nil && booleans.get(nil.value.trim());
  return { scope, local: name.local, namespace: resolve(name.prefix ?? "", scope), nil, nilled };
}

export function meaningOf(tag: StartTag, inherited: Scope, line: number): TagMeaning {
  try {
    return interpret(tag, inherited);
  } catch (error) {
    throw error instanceof IllFormed ? illFormed(error.message, line) : error;
  }
}
