// The text that the XML writer puts around each element.
import type { ElementInfo, ElementRow } from "../runtime/elements.js";
import { Escapes } from "./escapes.js";
import { Fragment } from "./fragment.js";
import { ValueForm } from "./value-forms.js";
import { escapeAttribute, escapeText, xsiNamespace } from "./xml-text.js";

const escapes = new Escapes(escapeText);

/** The namespace of each prefix. */
type Scope = ReadonlyMap<string, string>;

export interface Tags {
  /** Indented, and after a line break unless the element is at the top. */
  readonly open: Fragment;
  readonly close: Fragment;
  readonly closeOnOwnLine: Fragment;
  /** The whole element, when it is nilled. */
  readonly nilled: () => Fragment;
  /** The most bytes of tags that one event writes, unless it is nilled. */
  readonly room: number;
  readonly form: ValueForm;
  /** Inside the element. */
  readonly scope: Scope;
}

function tagsOf(element: ElementInfo, depth: number, outer: Scope): Tags {
  const { namespace } = element;
  const prefix = namespace === "" ? "" : element.row.prefix;
  const name = prefix === "" ? element.name : `${prefix}:${element.name}`;
  const binds = (outer.get(prefix) ?? "") !== namespace;
  const binding = binds ? ` xmlns${prefix && ":"}${prefix}="${escapeAttribute(namespace)}"` : "";
  const xsi = prefix === "xsi" ? "xsi1" : "xsi";
  const indented = `\n${"  ".repeat(depth)}`;
  const lead = depth === 0 ? "" : indented;
  const open = new Fragment(`${lead}<${name}${binding}>`);
  const closeOnOwnLine = new Fragment(`${indented}</${name}>`);
  let nilled: Fragment | undefined;
  return {
    open,
    close: new Fragment(`</${name}>`),
    closeOnOwnLine,
    nilled: () =>
      (nilled ??= new Fragment(
        `${lead}<${name}${binding} xmlns:${xsi}="${xsiNamespace}" ${xsi}:nil="true"></${name}>`,
      )),
    room: open.length + closeOnOwnLine.length,
    form: new ValueForm(element.type, escapes),
    scope: binds ? new Map(outer).set(prefix, namespace) : outer,
  };
}

/** The tags of an element that is written at the top, and of those within it. Every writer uses the same. */
export class TagTable {
  private static readonly byTop = new WeakMap<ElementInfo, TagTable>();

  /** By the element's id. */
  readonly byId: (Tags | undefined)[] = [];
  /** By scope and then by depth. The uses of a type share their rows, and so mostly their tags too. */
  private readonly byRow = new Map<Scope, Map<ElementRow, Tags>[]>();

  static under(top: ElementInfo): TagTable {
    let table = TagTable.byTop.get(top);
    if (!table) TagTable.byTop.set(top, (table = new TagTable()));
    return table;
  }

  /** An element's parent must have been added before it, unless it is at the top. */
  add(element: ElementInfo, depth: number): Tags {
    const scope = depth === 0 ? new Map<string, string>() : this.byId[element.parent!.id]!.scope;
    const byDepth = this.byRow.get(scope) ?? [];
    this.byRow.set(scope, byDepth);
    const known = (byDepth[depth] ??= new Map());
    const tags = known.get(element.row) ?? tagsOf(element, depth, scope);
    known.set(element.row, tags);
    return (this.byId[element.id] = tags);
  }
}
