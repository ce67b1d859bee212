import { createHash } from "node:crypto";
import sax from "sax";

const withoutTrailingZeros = (text) => (/^-?\d+\.\d+$/.test(text) ? text.replace(/\.?0+$/, "") : text);

/**
 * A checksum of values in order. A value counts as its text, so 12.5, "12.50" and their XML form all agree. Empty
 * values do not count, since XML cannot tell them from empty complex elements.
 */
export class Checksum {
  #hash = createHash("sha256");
  #count = 0;

  addValue(value) {
    const text = value instanceof Uint8Array ? Buffer.from(value).toString("hex").toUpperCase() : String(value ?? "");
    if (text === "") return;
    this.#hash.update(`${withoutTrailingZeros(text)}\0`);
    this.#count++;
  }

  /** Kaitai's links to a record's parent and stream start with an underscore. */
  addRecord(record) {
    if (record === null || typeof record !== "object" || record instanceof Uint8Array) return this.addValue(record);
    for (const [key, value] of Object.entries(record)) if (!key.startsWith("_")) this.addRecord(value);
  }

  toString() {
    return `${this.#count} values, ${this.#hash.copy().digest("hex").slice(0, 12)}`;
  }
}

export const isWithin = (path, ancestor) => path === ancestor || path.startsWith(`${ancestor}/`);

/** Calls back with each element as it closes, in XML documents that stand back to back. Only a leaf has text. */
function forEachElement(xml, onElement) {
  const parser = sax.parser(true, { xmlns: true });
  const open = [];
  parser.onopentag = ({ local, uri, attributes }) => {
    const parent = open.at(-1);
    if (parent) parent.text = undefined;
    const nil = Object.values(attributes).some(({ local, value }) => local === "nil" && value === "true");
    open.push({ path: parent ? `${parent.path}/${local}` : "", namespace: uri, nil, text: "" });
  };
  parser.ontext = parser.oncdata = (text) => {
    if (open.at(-1).text !== undefined) open.at(-1).text += text;
  };
  parser.onclosetag = () => {
    if (open.length > 1) onElement(open.pop());
  };
  parser.onerror = (error) => {
    throw error;
  };
  parser.write(`<documents>${String(xml).replace(/<\?xml[^>]*>|\0/g, "")}</documents>`).close();
}

/** The checksum of the values within the elements at the given paths. */
export function xmlChecksum(xml, paths) {
  const checksum = new Checksum();
  // An infoset holds the control characters that XML lacks in the Private Use Area.
  const restore = (text) => text.replace(/[\ue000-\ue01f]/g, (c) => String.fromCharCode(c.charCodeAt(0) - 0xe000));
  forEachElement(xml, ({ path, text }) => {
    if (text && paths.some((ancestor) => isWithin(path, ancestor))) checksum.addValue(restore(text));
  });
  return String(checksum);
}

/** An XML infoset as one line for each element, free of prefixes and indentation. */
export function infosetLines(xml, canonical = withoutTrailingZeros) {
  const lines = [];
  forEachElement(xml, ({ path, namespace, nil, text = "" }) => {
    lines.push(`${path}{${namespace}} ${nil ? "nil" : JSON.stringify(canonical(text))}`);
  });
  return lines;
}

export const bytesChecksum = (bytes) =>
  `${bytes.length} bytes, ${createHash("sha256").update(bytes).digest("hex").slice(0, 12)}`;
