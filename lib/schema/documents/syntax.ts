// Checks a document against the rules of syntax. As an XSD validator would, this looks at all of it, used or not.
import { quote } from "../../diagnostics/errors.js";
import { suggestion } from "../../diagnostics/suggestion.js";
import { attributeValue, locationOf, writtenName, type XmlAttribute, type XmlElement } from "../../xml/index.js";
import { ncName } from "../forms.js";
import { appinfoSource, dfdlNamespace, extensionNamespaces, isPropertyNamespace, xsdNamespace } from "../namespaces.js";
import { report, type Place } from "../problems.js";
import { currentBinding, misspelling, syntaxProblem } from "../properties/written.js";
import type { LoadContext } from "./load-context.js";
import { isNameless } from "./nameless.js";
import { dfdlRules, outsideSubset, xsdRules, type Rule } from "./syntax-rules.js";

function own<Value>(table: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

function hint(name: string, candidates: readonly string[]): string {
  return outsideSubset.includes(name) ? ": it is outside the DFDL subset of XML Schema" : suggestion(name, candidates);
}

/** For a child that has an allowed name in the wrong namespace, as where its prefix was forgotten. */
function namespaceHint(child: XmlElement, parent: XmlElement, allowed: readonly string[]): string {
  if (!allowed.includes(child.name)) return "";
  const own = child.namespace === "" ? "no namespace" : `the namespace ${child.namespace}`;
  return `: it is in ${own}, and should be in ${parent.namespace}`;
}

export const holdsDfdl = ({ children }: XmlElement): boolean =>
  children.some(({ namespace }) => namespace === dfdlNamespace);

/** §6.1. Like Daffodil, this takes any source that has "ogf" and "dfdl" in it, such as the DFDL namespace. */
export function isDfdlAppinfo(node: XmlElement): boolean {
  if (node.name !== "appinfo") return false;
  const source = attributeValue(node, "source")?.trim() ?? "";
  const isAlike = source.includes("ogf") && source.includes("dfdl");
  return source.startsWith(appinfoSource.slice(0, -1)) || (isAlike && holdsDfdl(node));
}

function isProperty(node: XmlElement, { namespace }: XmlAttribute, { point }: Rule): boolean {
  if (extensionNamespaces.has(namespace)) return true;
  return node.namespace === xsdNamespace ? namespace === dfdlNamespace : namespace === "" && point !== undefined;
}

function propertyProblem({ name, namespace, value }: XmlAttribute, { point }: Rule): string | undefined {
  if (point === undefined) return undefined;
  const binding = currentBinding(name, value);
  if (binding) return syntaxProblem(binding);
  return extensionNamespaces.has(namespace) ? undefined : misspelling(name);
}

function attributeProblem(node: XmlElement, attribute: XmlAttribute, rule: Rule): string | undefined {
  const { name, namespace, value } = attribute;
  const inXsd = node.namespace === xsdNamespace;
  if (namespace === "") {
    const form = inXsd && name === "id" ? ncName : own(rule.attributes, name);
    const problem = form?.(value);
    if (form) return problem && `the attribute ${name} of ${writtenName(node)} ${problem}`;
  } else if (namespace !== node.namespace && !rule.closed) {
    return undefined;
  }
  const lacksPrefix = rule.point !== undefined && currentBinding(name, value) !== undefined;
  const advice = lacksPrefix
    ? `; write ${inXsd ? "dfdl:" : ""}${name}`
    : hint(name, Object.keys(rule.attributes ?? {}));
  return `the attribute ${writtenName(attribute)} is not allowed on ${writtenName(node)}${advice}`;
}

class SyntaxCheck {
  sound = true;

  constructor(private readonly context: LoadContext) {}

  node(node: XmlElement, rule: Rule): void {
    this.attributes(node, rule);
    this.ownType(node);
    for (const child of this.content(node, rule)) {
      if (child.namespace !== xsdNamespace) this.node(child, dfdlRules[child.name]);
      else if (child.name === "appinfo") this.appinfo(child);
      else if (node.name === "schema" && isNameless(child)) {
        this.context.warn("namelessElement", "this global element is ignored, as it has no valid name", child);
      } else if (child.name !== "documentation") {
        this.node(child, (node.name === "schema" && xsdRules[`schema/${child.name}`]) || xsdRules[child.name]);
      }
    }
  }

  private fail(place: Place, detail: string): void {
    report(this.context.errors, place, detail);
    this.sound = false;
  }

  private attributes(node: XmlElement, rule: Rule): void {
    for (const attribute of node.attributes) {
      const property = isProperty(node, attribute, rule);
      if (property && rule.point === undefined) this.strayProperty(node, attribute);
      const problem = property ? propertyProblem(attribute, rule) : attributeProblem(node, attribute, rule);
      if (problem === undefined) continue;
      if (property) report(this.context.errors, locationOf(node, attribute), problem);
      else this.fail(locationOf(node, attribute), problem);
    }
    for (const name of rule.required ?? []) {
      if (attributeValue(node, name) === undefined) this.fail(node, `${writtenName(node)} needs the attribute ${name}`);
    }
  }

  /** §7.1.1. Those on a complex type or a group definition get their warning when it is used. */
  private strayProperty(node: XmlElement, attribute: XmlAttribute): void {
    if (node.namespace !== xsdNamespace || attribute.namespace !== dfdlNamespace) return;
    const [place, problem] = [
      locationOf(node, attribute),
      `${writtenName(attribute)} is not allowed on ${writtenName(node)}`,
    ];
    if (node.name === "schema") report(this.context.errors, place, `${problem}; put it in a dfdl:format`);
    else if (node.name !== "complexType" && node.name !== "group") {
      this.context.warn("invalidAnnotationPoint", `${problem}, and is ignored`, place, { isAdvice: true });
    }
  }

  private ownType(node: XmlElement): void {
    const attribute = node.name === "restriction" ? "base" : "type";
    const hasOwn = node.children.some(({ name }) => name === "simpleType" || name === "complexType");
    if (!hasOwn || attributeValue(node, attribute) === undefined) return;
    this.fail(node, `${writtenName(node)} cannot have both a ${attribute} attribute and a type of its own`);
  }

  /** Gives the children that the rule allows. */
  private content(node: XmlElement, { content, children = [] }: Rule): XmlElement[] {
    const inXsd = node.namespace === xsdNamespace;
    const allowed = node.children.filter((child) => {
      const sameLanguage = inXsd ? child.namespace === xsdNamespace : isPropertyNamespace(child.namespace);
      if (sameLanguage && children.includes(child.name)) return true;
      const advice = sameLanguage ? hint(child.name, children) : namespaceHint(child, node, children);
      this.fail(child, `${writtenName(child)} is not allowed in ${writtenName(node)}${advice}`);
      return false;
    });
    if (!content) return allowed;
    if (/\S/.test(node.text)) {
      this.fail(node, `the text ${quote(node.text.trim())} is not allowed in ${writtenName(node)}`);
    }
    let names = "";
    for (const { name } of allowed) names += `${name} `;
    if (allowed.length === node.children.length && !content.test(names)) {
      const found = `${writtenName(node)} holds ${names === "" ? "nothing" : quote(names.trim())}`;
      this.fail(node, `${found}, which has a part missing, repeated or out of order; it takes ${children.join(", ")}`);
    }
    return allowed;
  }

  private appinfo(appinfo: XmlElement): void {
    if (!isDfdlAppinfo(appinfo)) return;
    for (const child of appinfo.children.filter(({ namespace }) => namespace === dfdlNamespace)) {
      const rule = own(dfdlRules, child.name);
      if (rule) this.node(child, rule);
      else {
        const advice = suggestion(child.name, Object.keys(dfdlRules));
        this.fail(child, `${writtenName(child)} is not a DFDL annotation${advice}`);
      }
    }
  }
}

/** Reports each error, and tells whether the document has the shape that later steps rely on. */
export function checkSyntax(schema: XmlElement, context: LoadContext): boolean {
  const check = new SyntaxCheck(context);
  check.node(schema, xsdRules.schema);
  return check.sound;
}
