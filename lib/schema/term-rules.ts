// Rules on where properties and statements may stand, each of which needs only one component.
import type { XmlElement } from "../xml/index.js";
import type { ElementDeclaration, ModelGroup } from "./components.js";
import { refuse } from "./problems.js";
import type { LocalAnnotations } from "./scoping.js";

/** §17, §7.7.3 */
export function checkElement(element: ElementDeclaration): void {
  const { properties, type, location } = element;
  if (type.kind === "complex" && element.setVariables.length > 0) {
    refuse(element.setVariables[0].location, "dfdl:setVariable is not allowed on an element of complex type");
  }
  const [name, second] = ["inputValueCalc", "outputValueCalc"].filter((calculation) => properties.get(calculation));
  if (name === undefined) return;
  if (second) refuse(location, "an element cannot have both dfdl:inputValueCalc and dfdl:outputValueCalc");
  if (type.kind === "complex") refuse(location, `dfdl:${name} is not allowed on an element of complex type`);
  if (element.minOccurs !== 1 || element.maxOccurs !== 1)
    refuse(location, `dfdl:${name} is not allowed on an optional or array element`);
  if (element.defaultValue !== undefined)
    refuse(location, `dfdl:${name} is not allowed on an element with a default or fixed value`);
}

/** §15 */
export function checkChoice({ terms, location }: ModelGroup): void {
  if (terms.length === 0) refuse(location, "a choice needs at least one branch");
  for (const branch of terms) {
    if (branch.kind !== "element") continue;
    if (branch.minOccurs === 0) refuse(branch.location, `the branch ${branch.name} of a choice cannot be optional`);
    if (branch.properties.get("inputValueCalc")) {
      refuse(branch.location, `the branch ${branch.name} of a choice cannot have dfdl:inputValueCalc`);
    }
  }
}

/** §15: a key belongs to one use of a global element or group, so it goes on the reference. */
export function checkReferenced({ written }: LocalAnnotations): void {
  const key = written.get("choiceBranchKey") ?? written.get("choiceBranchKeyRanges");
  if (key)
    refuse(key.location, `${key.name} is not allowed on a global element or group definition; put it on the reference`);
}

/** §14.5 */
export function checkHiddenGroupReference(sequence: XmlElement, { written }: LocalAnnotations): void {
  if (sequence.children.some(({ name }) => name !== "annotation"))
    refuse(sequence, "a sequence with dfdl:hiddenGroupRef must be empty");
  const allowed = ["hiddenGroupRef", "choiceBranchKey", "choiceBranchKeyRanges", "suppressSchemaDefinitionWarnings"];
  const other = [...written.values()].find(({ name }) => !allowed.includes(name));
  if (other) refuse(other.location, `a sequence with dfdl:hiddenGroupRef cannot have the property ${other.name}`);
}
