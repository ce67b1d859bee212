// The declarations of a record's elements, each under the copybook entry that it stands for.
import { OptionError, type Settings } from "../settings.js";
import { choiceOf } from "./choices.js";
import type { Definitions } from "./definitions.js";
import { countOf, lengthTerms, pathTo, sum } from "./expressions.js";
import { nilValuesOf } from "./nil.js";
import type { ElementNode, Node } from "./nodes.js";
import { punchedPoint } from "./punched-point.js";
import { shortField } from "./short-records.js";
import { hasPunchedPoint, simpleTypeOf } from "./simple-types.js";
import { checkpoint, comment, complexElement, dfdl, tag, type Attributes, type Xml } from "./xml.js";

/** In bytes. */
const LONGEST_DEFAULT = 32;

export function commentsOn({ item, purpose, parent }: ElementNode): Xml[] {
  if (purpose) return [comment(purpose)];
  if (!item || item === parent?.item) return [];
  return [item.entry, ...item.notes].filter(({ text }) => text !== "").map(({ text }) => comment(text));
}

function occursOf(element: ElementNode, settings: Settings): Attributes {
  if (!element.occurs) return {};
  const { least = 0, most, dependingOn } = element.occurs;
  if (!dependingOn) return { minOccurs: most, maxOccurs: most };
  const occursCount = `{ ${countOf(element, { element }, settings)} }`;
  return { minOccurs: least, maxOccurs: most, ...dfdl({ occursCountKind: "expression", occursCount }) };
}

/** §16.1.4: by itself, occursCount may pass maxOccurs. */
function countCheck(table: ElementNode, settings: Settings): Xml {
  const { most } = table.occurs!;
  return checkpoint(
    tag("dfdl:assert", {
      test: `{ ${countOf(table, { element: table.parent! }, settings)} le ${most} }`,
      message: `${table.counter!.name} is over ${most}, the most occurrences of ${table.name}`,
    }),
  );
}

function lengthBefore(last: ElementNode, settings: Settings): string {
  const terms = lengthTerms(last.parent!.content.slice(0, -1), { element: last }, settings);
  if (!terms) throw new OptionError("recordLength", "tables inside tables must be padded to fill a record");
  return sum(terms);
}

function lengthOf(element: ElementNode, settings: Settings): string | number {
  const { unusedOf: table, fillsTo } = element;
  if (fillsTo) return `{ ${fillsTo} - (${lengthBefore(element, settings)}) }`;
  if (!table) return element.size;
  return `{ (${table.occurs!.most} - ${countOf(table, { element }, settings)}) * ${table.size} }`;
}

/** Lets a new record leave out its FILLER. One that can be empty has no default, since Daffodil fails on that. */
function fillerDefault({ name, item, storage, size, unusedOf, fillsTo, mayBeShort }: ElementNode): string | undefined {
  const isFiller = item?.entry.name === undefined && name.startsWith("FILLER");
  if (!isFiller || unusedOf || fillsTo || mayBeShort) return undefined;
  if (storage!.kind === "text") return "";
  return size <= LONGEST_DEFAULT ? "00".repeat(size) : undefined;
}

function simpleElement(element: ElementNode, settings: Settings, definitions: Definitions): Xml[] {
  const { name, counts } = element;
  const storage = element.storage!;
  if (storage.kind === "display" && hasPunchedPoint(storage)) return punchedPoint(name, storage, settings, definitions);
  const attributes = {
    name,
    type: definitions.type(simpleTypeOf(storage, settings)),
    default: fillerDefault(element),
  };
  if (element.mayBeShort) return shortField(element, attributes, settings, definitions);
  return [
    tag("xs:element", {
      ...attributes,
      ...dfdl({ length: lengthOf(element, settings) }),
      ...occursOf(element, settings),
      ...nilValuesOf(element, settings),
      ...dfdl({ outputValueCalc: counts && `{ fn:count(${pathTo(counts, { element })}) }` }),
    }),
  ];
}

export function contentOf(content: readonly Node[], settings: Settings, definitions: Definitions): Xml[] {
  return content.flatMap((node): Xml[] => {
    if (node.kind === "choice") {
      const contents = node.branches.map((branch) => contentOf(branch.content, settings, definitions));
      return [choiceOf(node, contents, settings)];
    }
    const before = [...(node.counter ? [countCheck(node, settings)] : []), ...commentsOn(node)];
    if (node.storage) return [...before, ...simpleElement(node, settings, definitions)];
    const attributes = { name: node.name, ...occursOf(node, settings) };
    return [...before, complexElement(attributes, contentOf(node.content, settings, definitions))];
  });
}
