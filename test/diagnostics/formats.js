// Small formats, and the errors that data gives with them.
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { compile } from "../../dist/index.js";
import { complex, element, schemaOf, sequence } from "../support/schemas.js";
import { chunksOf } from "../support/streams.js";

export const text = 'lengthKind="delimited"';
export const binary = 'representation="binary" lengthKind="implicit" byteOrder="bigEndian"';

export const formatOf = (body, defaults) => compile({ text: schemaOf(body, defaults), file: "main.xsd" });

export const separated = (separator, attributes, ...terms) =>
  sequence(`separator="${separator}" ${attributes}`, ...terms);

export const many = 'minOccurs="0" maxOccurs="unbounded" dfdl:occursCountKind="implicit"';

/** Lines of a name and a number. */
export const table = (newline = "%NL;") =>
  complex(
    "file",
    "",
    separated(
      newline,
      'dfdl:separatorPosition="postfix" dfdl:separatorSuppressionPolicy="trailingEmpty"',
      complex("row", many, separated(",", "", element("name", "string"), element("count", "int"))),
    ),
  );

export function errorOf(format, data, options) {
  try {
    format.parse(Buffer.from(data), options);
  } catch (error) {
    return error;
  }
}

/** Gives the error, or undefined. */
export function feed(parser, data, size) {
  return pipeline(Readable.from(chunksOf(Buffer.from(data), size)), parser.resume()).catch((error) => error);
}
