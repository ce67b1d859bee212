// §8.1: combines the properties of a component with those of named formats, referenced components and defaults.
import { childrenNamed, type Namespaces, type XmlElement } from "../../xml/index.js";
import { backslashRemedy } from "../advice/backslashes.js";
import { annotationsOf } from "../annotations.js";
import type { Properties, Property } from "../components.js";
import type { SchemaDocument } from "../documents/documents.js";
import type { SchemaSet } from "../documents/schema-set.js";
import { constantText, isExpression } from "../forms.js";
import { checkLimit } from "../limits.js";
import { withUsers } from "../prefixes.js";
import { describePlace, placed, refuse } from "../problems.js";
import { dropBesideHiddenGroup } from "../term-rules.js";
import { readBindings } from "./bindings.js";
import { correctionOf } from "./leniency.js";
import { whyMissing } from "./missing.js";
import { propertyTable, type AnnotationPoint } from "./property-table.js";
import { formProblem } from "./written.js";

type Bindings = ReadonlyMap<string, Property>;

/** What one annotation point says. */
export interface LocalAnnotations {
  /** Written on the component itself. */
  readonly written: Bindings;
  /** Those, over the properties of the format that dfdl:ref names. */
  readonly explicit: Bindings;
  readonly statements: readonly XmlElement[];
}

export class Scoping {
  private readonly locals = new Map<XmlElement, LocalAnnotations>();
  /** Undefined for a format whose dfdl:ref is being followed. */
  private readonly formats = new Map<XmlElement, Bindings | undefined>();
  /** Each named format, as it is for the users that have certain namespaces. */
  private readonly usedFormats = new Map<Bindings, Map<Namespaces, Bindings>>();
  private readonly defaults = new Map<SchemaDocument, Bindings>();
  private readonly escapeSchemes = new Map<Property, Properties>();
  /** Each property that was asked for, and what was given for it. */
  private readonly used = new Map<Property, Property>();

  constructor(private readonly set: SchemaSet) {}

  local(component: XmlElement): LocalAnnotations {
    let local = this.locals.get(component);
    if (!local) {
      const annotations = annotationsOf(component, this.set.warn);
      const [format, second] = annotations.filter(({ name }) => name === component.name);
      if (second) refuse(second, `a component can have only one dfdl:${second.name}`);
      const written = readBindings(this.set, component.name as AnnotationPoint, component, format);
      if (written.has("hiddenGroupRef")) dropBesideHiddenGroup(written, this.set.warn);
      const statements = annotations.filter((annotation) => annotation !== format);
      local = { written, explicit: this.inherit(written), statements };
      this.locals.set(component, local);
    }
    return local;
  }

  /** §8.1.4. @param chain components that refer one to the other, innermost first */
  combine(chain: readonly XmlElement[]): Properties {
    const explicit = new Map<string, Property>();
    for (const component of chain) {
      for (const [name, property] of this.local(component).explicit) {
        const inner = explicit.get(name);
        if (inner && propertyTable.get(name)!.places.includes(component.name as AnnotationPoint)) {
          refuse(
            component,
            `the property ${name} overlaps with the one at ${describePlace(inner.location)}, on a component that this one refers to`,
          );
        }
        explicit.set(name, property);
      }
    }
    const documents = new Set(chain.map((component) => this.set.documentOf(component)));
    const defaults = [...documents].map((document) => this.defaultsOf(document));
    return this.checked([explicit, ...defaults], (name) => whyMissing(this.set, name, chain, defaults.at(-1)!));
  }

  escapeScheme(reference: Property): Properties {
    let properties = this.escapeSchemes.get(reference);
    if (!properties) {
      const [annotation] = this.set.lookUp("escape scheme", reference).children;
      const bindings = readBindings(this.set, "escapeScheme", undefined, annotation);
      const users = [reference.namespaces, ...(reference.userNamespaces ?? [])];
      properties = this.checked([withUsers(bindings, users)], (name) => `the property ${name} is not defined`);
      this.escapeSchemes.set(reference, properties);
    }
    return properties;
  }

