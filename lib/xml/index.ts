export { decoderFor, decodeXml, detectEncoding, XmlDecoder } from "./decoder.js";
export { XmlError } from "./errors.js";
export { decodeXmlFile, parseXml } from "./parse.js";
export { attributeValue, childrenNamed, findAttribute, locationOf, writtenName, xmlNamespace } from "./tree.js";
export type { Namespaces, XmlAttribute, XmlDocument, XmlElement, XmlName } from "./tree.js";
