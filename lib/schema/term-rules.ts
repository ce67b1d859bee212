// Rules on where properties and statements may stand, each of which needs only one component.
import type { ElementDeclaration, ModelGroup, Property } from "./components.js";
import { refuse, type Warn } from "./problems.js";
import { checkRepValues } from "./types/rep-values.js";

/** §17, §7.7.3 */
export function checkElement(element: ElementDeclaration, warn: Warn): void {
  const { properties, type, location } = element;
  if (type.kind === "complex" && element.setVariables.length > 0) {
    const message = "dfdl:setVariable is not allowed on an element of complex type; it runs after the element";
    warn("misplacedStatement", message, element.setVariables[0].location);
  }
  if (type.kind === "simple" && type.primitive === "string" && properties.peek("repType"))
    checkRepValues(type.enumerations);
  const [name, second] = ["inputValueCalc", "outputValueCalc"].filter((calculation) => properties.get(calculation));
  if (name === undefined) return;
  if (second) refuse(location, "an element cannot have both dfdl:inputValueCalc and dfdl:outputValueCalc");
  if (type.kind === "complex") refuse(location, `dfdl:${name} is not allowed on an element of complex type`);
  if (element.minOccurs !== 1 || element.maxOccurs !== 1)
    refuse(location, `dfdl:${name} is not allowed on an optional or array element`);
  if (element.defaultValue === undefined) return;
  // §17 makes this an error too, but schemas written for Daffodil have it.
  const constraint = element.fixed ? "fixed" : "default";
  warn("ignoreDFDLProperty", `dfdl:${name} is not allowed beside a ${constraint} value, and overrides it`, location);
}

/** §15 */
export function checkChoice({ terms }: ModelGroup): void {
  for (const branch of terms) {
    if (branch.kind !== "element") continue;
    // Daffodil allows an array that may have no occurrences, and an element that never occurs.
    if (branch.minOccurs === 0 && branch.maxOccurs === 1)
      refuse(branch.location, `the branch ${branch.name} of a choice cannot be optional`);
  }
}

/** §15: a key belongs to one use of a global element or group, so it goes on the reference. */
export function checkReferenced({ written }: { readonly written: ReadonlyMap<string, Property> }): void {
  const key = written.get("choiceBranchKey") ?? written.get("choiceBranchKeyRanges");
  if (key)
    refuse(key.location, `${key.name} is not allowed on a global element or group definition; put it on the reference`);
}

/** §14.5 makes other properties beside dfdl:hiddenGroupRef an error, but schemas written for Daffodil have them. */
export function dropBesideHiddenGroup(written: Map<string, Property>, warn: Warn): void {
  const allowed = ["hiddenGroupRef", "choiceBranchKey", "choiceBranchKeyRanges", "suppressSchemaDefinitionWarnings"];
  for (const { name, location } of written.values()) {
    if (allowed.includes(name)) continue;
    warn("ignoreDFDLProperty", `the property ${name} is ignored beside dfdl:hiddenGroupRef`, location);
    written.delete(name);
  }
}
