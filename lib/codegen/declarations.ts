// The TypeScript declarations of a compiled module.
import type { ComplexContent, ElementRegion, Grammar, TermRegion } from "../regions/grammar.js";
import { isSupplied } from "../regions/elements.js";
import { elementsOf, isElement } from "../regions/shape.js";
import { integerTypes, isCalendarType, isFloatType, isIntegerType, type PrimitiveType } from "../values/types.js";

/** The infoset as a parser gives it, or as an unparser takes it. */
type Side = "output" | "input";

/** TypeScript multiplies out the choices of an element. Past this many cases, their members are merely optional. */
const MOST_CASES = 500;

function valueType(type: PrimitiveType, side: Side): string {
  const either = (output: string, more: string): string => (side === "input" ? `${output} | ${more}` : output);
  if (isIntegerType(type)) return integerTypes[type].big ? either("bigint", "number") : "number";
  if (isCalendarType(type)) return either("string", "Date");
  if (type === "decimal") return either("string", "number | bigint");
  if (isFloatType(type)) return "number";
  if (type === "hexBinary") return "Uint8Array";
  return type === "boolean" ? "boolean" : "string";
}

/** The text can neither end the comment nor be taken for a tag or a directive. */
function comment(text: string | undefined): string {
  if (!text) return "";
  const lines = text
    .replace(/\*\//g, "*\\/")
    .replace(/@/g, "&#64;")
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ").trim());
  return lines.length === 1 ? `/** ${lines[0]} */\n` : `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\n`;
}

const keyText = (key: string): string => (/^[A-Za-z_]\w*$/.test(key) ? key : JSON.stringify(key));
const indent = (text: string): string => text.replace(/^/gm, "  ");
const objectType = (members: readonly string[]): string => `{\n${indent(members.join("\n"))}\n}`;
const isVisible = (term: TermRegion): boolean => elementsOf(term).some(({ row }) => !row.hidden);

function casesOf(term: TermRegion): number {
  if (isElement(term) || !isVisible(term)) return 1;
  const cases = term.terms.map(casesOf);
  return term.kind === "choice" ? cases.reduce((a, b) => a + b, 0) : cases.reduce((a, b) => a * b, 1);
}

class Declarations {
  readonly types: string[] = [];
  private readonly taken = new Set(["Infoset", "InfosetInput", "Uint8Array", "Date", "Partial"]);
  private readonly byContent = new Map<ComplexContent, Record<Side, string>>();
  private readonly byText = new Map<string, Record<Side, string>>();

  /** @param loose whether the member is optional whatever its occurrences */
  member(elements: readonly ElementRegion[], side: Side, loose = false): string {
    const [element] = elements;
    const { row, occurs, declaration } = element;
    const counted = declaration.minOccurs > 0 && /scalar|fixed|implicit/.test(occurs.kind);
    const required = side === "input" ? counted && !isSupplied(element) : counted || row.isArray;
    const types = new Set(elements.map((each) => this.memberType(each, side)));
    if (side === "input" && elements.every((each) => each.row.mayBeAbsent && !each.row.nillable)) types.add("null");
    const optional = loose || !required ? "?" : "";
    return `${comment(declaration.documentation)}${keyText(row.key)}${optional}: ${[...types].join(" | ")};`;
  }

  private memberType(element: ElementRegion, side: Side): string {
    const { row } = element;
    let type = element.kind === "complex" ? this.named(element.content, row.name)[side] : valueType(element.type, side);
    if (row.nillable) type += " | null";
    if (!row.isArray) return type;
    return `${side === "input" ? "readonly " : ""}${type.includes(" ") ? `(${type})` : type}[]`;
  }

  private groupType(group: TermRegion, side: Side): string {
    const loose = casesOf(group) > MOST_CASES;
    const members: string[] = [];
    const unions: string[] = [];
    const add = (term: TermRegion): void => {
      if (!isVisible(term)) return;
      if (isElement(term)) members.push(this.member([term], side));
      else if (term.kind === "sequence") term.terms.forEach(add);
      else if (loose) members.push(...this.looseMembers(term, side));
      else {
        const branches = new Set(term.terms.map((branch) => `| ${this.groupType(branch, side)}`));
        unions.push(`dfdl.OneOf<\n${indent([...branches].join("\n"))}\n>`);
      }
    };
    add(group);
    return [...(members.length > 0 ? [objectType(members)] : []), ...unions].join(" & ") || "{}";
  }

  private looseMembers(choice: TermRegion, side: Side): string[] {
    const byKey = new Map<string, ElementRegion[]>();
    for (const element of elementsOf(choice).filter(isVisible)) {
      byKey.set(element.row.key, [...(byKey.get(element.row.key) ?? []), element]);
    }
    return [...byKey.values()].map((elements) => this.member(elements, side, true));
  }

  /** Declares a content under the name of the first element that has it. */
  private named(content: ComplexContent, elementName: string): Record<Side, string> {
    const known = this.byContent.get(content);
    if (known) return known;
    const output = this.groupType(content.group, "output");
    const input = this.groupType(content.group, "input");
    let names = this.byText.get(output + input);
    if (!names) {
      const name = this.freshName(elementName);
      this.byText.set(output + input, (names = { output: name, input: input === output ? name : `${name}Input` }));
      this.types.push(`export type ${name} = ${output};`);
      this.types.push(`export type ${name}Input = ${input === output ? name : input};`);
    }
    this.byContent.set(content, names);
    return names;
  }

  private freshName(elementName: string): string {
    const words = elementName.split(/[^A-Za-z0-9]+/).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
    const stem = words.join("").replace(/^(?![A-Z])/, "Element");
    let name = stem;
    for (let count = 2; this.taken.has(name) || this.taken.has(`${name}Input`); count++) name = `${stem}_${count}`;
    this.taken.add(name).add(`${name}Input`);
    return name;
  }
}

export function emitDeclarations({ root }: Grammar): string {
  const declarations = new Declarations();
  const [output, input] = (["output", "input"] as const).map((side) => objectType([declarations.member([root], side)]));
  return `import type * as dfdl from "dfdl-stream/runtime";

declare const format: dfdl.Format<Infoset, InfosetInput>;
export default format;

/** The format with the layers, functions and encodings that its schema uses. */
export declare function withPlugIns(plugIns: Partial<dfdl.PlugIns>): typeof format;

/** What a parser gives. */
export type Infoset = ${output};

/** What an unparser takes. */
export type InfosetInput = ${input};

${declarations.types.join("\n\n")}
`;
}