  /** The properties written on components, but for those that only refer to something. */
  written(): Property[] {
    const written = [...this.locals.values()].flatMap((local) => [...local.written.values()]);
    const structural = ["ref", "hiddenGroupRef", "suppressSchemaDefinitionWarnings"];
    return written.filter((property) => !structural.includes(property.name));
  }

  /** Those that nothing has asked for. */
  unused(): Property[] {
    return this.written().filter((property) => !this.used.has(property));
  }

  /** A value is checked when it is first asked for: §8.2.2 lets an unused property be invalid. */
  private checked(layers: readonly Bindings[], whyMissing: Properties["whyMissing"]): Properties {
    const peek = (name: string): Property | undefined => {
      for (const layer of layers) {
        const property = layer.get(name);
        if (property) return property;
      }
      return undefined;
    };
    return {
      peek,
      whyMissing,
      get: (name) => {
        const property = peek(name);
        return property && (this.used.get(property) ?? this.firstUse(property));
      },
    };
  }

  private firstUse(written: Property): Property {
    const correction = correctionOf(written.name, written.value);
    const property = correction ? { ...written, value: correction.value } : written;
    checkValue(property);
    if (correction) this.set.warn("invalidPropertyValue", `${written.name} ${correction.reason}`, written.location);
    this.used.set(written, property);
    return property;
  }

  /** §8.1.2 */
  private defaultsOf(document: SchemaDocument): Bindings {
    let defaults = this.defaults.get(document);
    if (!defaults) {
      const [format, second] = annotationsOf(document.root, this.set.warn).filter(({ name }) => name === "format");
      if (second) refuse(second, "a schema document can have only one dfdl:format of its own");
      // Daffodil takes a key from a named format, but never as a default.
      const bindings = format ? [...this.format(format, 0)].filter(([name]) => name !== "choiceBranchKey") : [];
      defaults = new Map(bindings.map(([name, property]) => [name, { ...property, explicit: false }]));
      this.defaults.set(document, defaults);
    }
    return defaults;
  }

  private format(annotation: XmlElement, depth: number): Bindings {
    let bindings = this.formats.get(annotation);
    if (!bindings) {
      if (this.formats.has(annotation)) refuse(annotation, "this format refers to itself through a cycle of dfdl:ref");
      checkLimit(this.set.limits, "schemaDepth", depth, "formats refer one to the next", annotation);
      this.formats.set(annotation, undefined);
      try {
        bindings = this.inherit(readBindings(this.set, "format", undefined, annotation), depth);
        this.formats.set(annotation, bindings);
      } finally {
        if (!bindings) this.formats.delete(annotation);
      }
    }
    return bindings;
  }

  /** §8.1.3 */
  private inherit(written: Bindings, depth = 0): Bindings {
    const reference = written.get("ref");
    if (!reference) return written;
    const definition = this.set.lookUp("format", reference);
    const format = this.format(childrenNamed(definition, "format")[0], depth + 1);
    const bindings = new Map([...this.usedWith(format, reference.namespaces), ...written]);
    bindings.delete("ref");
    return bindings;
  }

  /** Users that have the same namespaces share their properties, and so what is made from them. */
  private usedWith(format: Bindings, namespaces: Namespaces): Bindings {
    const uses = this.usedFormats.get(format) ?? new Map<Namespaces, Bindings>();
    const bindings = uses.get(namespaces) ?? withUsers(format, [namespaces]);
    this.usedFormats.set(format, uses.set(namespaces, bindings));
    return bindings;
  }
}

function checkValue({ name, value, location }: Property): void {
  const row = propertyTable.get(name)!;
  const problem = formProblem({ name, value, row });
  if (problem !== undefined) refuse(location, problem);
  if (!row.literal || (row.computed && isExpression(value))) return;
  const remedy = backslashRemedy(name, value);
  const subject = `the property ${name} is invalid${remedy ? ` (${remedy})` : ""}`;
  placed(location, subject, () => row.literal!(constantText(value)));
}
