// Short cuts from the data to a table's column, for values that nothing else needs. They make no string on the way.
import { isCertain } from "../../infoset/tables/table.js";
import type { FactoryCall } from "../../regions/factory-calls.js";
import type { SimpleElementRegion } from "../../regions/grammar.js";
import { fixedBits } from "../../regions/shape.js";
import { js, type Code } from "../code.js";
import { columnAt, writesColumns } from "./columns.js";
import type { ParseContext } from "./context.js";
import { make } from "./evaluate.js";
import { p } from "./state.js";
import { access, type Source } from "./values.js";

/** In bytes. The platform decodes and encodes longer strings sooner. */
const LONGEST_COPIED = 256;
const NO_PAD = 0xff;

/** A simple element's content, of a fixed number of whole bytes. */
interface Field {
  readonly parent: ParseContext;
  readonly c: ParseContext;
  readonly element: SimpleElementRegion;
  readonly source: Source;
  readonly length: number;
}

/** A packed decimal, as a number of units of its last place, which is what its column holds. */
function units({ c, element: { content }, source, length }: Field): Code | undefined {
  const { representation: rep } = content;
  if (content.type !== "decimal" || rep.kind !== "bytes" || rep.littleEndian.product !== false) return undefined;
  if (rep.converter.factory !== "packedNumber") return undefined;
  const converter = rep.converter as FactoryCall<"packedNumber">;
  if (!converter.product?.hasUnits(length)) return undefined;
  const { at, bytes } = access(c, source);
  return make(c, converter).value.unitsAt(bytes, at, js`${at} + ${length}`, p.limits.numberDigits);
}

/** A string's bytes are copied at once, so it must be one that only its parent's failure can take back. */
function copiedAscii({ parent, c, element: { content, row }, source, length }: Field): Code | undefined {
  const { representation: rep } = content;
  if (content.type !== "string" || rep.kind !== "text" || rep.converter || source.scanner) return undefined;
  const text = rep.text.product;
  if (!text?.coding.charset.asciiCompatible || text.coding.unitBits !== 8 || text.coding.shifts) return undefined;
  const { pad = [NO_PAD], trimsLeft } = text;
  if (trimsLeft || pad.length > 1 || length > LONGEST_COPIED || row.isArray || !isCertain(row)) return undefined;
  const { at, view } = access(c, source);
  const { slot } = columnAt(parent.id.code());
  return js`${columnAt(c.id.code()).addAscii(slot, view, at, length, pad[0])} || undefined`;
}

/** @param read gives the value in its usual form, or fails */
export function shortCutOr(
  parent: ParseContext,
  c: ParseContext,
  element: SimpleElementRegion,
  source: Source,
  value: Code,
  read: Code,
): Code {
  const length = (fixedBits(element.content) ?? NaN) / 8;
  if (!writesColumns(c) || c.bitInByte !== 0 || !Number.isInteger(length) || element.mapping) return read;
  const field = { parent, c, element, source, length };
  const quickly = units(field) ?? copiedAscii(field);
  return quickly ? js`if ((${value} = ${quickly}) === undefined) {\n${read}\n}` : read;
}
