import type { ElementInfo } from "../runtime/elements.js";
import type { InfosetSink } from "../runtime/sink.js";
import { toLexical } from "../values/lexical.js";
import type { PrimitiveType, Value } from "../values/types.js";
import { escapeAttribute, escapeText, xsiNamespace } from "./xml-text.js";

const declaration = '<?xml version="1.0" encoding="UTF-8"?>\n';

const AS_IS = 0;
const ESCAPED = 1;
const LEXICAL = 2;

/** The text around one element. An element always has the same ancestors, so this is worked out once. */
interface Tags {
  /** Indented, and after a line break unless the element is at the top. */
  readonly open: string;
  readonly close: string;
  readonly closeOnOwnLine: string;
  readonly nilled: string;
  readonly conversion: typeof AS_IS | typeof ESCAPED | typeof LEXICAL;
  /** The namespace of each prefix inside the element. */
  readonly scope: ReadonlyMap<string, string>;
}

function conversionOf(type: ElementInfo["type"]): Tags["conversion"] {
  if (type === "string" || type === "anyURI") return ESCAPED;
  return type === "float" || type === "double" || type === "hexBinary" ? LEXICAL : AS_IS;
}

/**
 * Writes the infoset as XML. Each root element is a document, with a NUL between documents as Daffodil has it.
 * Other top-level elements (records) are bare fragments, one after another.
 */
export class XmlWriter implements InfosetSink {
  private text = "";
  private readonly tags: (Tags | undefined)[] = [];
  private depth = 0;
  /** Whether the last thing written was a start tag. */
  private childless = false;
  private documents = 0;

  start(element: ElementInfo): void {
    const tags = this.tags[element.id] ?? this.describe(element);
    if (this.depth++ === 0) this.startTop(element);
    this.text += tags.open;
    this.childless = true;
  }

  end(element: ElementInfo): void {
    const tags = this.tags[element.id]!;
    this.text += this.childless ? tags.close : tags.closeOnOwnLine;
    this.childless = false;
    if (--this.depth === 0) this.text += "\n";
  }

  leaf(element: ElementInfo, value: Value | null): void {
    const tags = this.tags[element.id] ?? this.describe(element);
    if (this.depth === 0) this.startTop(element);
    if (value === null) this.text += tags.nilled;
    else if (tags.conversion === AS_IS) this.text += tags.open + value + tags.close;
    else if (tags.conversion === ESCAPED) this.text += tags.open + escapeText(value as string) + tags.close;
    else this.text += tags.open + toLexical(element.type as PrimitiveType, value) + tags.close;
    this.childless = false;
    if (this.depth === 0) this.text += "\n";
  }

  emptyArray(): void {}

  /** The text written since the last call. */
  take(): string {
    const { text } = this;
    this.text = "";
    return text;
  }

  private startTop(element: ElementInfo): void {
    if (element.parent === undefined) this.text += this.documents++ === 0 ? declaration : `\0${declaration}`;
  }

  private describe(element: ElementInfo): Tags {
    const { namespace } = element;
    const prefix = namespace === "" ? "" : element.row.prefix;
    const name = prefix === "" ? element.name : `${prefix}:${element.name}`;
    let scope = this.depth === 0 ? new Map<string, string>() : this.tags[element.parent!.id]!.scope;
    let binding = "";
    if ((scope.get(prefix) ?? "") !== namespace) {
      scope = new Map(scope).set(prefix, namespace);
      binding = ` xmlns${prefix && ":"}${prefix}="${escapeAttribute(namespace)}"`;
    }
    const xsi = prefix === "xsi" ? "xsi1" : "xsi";
    const newLine = `\n${"  ".repeat(this.depth)}`;
    const lead = this.depth === 0 ? "" : newLine;
    // `join` gives flat strings, which are cheaper to copy out again and again than the trees that `+` builds.
    return (this.tags[element.id] = {
      open: [lead, "<", name, binding, ">"].join(""),
      close: ["</", name, ">"].join(""),
      closeOnOwnLine: [newLine, "</", name, ">"].join(""),
      nilled: [lead, "<", name, binding, ` xmlns:${xsi}="${xsiNamespace}" ${xsi}:nil="true"></`, name, ">"].join(""),
      conversion: conversionOf(element.type),
      scope,
    });
  }
}
