// The data of a case: its `document`, put together from parts of text, hexadecimal, bits and files.
import { quote } from "../diagnostics/errors.js";
import { charsetNamed, type Encoding } from "../encodings/index.js";
import { parseLiteral } from "../values/string-literal.js";
import { attributeValue, childrenNamed, type XmlElement } from "../xml/index.js";
import { CaseFailure, type Suite } from "./suite.js";

export interface Data {
  readonly bytes: Uint8Array;
  readonly bitLength: number;
}

export interface Document extends Data {
  /** Whether the bits of an incomplete last byte are its low ones. */
  readonly lsbFirst: boolean;
}

class DocumentBuilder {
  private readonly pieces: Uint8Array[] = [];
  /** The incomplete last byte. */
  private byte = 0;
  private bitLength = 0;
  private lsbFirst = false;

  /** §11.3: the bit order can change only between bytes. */
  setOrder(lsbFirst: boolean): void {
    if (lsbFirst !== this.lsbFirst && this.bitLength % 8 !== 0) {
      throw new CaseFailure("the document changes its bit order within a byte");
    }
    this.lsbFirst = lsbFirst;
  }

  /** Adds the low `width` bits of each unit. */
  add(units: Uint8Array, width: number): void {
    if (width === 8 && this.bitLength % 8 === 0) {
      this.pieces.push(units);
      this.bitLength += 8 * units.length;
      return;
    }
    const bytes: number[] = [];
    for (const unit of units) {
      for (let at = 0; at < width; at++) {
        const place = this.bitLength++ % 8;
        this.byte |= this.lsbFirst ? ((unit >> at) & 1) << place : ((unit >> (width - 1 - at)) & 1) << (7 - place);
        if (place < 7) continue;
        bytes.push(this.byte);
        this.byte = 0;
      }
    }
    this.pieces.push(Uint8Array.from(bytes));
  }

  /** Adds binary digits, which are cut into bytes from the left or from the right. */
  addDigits(digits: string, rightToLeft: boolean): void {
    for (let done = 0; done < digits.length; done += 8) {
      const end = digits.length - done;
      const byte = rightToLeft ? digits.slice(Math.max(0, end - 8), end) : digits.slice(done, done + 8);
      this.add(Uint8Array.of(parseInt(byte, 2)), byte.length);
    }
  }

  finish(): Document {
    const { bitLength, lsbFirst } = this;
    const last = bitLength % 8 === 0 ? [] : [Uint8Array.of(this.byte)];
    return { bytes: Buffer.concat([...this.pieces, ...last]), bitLength, lsbFirst };
  }
}

/** Whether an attribute has the second of its two values; undefined if it is absent. */
function either(node: XmlElement, name: string, first: string, second: string): boolean | undefined {
  const value = attributeValue(node, name);
  if (value === undefined || value === first || value === second) return value === undefined ? value : value === second;
  throw new CaseFailure(`${name} must be ${first} or ${second}, not ${quote(value)}`);
}

function isLsbFirst(node: XmlElement): boolean | undefined {
  return either(node, "bitOrder", "MSBFirst", "LSBFirst");
}

/** Text and raw bytes. A percent sign that starts no entity stands for itself. */
function replaceEntities(text: string): (string | number)[] {
  return text.split(/(%%|%#?\w+;)/).flatMap((piece, at): (string | number)[] => {
    if (at % 2 === 0) return [piece];
    return parseLiteral(piece).map((part) => {
      if (part.kind === "class") throw new CaseFailure(`a document cannot hold the character class ${piece}`);
      return part.kind === "text" ? part.text : part.byte;
    });
  });
}

/** These take either bit order, and in TDML that of Appendix D's examples unless the document names one. */
const packedAscii = /^X-DFDL-US-ASCII-\d-BIT-PACKED$/;

