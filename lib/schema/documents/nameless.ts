import { attributeValue, type XmlElement } from "../../xml/index.js";
import { ncName } from "../forms.js";

/** Whether a child of xs:schema is an element with no name by which anything could reach it. */
export function isNameless(global: XmlElement): boolean {
  return global.name === "element" && ncName(attributeValue(global, "name") ?? "") !== undefined;
}
