// §7.1.1: the three syntaxes of a property binding.
import { SchemaDefinitionError } from "../../diagnostics/errors.js";
import { suggestion } from "../../diagnostics/suggestion.js";
import { attributeValue, writtenName, type XmlElement } from "../../xml/index.js";
import { bodyOf } from "../annotations.js";
import type { Property, SchemaText } from "../components.js";
import type { SchemaSet } from "../documents/schema-set.js";
import { dfdlNamespace, extensionNamespaces, isPropertyNamespace } from "../namespaces.js";
import { refuse, report, type Place } from "../problems.js";
import { treatmentOf } from "./leniency.js";
import { propertyTable, type AnnotationPoint } from "./property-table.js";
import { currentBinding, misspelling, obsoleteNames, type Binding } from "./written.js";

interface WrittenProperty extends SchemaText {
  readonly name: string;
  readonly inExtensionNamespace: boolean;
}

/** Their values are qualified names, which XML tools can follow only in attributes. */
const attributeOnly = ["ref", "hiddenGroupRef", "prefixLengthType", "escapeSchemeRef"];

function attributeForms(set: SchemaSet, node: XmlElement, standardNamespace: string): WrittenProperty[] {
  return node.attributes
    .filter(({ namespace }) => namespace === standardNamespace || isPropertyNamespace(namespace))
    .map((attribute) => {
      const { value, location, namespaces, dialect } = set.textAt(node, attribute.value, attribute);
      return {
        name: attribute.name,
        inExtensionNamespace: extensionNamespaces.has(attribute.namespace),
        value,
        location,
        namespaces,
        dialect,
      };
    });
}

function elementForm(set: SchemaSet, node: XmlElement): WrittenProperty {
  const written = attributeValue(node, "name")!.trim();
  const name = written.slice(written.indexOf(":") + 1);
  if (attributeOnly.includes(name)) refuse(node, `the property ${name} cannot be written as ${writtenName(node)}`);
  const inExtensionNamespace = name !== written || node.namespace !== dfdlNamespace;
  return { name, inExtensionNamespace, ...set.textAt(node, bodyOf(node)) };
}

function unknownProperty(set: SchemaSet, { name, location, inExtensionNamespace }: WrittenProperty): void {
  if (name === "layerTransform") {
    throw new SchemaDefinitionError("dfdlx:layerTransform has given way to dfdlx:layer", { location }, "UNSUPPORTED");
  }
  const problem = inExtensionNamespace ? undefined : misspelling(name);
  if (problem !== undefined) return report(set.errors, location, problem);
  set.warn(
    "unknownProperty",
    `the unknown property ${name} is ignored${suggestion(name, propertyTable.keys())}`,
    location,
  );
}

function obeysMisplaced(set: SchemaSet, { name, row }: Binding, point: AnnotationPoint, place: Place): boolean {
  const problem = `the property ${name} is not allowed on dfdl:${point}`;
  const treatment = treatmentOf(name, row, point);
  if (treatment === undefined) report(set.errors, place, problem);
  else set.warn("misplacedProperty", `${problem}; as in Daffodil, it is ${treatment}`, place);
  return treatment === "obeyed";
}

/** The properties written on a component in short form, and on its format annotation. Either may be absent. */
export function readBindings(
  set: SchemaSet,
  point: AnnotationPoint,
  component: XmlElement | undefined,
  annotation: XmlElement | undefined,
): Map<string, Property> {
  const all = [
    ...(component ? attributeForms(set, component, dfdlNamespace) : []),
    ...(annotation ? attributeForms(set, annotation, "") : []),
    ...(annotation?.children.map((child) => elementForm(set, child)) ?? []),
  ];
  const bindings = new Map<string, Property>();
  for (const written of all) {
    const { location, namespaces, dialect } = written;
    const binding = currentBinding(written.name, written.value);
    if (!binding) {
      unknownProperty(set, written);
      continue;
    }
    const { name, value, row } = binding;
    if (!row.places.includes(point) && !obeysMisplaced(set, binding, point, location)) continue;
    if (row.extension && !written.inExtensionNamespace)
      report(set.errors, location, `${name} is an extension: write dfdlx:${name}`);
    if (obsoleteNames.has(written.name)) {
      set.warn("deprecatedPropertySeparatorPolicy", `the property ${written.name} is now called ${name}`, location);
      if (all.some((other) => other.name === name)) continue;
    }
    if (bindings.has(name)) report(set.errors, location, `the property ${name} is given in more than one form`);
    bindings.set(name, { name, value, location, namespaces, dialect, explicit: true });
  }
  return bindings;
}
