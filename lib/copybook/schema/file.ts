// The whole schema: a root `file` with its header, its records or blocks, and its trailer.
import type { Item } from "../layout/items.js";
import { partSize, type FileLayout } from "../layout/rules.js";
import { DESCRIPTOR_BYTES, OptionError, type Descriptor, type Settings } from "../settings.js";
import { lookAhead } from "./choices.js";
import { Definitions } from "./definitions.js";
import { descriptorValue, descriptorWord, halfwordType, ownBytes, zeroHalfword } from "./descriptors.js";
import { constantLength, sum } from "./expressions.js";
import { formatOf, lineEnds } from "./format.js";
import { recordElement } from "./records.js";
import { simpleTypeOf } from "./simple-types.js";
import { recordNodes } from "./structure.js";
import { annotation, checkpoint, comment, complexElement, dfdl, render, tag, type Xml } from "./xml.js";

export interface FileSchema {
  readonly schema: string;
  /** The bytes of the longest record. */
  readonly recordLength: number;
  /** Whether every record's layout has that length. */
  readonly isLengthConstant: boolean;
  /** The bytes before and after the records. Undefined for a header or trailer that is a line. */
  readonly margins: readonly [before: number, after: number] | undefined;
}

const namespaces = {
  "xmlns:xs": "http://www.w3.org/2001/XMLSchema",
  "xmlns:dfdl": "http://www.ogf.org/dfdl/dfdl-1.0/",
  "xmlns:fn": "http://www.w3.org/2005/xpath-functions",
};

const formatNames = {
  fixed: "fixed-length records",
  variable: "variable records with descriptor words",
  blocked: "blocks of variable records",
  lines: "a record on each line",
};

/** An 01 level for a header or trailer is a record like any other, so in a file of fixed length it has that length. */
function recordLengthOf({ header, records, trailer }: FileLayout, settings: Settings): number {
  const parts = settings.recordFormat === "fixed" ? [header, ...records, trailer] : records;
  const needed = parts.reduce<number>(
    (most, part) => (typeof part === "number" ? most : Math.max(most, partSize(part))),
    0,
  );
  const { recordLength = needed } = settings;
  if (recordLength < needed) throw new OptionError("recordLength", `the layout takes ${needed} bytes`);
  return recordLength;
}

function marginSize(part: Item | number, recordLength: number, { recordFormat }: Settings): number | undefined {
  if (typeof part === "number") return part;
  if (recordFormat === "fixed") return recordLength;
  return recordFormat === "variable" ? DESCRIPTOR_BYTES + partSize(part) : undefined;
}

/** §7.3: once something other than the trailer is known to follow, a bad record is an error and not the array's end. */
const moreFollows = (trailerSize: number): Xml =>
  lookAhead("discriminator", trailerSize === 0 ? "." : `.{${trailerSize + 1}}`);

/** The same where the trailer is the last line. */
function lineFollows(settings: Settings): Xml {
  const ends = lineEnds(settings);
  return checkpoint(tag("dfdl:discriminator", { testKind: "pattern", testPattern: `[^${ends}]*[${ends}]+[^${ends}]` }));
}

/** Says what is wrong where the data ends inside a record. */
function wholeRecordsCheck(length: number, definitions: Definitions): Xml[] {
  const message =
    `the size of the data does not fit the layout: it ends inside a record of ${length} bytes. If its records have ` +
    "descriptor words, give dfdl copybook --record-format variable; its flag --data checks a file";
  // A pattern that does not match gives an empty string, so this never hides the error in a whole record.
  const lengthPattern = `(?s).{1,${length - 1}}\\z`;
  const properties = dfdl({ encoding: "ISO-8859-1", lengthKind: "pattern", lengthPattern, outputValueCalc: "{ '' }" });
  const rest = tag("xs:element", { name: "partial.record", type: "xs:string", ...properties });
  const isEmpty = checkpoint(tag("dfdl:assert", { test: "{ ./partial.record eq '' }", message }));
  return [comment("An error, if only a part of a record is left"), definitions.hidden("file.end", [rest, isEmpty])];
}

function blockElement(records: Xml[], start: Xml[], descriptor: Descriptor, definitions: Definitions): Xml {
  const block = { name: "block", minOccurs: 0, maxOccurs: "unbounded", ...dfdl({ occursCountKind: "implicit" }) };
  const isPrefix = descriptor.countsItself && descriptor.lengthBytes === "first" && start.length === 0;
  if (isPrefix) {
    const prefixLengthType = halfwordType(descriptor, definitions);
    const length = dfdl({ lengthKind: "prefixed", prefixLengthType, prefixIncludesPrefixLength: "yes" });
    const zeros = definitions.hidden("block.descriptor", [zeroHalfword(descriptor, definitions)]);
    return complexElement({ ...block, ...length }, [zeros, ...records]);
  }
  const written = sum([ownBytes(descriptor), "dfdl:valueLength(../records, 'bytes')"]);
  const length = dfdl({ lengthKind: "explicit", length: `{ ${descriptorValue(descriptor, "../")} }` });
  const word = descriptorWord("block", written, descriptor, definitions);
  return complexElement(block, [...start, word, complexElement({ name: "records", ...length }, records)]);
}

export function fileSchema(layout: FileLayout, title: string, settings: Settings): FileSchema {
  const { recordFormat, descriptor } = settings;
  const definitions = new Definitions();
  const recordLength = recordLengthOf(layout, settings);
  const [before, after] = [layout.header, layout.trailer].map((part) => marginSize(part, recordLength, settings));

  function margin(name: "header" | "trailer"): Xml[] {
    const part = layout[name];
    if (part === 0) return [];
    if (typeof part === "number") {
      const type = definitions.type(simpleTypeOf({ kind: "bytes", size: part }, settings));
      return [tag("xs:element", { name, type, ...dfdl({ length: part }) })];
    }
    if (recordFormat === "blocked") throw new OptionError(name, "with blocks it must be a number of bytes");
    return recordElement(recordNodes(name, [part], recordLength, settings), undefined, settings, definitions);
  }

  const nodes = recordNodes("record", layout.records, recordLength, settings);
  const isLengthConstant = constantLength(nodes.record, settings) === recordLength;

  function body(): Xml[] {
    const isEndUncertain = after !== 0 || recordFormat === "lines";
    const follows = after === undefined ? lineFollows(settings) : moreFollows(after);
    const start = isEndUncertain ? [follows] : [];
    if (recordFormat === "blocked") {
      const records = recordElement(nodes, { start: [moreFollows(0)] }, settings, definitions);
      return [blockElement(records, start, descriptor!, definitions)];
    }
    const checksSize = recordFormat === "fixed" && isLengthConstant && recordLength > 1 && after === 0;
    return [
      ...recordElement(nodes, { start }, settings, definitions),
      ...(checksSize ? wholeRecordsCheck(recordLength, definitions) : []),
    ];
  }

  const file = complexElement({ name: "file" }, [...margin("header"), ...body(), ...margin("trailer")]);
  const size = `${isLengthConstant ? "" : "up to "}${recordLength} bytes`;
  const summary = `${title}: ${formatNames[recordFormat]}, of ${size}, in ${settings.charset.name}.`;
  const parts = [annotation(formatOf(settings)), file, ...definitions.types, ...definitions.groups];
  const document = [comment(summary), tag("xs:schema", namespaces, parts)].map((xml) => render(xml));
  return {
    schema: ['<?xml version="1.0" encoding="UTF-8"?>', ...document, ""].join("\n"),
    recordLength,
    isLengthConstant,
    margins: before === undefined || after === undefined ? undefined : [before, after],
  };
}
