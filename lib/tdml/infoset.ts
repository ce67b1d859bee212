// The infoset of a case: to be compared with a parser's, or given to an unparser.
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { escapeText, xsiNamespace } from "../infoset/xml-text.js";
import { attributeValue, parseXml, writtenName, XmlError, type XmlElement } from "../xml/index.js";
import { attribute, declarations, rewrap, type Edit } from "./markup.js";
import { CaseFailure, childNamed, tdmlNamespace, type Suite } from "./suite.js";

/** Default namespaces that a suite declares for its own tags and its prose, and not for its infosets. */
const suiteNamespaces = [tdmlNamespace, "http://www.w3.org/1999/xhtml"];

export class CaseInfoset {
  /** Undefined if the infoset is a file that is not well-formed, which an unparser may be expected to refuse. */
  readonly root: XmlElement | undefined = undefined;
  private readonly content: Uint8Array | undefined = undefined;
  private readonly fault: string | undefined = undefined;

  constructor(
    infoset: XmlElement,
    private readonly suite: Suite,
  ) {
    const holder = childNamed(infoset, "dfdlInfoset");
    if (holder !== undefined && attributeValue(holder, "type") === "file") {
      const file = suite.locate(holder.text.trim(), "infoset");
      this.content = suite.files.read(file);
      try {
        this.root = parseXml(this.content, file);
      } catch (error) {
        if (!(error instanceof XmlError)) throw error;
        this.fault = error.message;
      }
    } else if (holder?.children.length === 1) this.root = holder.children[0];
    else throw new CaseFailure("an infoset needs a dfdlInfoset with one root element");
  }

  get tree(): XmlElement {
    if (this.root === undefined) throw new CaseFailure(this.fault);
    return this.root;
  }

  /** As an XML document, with the blobs that it names as absolute URLs, and the folder that holds them. */
  forUnparsing(): { xml: Uint8Array; blobFolder: string } {
    const { root, suite } = this;
    if (root === undefined) return { xml: this.content!, blobFolder: suite.folders[0] };
    const edits: Edit[] = [];
    const blobs: string[] = [];
    const findBlobs = (element: XmlElement): void => {
      const isBlob = /(^|:)anyURI$/.test(attributeValue(element, "type", xsiNamespace) ?? "");
      const file = isBlob ? this.blobFile(element.text.trim()) : undefined;
      if (file === undefined) return element.children.forEach(findBlobs);
      blobs.push(path.resolve(file));
      edits.push({ start: element.contentStart, end: element.contentEnd, text: escapeText(pathToFileURL(file).href) });
    };
    findBlobs(root);
    const holdsAll = (folder: string): boolean =>
      blobs.every((file) => file.startsWith(path.resolve(folder) + path.sep));
    const namespaces = new Map(root.namespaces);
    if (suiteNamespaces.includes(namespaces.get("") ?? "")) namespaces.delete("");
    const attributes = root.attributes.map((each) => attribute(writtenName(each), each.value)).join("");
    const name = writtenName(root);
    const xml = rewrap(root, `<${name}${declarations(namespaces)}${attributes}>`, edits, `</${name}>`);
    return { xml: Buffer.from(xml), blobFolder: suite.folders.find(holdsAll) ?? path.parse(blobs[0]).root };
  }

  private blobFile(name: string): string | undefined {
    return /^file:\/(\/\/)?[^/]/.test(name) ? fileURLToPath(name) : this.suite.find(name);
  }
}
