export const xmlNamespace = "http://www.w3.org/XML/1998/namespace";

/** Prefix to namespace; the key "" holds the default namespace, if there is one. */
export type Namespaces = ReadonlyMap<string, string>;

/** The namespace and the prefix are "" where there is none. */
export interface XmlName {
  /** The local name. */
  readonly name: string;
  readonly namespace: string;
  readonly prefix: string;
}

export interface XmlAttribute extends XmlName {
  readonly value: string;
  readonly line: number;
}

export interface XmlDocument {
  readonly file: string;
  /** Decoded, and with line ends normalised. The offsets of elements count its UTF-16 units. */
  readonly text: string;
}

export interface XmlElement extends XmlName {
  readonly document: XmlDocument;
  /** The line of the start tag's `<`. */
  readonly line: number;
  /** Namespace declarations are left out. */
  readonly attributes: readonly XmlAttribute[];
  /** All that are in scope. The same object as the parent's where the element declares none. */
  readonly namespaces: Namespaces;
  readonly children: readonly XmlElement[];
  /** The text and CDATA sections directly inside, joined. */
  readonly text: string;
  /** Offsets in `document.text`: the element is `start` to `end`, and its content `contentStart` to `contentEnd`. */
  readonly start: number;
  readonly contentStart: number;
  readonly contentEnd: number;
  readonly end: number;
}

export function findAttribute(element: XmlElement, name: string, namespace = ""): XmlAttribute | undefined {
  return element.attributes.find((attribute) => attribute.name === name && attribute.namespace === namespace);
}

export function attributeValue(element: XmlElement, name: string, namespace = ""): string | undefined {
  return findAttribute(element, name, namespace)?.value;
}

/** The children of one local name, in any namespace. */
export function childrenNamed(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter((child) => child.name === name);
}

/** The name as written, with its prefix. */
export function writtenName({ prefix, name }: XmlName): string {
  return prefix === "" ? name : `${prefix}:${name}`;
}

export function locationOf(element: XmlElement, attribute?: XmlAttribute): { file: string; line: number } {
  return { file: element.document.file, line: (attribute ?? element).line };
}