function addText(
  builder: DocumentBuilder,
  part: XmlElement,
  encodings: readonly Encoding[] | undefined,
  namedLsbFirst: boolean | undefined,
): void {
  const charset = charsetNamed(attributeValue(part, "encoding") ?? "UTF-8", undefined, encodings);
  if (charset.bitOrder !== undefined) builder.setOrder(charset.bitOrder === "leastSignificantBitFirst");
  else if (packedAscii.test(charset.name)) builder.setOrder(namedLsbFirst ?? true);
  const replacing = either(part, "replaceDFDLEntities", "false", "true");
  for (const piece of replacing ? replaceEntities(part.text) : [part.text]) {
    const units = typeof piece === "number" ? Uint8Array.of(piece) : charset.encode(piece, true);
    if (units === undefined) throw new CaseFailure(`${charset.name} cannot encode the text ${quote(part.text)}`);
    builder.add(units, typeof piece === "number" ? 8 : charset.unitBits);
  }
}

export function readDocument(document: XmlElement, suite: Suite, encodings?: readonly Encoding[]): Document {
  const builder = new DocumentBuilder();
  const parts = childrenNamed(document, "documentPart");
  const usual = [document, ...parts].map(isLsbFirst).find((order) => order !== undefined);
  if (parts.length === 0) addText(builder, document, encodings, usual);
  else if (document.text.trim() !== "") throw new CaseFailure("the document has text outside its parts");
  for (const part of parts) {
    const type = attributeValue(part, "type") ?? "";
    const rightToLeft = either(part, "byteOrder", "LTR", "RTL") ?? false;
    builder.setOrder(isLsbFirst(part) ?? usual ?? false);
    if (type === "text") addText(builder, part, encodings, isLsbFirst(part) ?? usual);
    else if (type === "file") builder.add(suite.read(part.text.trim(), "document"), 8);
    else if (type === "bits") builder.addDigits(part.text.replace(/[^01]/g, ""), rightToLeft);
    else if (type === "byte") {
      const nibbles = part.text.match(/[\da-f]/gi) ?? [];
      builder.addDigits(nibbles.map((digit) => parseInt(digit, 16).toString(2).padStart(4, "0")).join(""), rightToLeft);
    } else throw new CaseFailure(`the type of a documentPart must be text, byte, bits or file, not ${quote(type)}`);
  }
  return builder.finish();
}

function excerpt(bytes: Uint8Array, from: number): string {
  const shown = Buffer.from(bytes.subarray(from, from + 16));
  if (shown.length === 0) return "the end";
  return `${shown.toString("hex").replace(/(..)(?=.)/g, "$1 ")} (${quote(shown.toString("latin1"))})`;
}

/**
 * The first difference, or undefined if there is none. A document of whole bytes is compared with the bytes written,
 * the padding of the last one included; any other must have the same number of bits.
 */
export function compareData(expected: Document, actual: Data): string | undefined {
  const spare = -expected.bitLength & 7;
  const lastMask = expected.lsbFirst ? 0xff >> spare : 0xff << spare;
  const last = expected.bytes.length - 1;
  const common = Math.min(expected.bytes.length, actual.bytes.length);
  let at = 0;
  while (at < common && ((expected.bytes[at] ^ actual.bytes[at]) & (at === last ? lastMask : 0xff)) === 0) at++;
  const sameLength = expected.bitLength === (spare === 0 ? 8 * actual.bytes.length : actual.bitLength);
  if (sameLength && at > last) return undefined;
  const size = ({ bitLength }: Data): string => (bitLength % 8 === 0 ? `${bitLength / 8} bytes` : `${bitLength} bits`);
  const lengths = `expected ${size(expected)} but got ${size(actual)}`;
  if (at === expected.bytes.length && at === actual.bytes.length) return lengths;
  const difference = `at byte ${at}, expected ${excerpt(expected.bytes, at)} but got ${excerpt(actual.bytes, at)}`;
  return sameLength ? difference : `${difference}; ${lengths}`;
}
