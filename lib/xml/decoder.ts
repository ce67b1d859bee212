// XML 1.0 appendix F: the encoding of a document is found from its first bytes and its declaration.
import iconv from "iconv-lite";
import { quote } from "../diagnostics/errors.js";
import { XmlError } from "./errors.js";

type Decode = (bytes: Uint8Array, last: boolean) => string;

/** How far into a document the end of its XML declaration is looked for, in bytes. */
const longestDeclaration = 1024;

/** Longer signatures come before their prefixes. */
const signatures: readonly (readonly [readonly number[], string])[] = [
  [[0x00, 0x00, 0xfe, 0xff], "utf-32be"],
  [[0xff, 0xfe, 0x00, 0x00], "utf-32le"],
  [[0x00, 0x00, 0x00, 0x3c], "utf-32be"],
  [[0x3c, 0x00, 0x00, 0x00], "utf-32le"],
  [[0xef, 0xbb, 0xbf], "utf-8"],
  [[0xfe, 0xff], "utf-16be"],
  [[0xff, 0xfe], "utf-16le"],
  [[0x00, 0x3c], "utf-16be"],
  [[0x3c, 0x00], "utf-16le"],
];

/** Undefined while more bytes are needed to tell. */
export function detectEncoding(head: Uint8Array, last: boolean): string | undefined {
  if (head.length < 4 && !last) return undefined;
  const signature = signatures.find(([bytes]) => bytes.every((byte, index) => head[index] === byte));
  if (signature) return signature[1];
  const close = head.indexOf(0x3e) + 1 || head.length;
  const start = Reflect.apply(
    String.fromCharCode,
    null,
    head.subarray(0, Math.min(close, longestDeclaration)),
  ) as string;
  if (!"<?xml".startsWith(start.slice(0, 5))) return "utf-8";
  if (!start.includes(">") && start.length < longestDeclaration && !last) return undefined;
  const declared = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"'>]*)["']/.exec(start)?.[1];
  // A declaration that was readable a byte at a time is not in UTF-16 or UTF-32, whatever it says.
  return declared === undefined || /^utf-?(8|16|32)/i.test(declared) ? "utf-8" : declared;
}

/** Throws an `XmlError` for an unknown encoding, and the result does for bytes that it cannot decode. */
export function decoderFor(encoding: string): Decode {
  const malformed = (): XmlError => new XmlError(`the XML has bytes that are not valid in ${encoding}`);
  if (/^utf-(8|16)/.test(encoding)) {
    // A decoder that has never been asked to stream is several times as fast. `normalize` drops the byte order mark.
    const [unicode, whole] = [0, 1].map(() => new TextDecoder(encoding, { fatal: true, ignoreBOM: true }));
    let atBoundary = true;
    return (bytes, last) => {
      const startsWhole = atBoundary;
      atBoundary = encoding === "utf-8" && bytes[bytes.length - 1] < 0x80;
      try {
        return startsWhole && atBoundary ? whole.decode(bytes) : unicode.decode(bytes, { stream: !last });
      } catch {
        throw malformed();
      }
    };
  }
  const name = quote(encoding);
  if (!iconv.encodingExists(encoding)) throw new XmlError(`the XML declares the unknown encoding ${name}`);
  const legacy = iconv.getDecoder(encoding);
  const hasReplacementCharacter = /^(utf|gb18030)/i.test(encoding);
  return (bytes, last) => {
    const text = legacy.write(bytes as Buffer) + (last ? (legacy.end() ?? "") : "");
    if (!hasReplacementCharacter && text.includes("\ufffd")) throw malformed();
    return text;
  };
}

/**
 * Turns the chunks of an XML document into text, without its byte order mark and with every line end a line feed
 * (XML 1.0 §2.11). Strings are taken as already decoded. Throws an `XmlError` for bytes that cannot be decoded.
 */
export class XmlDecoder {
  private decode: Decode | undefined = undefined;
  /** The bytes seen while the encoding is not yet known. */
  private head: Uint8Array = new Uint8Array(0);
  private started = false;
  private afterCarriageReturn = false;

  write(chunk: Uint8Array | string): string {
    return this.normalize(typeof chunk === "string" ? chunk : this.decodeBytes(chunk, false));
  }

  end(): string {
    return this.normalize(this.decodeBytes(new Uint8Array(0), true));
  }

  private decodeBytes(bytes: Uint8Array, last: boolean): string {
    if (this.decode) return this.decode(bytes, last);
    const head = new Uint8Array(this.head.length + bytes.length);
    head.set(this.head);
    head.set(bytes, this.head.length);
    const encoding = detectEncoding(head, last);
    this.head = encoding === undefined ? head : new Uint8Array(0);
    if (encoding === undefined) return "";
    this.decode = decoderFor(encoding);
    return this.decode(head, last);
  }

  private normalize(text: string): string {
    if (text === "") return text;
    const skipsFirst = this.started ? this.afterCarriageReturn && text[0] === "\n" : text[0] === "\ufeff";
    this.started = true;
    this.afterCarriageReturn = text.endsWith("\r");
    const rest = skipsFirst ? text.slice(1) : text;
    return rest.includes("\r") ? rest.replace(/\r\n?/g, "\n") : rest;
  }
}

/** Decodes a whole document, as `XmlDecoder` does. */
export function decodeXml(source: Uint8Array | string): string {
  const decoder = new XmlDecoder();
  return decoder.write(source) + decoder.end();
}
