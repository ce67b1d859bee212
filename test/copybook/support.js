import { charsetNamed } from "../../dist/encodings/index.js";
import { compile, copybookToSchema } from "../../dist/index.js";

/** Bytes from pieces: hexadecimal digits in angle brackets, and other text in the encoding. */
export function bytesOf(text, encoding = "IBM037") {
  const charset = charsetNamed(encoding);
  const pieces = text.split(/<([\dA-F ]*)>/);
  return Buffer.concat(
    pieces.map((piece, at) => (at % 2 ? Buffer.from(piece.replaceAll(" ", ""), "hex") : charset.encode(piece, true))),
  );
}

export const convert = (text, options) => copybookToSchema({ text, file: "test.cpy" }, options);

export async function formatOf(text, options) {
  return compile({ text: (await convert(text, options)).schema });
}

/** Each item under the first 01 level as `NAME offset size`. */
export async function placesOf(text, options) {
  const { fields } = await convert(text, options);
  return fields.slice(1).map(({ name, offset, size }) => `${name} ${offset} ${size}`);
}
