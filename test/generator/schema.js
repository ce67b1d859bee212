// What a schema has beside its root element: the default format and the global definitions.
import { appinfo, schemaText } from "../support/schemas.js";
import { DEFAULTS } from "./defaults.js";
import { tag } from "./markup.js";

export const NAMESPACE = "http://example.com";
export const PREFIXES = `xmlns:ex="${NAMESPACE}" xmlns:fn="http://www.w3.org/2005/xpath-functions"`;

const SEPARATORS = [...",;|~!@$?*="];

const ESCAPE_SCHEMES = {
  character: { escapeKind: "escapeCharacter", escapeCharacter: "\\", escapeEscapeCharacter: "\\" },
  block: {
    escapeKind: "escapeBlock",
    escapeBlockStart: "'",
    escapeBlockEnd: "'",
    escapeEscapeCharacter: "'",
    generateEscapeBlock: "whenNeeded",
  },
};

/** Collects what the terms of a plan define as they are built. */
export class Schema {
  /** Whether some infoset may be read back as another. */
  ambiguous = false;
  /** The XSD type of each simple element, by its name. */
  types = new Map();
  variables = new Set();
  #definitions = new Map();
  #separators = new Map();
  #plan;

  constructor(plan) {
    this.#plan = plan;
    this.encoding = plan.encoding ?? "US-ASCII";
    this.leastSignificantBitFirst = plan.leastSignificantBitFirst;
  }

  define(name, xml) {
    this.#definitions.set(name, xml);
  }

  /** Each sequence has a separator of its own. */
  separatorOf(id) {
    if (!this.#separators.has(id)) this.#separators.set(id, SEPARATORS[this.#separators.size] ?? `#${id}#`);
    return this.#separators.get(id);
  }

  /** The DFDL annotations at the top of the schema, and its components. */
  contentAround(root) {
    const components = [root, ...this.#definitions.values()].join("\n");
    const format = tag("dfdl:format", {
      ...DEFAULTS,
      encoding: this.encoding,
      byteOrder: this.#plan.littleEndian || this.leastSignificantBitFirst ? "littleEndian" : "bigEndian",
      bitOrder: this.leastSignificantBitFirst ? "leastSignificantBitFirst" : "mostSignificantBitFirst",
    });
    const escapeSchemes = Object.entries(ESCAPE_SCHEMES)
      .filter(([name]) => components.includes(`"ex:${name}"`))
      .map(([name, properties]) =>
        tag(
          "dfdl:defineEscapeScheme",
          { name },
          tag("dfdl:escapeScheme", { ...properties, extraEscapedCharacters: "" }),
        ),
      );
    const variables = [...this.variables].map((name) => tag("dfdl:defineVariable", { name, type: "xs:string" }));
    return { annotations: [format, ...escapeSchemes, ...variables].join("\n"), components };
  }
}

export const schemaDocument = ({ annotations, components }) =>
  schemaText([appinfo(annotations), components].join("\n"), `${PREFIXES} targetNamespace="${NAMESPACE}"`);
