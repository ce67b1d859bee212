// How the first bytes of an XML or JSON infoset tell its encoding.
import { decoderFor, detectEncoding, XmlError } from "../xml/index.js";
import { syntaxError } from "./reader.js";
import type { Detect } from "./utf8-reader.js";

function withSyntaxErrors<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof XmlError ? syntaxError(error.detail) : error;
  }
}

export const detectXml: Detect = (head, last) => {
  const encoding = detectEncoding(head, last);
  if (encoding === undefined || encoding === "utf-8") return encoding;
  const decode = withSyntaxErrors(() => decoderFor(encoding));
  return (bytes, last) => withSyntaxErrors(() => decode(bytes, last));
};

/** UTF-8 or UTF-16, with or without a byte order mark. JSON starts with an ASCII character, which tells which. */
export const detectJson: Detect = (head, last) => {
  const first = head[0];
  if (head.length < (first === 0xef ? 3 : 2) && !last) return undefined;
  const isBigEndian = first === 0xfe || first === 0;
  if (!isBigEndian && first !== 0xff && head[1] !== 0) return "utf-8";
  const decoder = new TextDecoder(isBigEndian ? "utf-16be" : "utf-16le", { fatal: true, ignoreBOM: true });
  return (bytes, last) => {
    try {
      return decoder.decode(bytes, { stream: !last });
    } catch {
      throw syntaxError(`the JSON has bytes that are not valid in ${decoder.encoding}`);
    }
  };
};
