// Small schemas, and a parser run over chunks of a given size.
import { Readable } from "node:stream";
import { compile } from "../../dist/index.js";
import { schemaOf } from "../support/schemas.js";
import { chunksOf } from "../support/streams.js";

const quotes = `<dfdl:defineEscapeScheme name="quotes">
  <dfdl:escapeScheme escapeKind="escapeBlock" escapeBlockStart="'" escapeBlockEnd="'" escapeEscapeCharacter="'"
    extraEscapedCharacters="" generateEscapeBlock="whenNeeded"/>
</dfdl:defineEscapeScheme>`;

export const textSchema = (body) =>
  schemaOf(body, 'encoding="UTF-8" lengthKind="delimited" textNumberPattern="0"', { annotations: quotes });

export const formatOf = (body) => compile({ text: textSchema(body) });

export const statement = (kind, test) => `<dfdl:${kind} test="{ ${test} }"/>`;
export const many = 'minOccurs="0" maxOccurs="unbounded"';
export const binary = 'dfdl:representation="binary" dfdl:lengthKind="implicit"';

/** Gives what was read, the rejects, the attempt, and the error if there was one. */
export async function run(format, data, options, size = Infinity) {
  const result = { items: [], rejects: [], attempt: undefined, error: undefined };
  const parser = format.createParser(options);
  parser.on("reject", (reject) => result.rejects.push(reject)).on("attempt", (events) => (result.attempt = events));
  parser.on("data", (item) => result.items.push(item));
  Readable.from(chunksOf(Buffer.from(data, "latin1"), size)).pipe(parser);
  await new Promise((resolve) => parser.on("error", (error) => (result.error = error)).on("close", resolve));
  return result;
}
