// Records that end before their last text fields do, because trailing spaces were not written.
import type { Settings } from "../settings.js";
import type { Definitions } from "./definitions.js";
import { descriptorValue } from "./descriptors.js";
import { lineEnds } from "./format.js";
import { ancestryOf, descendantsOf, type ElementNode, type Node } from "./nodes.js";
import { dfdl, tag, type Attributes, type Xml } from "./xml.js";

/** Gives whether all of the content may be missing. */
function markFromEnd(content: readonly Node[]): boolean {
  return content.toReversed().every((node) => {
    if (node.kind === "choice") return node.branches.map((branch) => markFromEnd(branch.content)).every(Boolean);
    const { occurs, storage, unusedOf } = node;
    if (occurs || unusedOf) return false;
    if (!storage) return markFromEnd(node.content);
    return (node.mayBeShort = storage.kind === "text" && !storage.encoding && !storage.justified);
  });
}

export function markShortFields(record: ElementNode, settings: Settings): void {
  const hasTables = descendantsOf(record).some(({ occurs }) => occurs?.dependingOn);
  // What a descriptor word leaves for a field is worked out from the field's offset.
  const offsetsAreKnown = !hasTables || settings.occurs === "padded";
  if (offsetsAreKnown || !settings.descriptor) markFromEnd(record.content);
}

function spacesAfter({ name, size }: ElementNode, definitions: Definitions): Xml {
  const length = `fn:string-length(../${name})`;
  const tooLong = `fn:error('copybook', 'the text is longer than its field', ../${name})`;
  const properties = dfdl({
    lengthKind: "pattern",
    lengthPattern: "x{0}",
    outputValueCalc: `{ if (${length} le ${size}) then fn:substring('${" ".repeat(size)}', ${length} + 1) else ${tooLong} }`,
  });
  return definitions.hidden(`${name}.padding`, [
    tag("xs:element", { name: `${name}.spaces`, type: "xs:string", ...properties }),
  ]);
}

/** The field takes what there is of its length. It is written in full. */
export function shortField(
  field: ElementNode,
  attributes: Attributes,
  settings: Settings,
  definitions: Definitions,
): Xml[] {
  const { offset, size } = field;
  const { descriptor } = settings;
  if (!descriptor) {
    const length = dfdl({ lengthKind: "pattern", lengthPattern: `[^${lineEnds(settings)}]{0,${size}}` });
    return [tag("xs:element", { ...attributes, ...length }), spacesAfter(field, definitions)];
  }
  const left = `${descriptorValue(descriptor, "../".repeat(ancestryOf(field).length - 1))} - ${offset}`;
  const length = `{ if (${left} ge ${size}) then ${size} else if (${left} gt 0) then ${left} else 0 }`;
  return [tag("xs:element", { ...attributes, ...dfdl({ length }) })];
}
