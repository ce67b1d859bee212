// §10: DFDL has no defaults. This says why a schema lacks a property or a format, and how to supply it.
import { attributeValue, type XmlElement } from "../../xml/index.js";
import { ignoredAppinfo } from "../annotations.js";
import type { Property } from "../components.js";
import { daffodilGeneralFormat } from "../documents/general-formats.js";
import { generalFormatInclude } from "../documents/well-known.js";
import type { SchemaSet } from "../documents/schema-set.js";
import { appinfoSource } from "../namespaces.js";
import { describePlace } from "../problems.js";

/** A format with fewer properties than this cannot have been meant to stand by itself. */
const FEWEST_DEFAULTS = 12;

/**
 * @param chain components that refer one to the other, innermost first
 * @param defaults those of the document of the last
 */
export function whyMissing(
  set: SchemaSet,
  name: string,
  chain: readonly XmlElement[],
  defaults: ReadonlyMap<string, Property>,
): string {
  const { root } = set.documentOf(chain.at(-1)!);
  const ignored = [root, ...chain].map(ignoredAppinfo).find(Boolean);
  if (ignored) {
    const cause = `the xs:appinfo at ${describePlace(ignored)} lacks source="${appinfoSource}"`;
    return `${cause}, so its DFDL annotations are ignored, and ${name} has no value`;
  }
  const plain = `the property ${name} is not defined`;
  if (!(name in daffodilGeneralFormat)) return `${plain}; set it here, or in dfdl:format`;
  const isIncluded = set.all("format").some((format) => format.name === "GeneralFormat");
  const reference = `ref="${prefixOfTarget(root)}GeneralFormat"`;
  const include = isIncluded ? "" : `, and ${generalFormatInclude} at the top of the schema`;
  if (defaults.size >= FEWEST_DEFAULTS) return `${plain}; set it, or give dfdl:format ${reference}${include}`;
  const effect = `so properties such as ${name} have no value (DFDL has no defaults of its own)`;
  if (defaults.size > 0) return `the dfdl:format of this file lacks ${reference}, ${effect}; add that${include}`;
  const format = `<dfdl:format ${reference}/> in an <xs:appinfo source="${appinfoSource}"> of xs:schema`;
  return `this file takes no properties from a dfdl:format, ${effect}; add ${format}${include}`;
}

/** An included GeneralFormat is in the target namespace. */
function prefixOfTarget(root: XmlElement): string {
  const target = attributeValue(root, "targetNamespace")?.trim();
  const prefix = [...root.namespaces].find(([, namespace]) => namespace === target)?.[0];
  return prefix ? `${prefix}:` : "";
}
