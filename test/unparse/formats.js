// Small formats, and ways to drive their unparsers.
import { compile } from "../../dist/index.js";
import * as plain from "../support/schemas.js";

// Only simple elements are aligned, unless a test says otherwise.
export const simpleType = (name, base, properties, facets) =>
  plain.simpleType(name, `xs:${base}`, { alignment: "implicit", ...properties }, facets);
export const sequence = (properties, ...terms) => plain.sequence({ alignment: 1, ...properties }, ...terms);
export const choice = (properties, ...terms) => plain.choice({ alignment: 1, ...properties }, ...terms);
export const complex = (name, properties, group) =>
  plain.complex(name, { lengthKind: "implicit", alignment: 1, ...properties }, group);

export const binary = { representation: "binary", lengthKind: "implicit" };
export const bits = (length) => ({
  representation: "binary",
  lengthKind: "explicit",
  lengthUnits: "bits",
  length,
  alignment: 1,
});
export const fixed = (length, lengthUnits = "bytes") => ({ lengthKind: "explicit", length, lengthUnits });
export const many = { minOccurs: 0, maxOccurs: "unbounded" };

/** The root is `r`, and elements are delimited text unless they say otherwise. */
export function formatOf(group, { defaults = {}, annotations = "", definitions = "", root = {} } = {}) {
  const properties = {
    lengthKind: "delimited",
    encoding: "UTF-8",
    fillByte: "%#r5F;",
    alignmentUnits: "bits",
    alignment: 8,
    prefixIncludesPrefixLength: "no",
    ...defaults,
  };
  const imports = definitions.match(/<xs:import[^>]*>/g)?.join("");
  const body = complex("r", root, group) + definitions.replace(/<xs:import[^>]*>/g, "");
  const text = plain.schemaOf(body, properties, { imports, annotations });
  return compile({ text, file: "main.xsd" }, { root: "r" });
}

export const textOf = (format, value, options) => Buffer.from(format.unparse({ r: value }, options)).toString();
export const hexOf = (format, value, options) => Buffer.from(format.unparse({ r: value }, options)).toString("hex");

/** All that a stream gives for the inputs. */
export function through(stream, inputs) {
  const output = [];
  return new Promise((resolve, reject) => {
    stream.on("data", (item) => output.push(item));
    stream.on("error", reject).on("end", () => resolve(output));
    for (const input of inputs) stream.write(input);
    stream.end();
  });
}

export const bytesThrough = async (stream, inputs) => Buffer.concat(await through(stream, inputs));
