// The named types and groups of a schema. Each is defined once, however often it is used.
import { Names } from "./names.js";
import { dfdl, sequence, tag, type Attributes, type Xml } from "./xml.js";

export interface SimpleType {
  /** What to call it. A number is added if another type has the name. */
  readonly name: string;
  readonly base: string;
  readonly properties: Attributes;
  readonly facets?: Attributes;
}

export class Definitions {
  readonly types: Xml[] = [];
  readonly groups: Xml[] = [];
  private readonly names = new Names();
  private readonly known = new Map<string, string>();

  private nameFor(wanted: string, definition: unknown, define: (name: string) => void): string {
    const key = JSON.stringify([wanted, definition]);
    if (!this.known.has(key)) {
      this.known.set(key, this.names.unique(wanted));
      define(this.known.get(key)!);
    }
    return this.known.get(key)!;
  }

  /** Gives the type's name. */
  type(type: SimpleType): string {
    const facets = Object.entries(type.facets ?? {}).flatMap(([facet, value]) =>
      value === undefined ? [] : tag(`xs:${facet}`, { value }),
    );
    const restriction = tag("xs:restriction", { base: `xs:${type.base}` }, facets);
    return this.nameFor(type.name, type, (name) =>
      this.types.push(tag("xs:simpleType", { name, ...dfdl(type.properties) }, [restriction])),
    );
  }

  /** §14.5: gives a reference to elements that are in the data but not in the infoset. */
  hidden(wanted: string, content: readonly Xml[]): Xml {
    const hiddenGroupRef = this.nameFor(wanted, content, (name) =>
      this.groups.push(tag("xs:group", { name }, [sequence(content)])),
    );
    return sequence([], { hiddenGroupRef });
  }
}
