// The declaration of a record, in each record format.
import { DESCRIPTOR_BYTES, type Descriptor, type Settings } from "../settings.js";
import { commentsOn, contentOf } from "./content.js";
import type { Definitions } from "./definitions.js";
import { descriptorValue, descriptorWord, ownBytes } from "./descriptors.js";
import { constantLength, lengthTerms, sum } from "./expressions.js";
import { lineEnds } from "./format.js";
import { descendantsOf } from "./nodes.js";
import { markShortFields } from "./short-records.js";
import { simpleTypeOf } from "./simple-types.js";
import type { RecordNodes } from "./structure.js";
import { checkpoint, comment, complexElement, dfdl, tag, type Attributes, type Xml } from "./xml.js";

/** What a record format puts around the fields. */
interface Framing {
  readonly attributes?: Attributes;
  readonly statements?: Xml[];
  readonly before?: Xml[];
  readonly after?: Xml[];
}

const restComment = comment("What the record has beyond its layout, if anything");

function tooShort(what: string, { shortRecords }: Settings): string {
  const advice = shortRecords ? "" : ": see --short-records and --redefines of dfdl copybook";
  return `the ${what} is shorter than its layout${advice}`;
}

/** For a layout whose length no expression gives: the descriptor word must agree with what was parsed. */
function exactFraming(name: string, descriptor: Descriptor, definitions: Definitions): Framing {
  const written = `dfdl:contentLength(.., 'bytes')${descriptor.countsItself ? "" : ` - ${DESCRIPTOR_BYTES}`}`;
  const test = `{ ${descriptorValue(descriptor, "./")} + ${DESCRIPTOR_BYTES} eq dfdl:contentLength(., 'bytes') }`;
  return {
    before: [descriptorWord(name, written, descriptor, definitions)],
    statements: [tag("dfdl:assert", { test, message: "the record's length is not that of its layout" })],
  };
}

function variableFraming(
  { record, names }: RecordNodes,
  descriptor: Descriptor,
  settings: Settings,
  definitions: Definitions,
): Framing {
  const used = lengthTerms(record.content, { element: record, isInChild: true }, settings);
  if (!used) return exactFraming(record.name, descriptor, definitions);
  const least = lengthTerms(record.content, { element: record }, settings, true)!;
  const rest = names.unique("FILLER");
  const restLength = `(if (fn:exists(../${rest})) then xs:int(dfdl:valueLength(../${rest}[1], 'bytes')) else 0)`;
  const left = `${descriptorValue(descriptor, "../")} - (${sum(used)})`;
  const test = `{ ${descriptorValue(descriptor, "./")} ge ${sum(least)} }`;
  const check = checkpoint(tag("dfdl:assert", { test, message: tooShort("record", settings) }));
  const word = descriptorWord(record.name, sum([ownBytes(descriptor), ...used, restLength]), descriptor, definitions);
  const restElement = tag("xs:element", {
    name: rest,
    type: definitions.type(simpleTypeOf({ kind: "bytes", size: 0 }, settings)),
    minOccurs: 0,
    ...dfdl({
      length: `{ ${left} }`,
      occursCountKind: "expression",
      occursCount: `{ if (${left} gt 0) then 1 else 0 }`,
    }),
  });
  const checksFirst = least.every((term) => typeof term === "number");
  return checksFirst
    ? { before: [word, check], after: [restComment, restElement] }
    : { before: [word], after: [check, restComment, restElement] };
}

function lineFraming({ record, names }: RecordNodes, settings: Settings): Framing {
  // The bytes of a binary or packed number may be those of a line end.
  const isAllText = descendantsOf(record).every(({ storage }) => !storage || /text|display/.test(storage.kind));
  const least = isAllText && settings.charset.fixedUnits === 1 ? constantLength(record, settings, true) : undefined;
  const testPattern = `[^${lineEnds(settings)}]{${least}}`;
  const check = tag("dfdl:assert", { testKind: "pattern", testPattern, message: tooShort("line", settings) });
  const rest = tag("xs:element", {
    name: names.unique("FILLER"),
    type: "xs:string",
    minOccurs: 0,
    ...dfdl({ lengthKind: "pattern", lengthPattern: `[^${lineEnds(settings)}]*`, occursCountKind: "implicit" }),
  });
  return {
    attributes: dfdl({ terminator: "%NL;" }),
    before: least ? [checkpoint(check)] : [],
    after: [restComment, rest],
  };
}

function framingOf(nodes: RecordNodes, settings: Settings, definitions: Definitions): Framing {
  if (settings.descriptor) return variableFraming(nodes, settings.descriptor, settings, definitions);
  return settings.recordFormat === "lines" ? lineFraming(nodes, settings) : {};
}

/** @param array of the records, with the discriminator that says whether another follows; a header has neither */
export function recordElement(
  nodes: RecordNodes,
  array: { readonly start: Xml[] } | undefined,
  settings: Settings,
  definitions: Definitions,
): Xml[] {
  const { record } = nodes;
  if (settings.shortRecords) markShortFields(record, settings);
  const { attributes, statements, before = [], after = [] } = framingOf(nodes, settings, definitions);
  const occurs = array && { minOccurs: 0, maxOccurs: "unbounded", ...dfdl({ occursCountKind: "implicit" }) };
  const content = [...(array?.start ?? []), ...before, ...contentOf(record.content, settings, definitions), ...after];
  return [...commentsOn(record), complexElement({ name: record.name, ...occurs, ...attributes }, content, statements)];
}
