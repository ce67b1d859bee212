// Fields of fixed length that follow one another wait for their data once, and are read at constant offsets.
import type { SimpleElementRegion, TermRegion } from "../../regions/grammar.js";
import { advanced, textAlignment, type BitInByte } from "../../regions/bit-in-byte.js";
import { Computed, FactoryCall } from "../../regions/factory-calls.js";
import { fixedBits } from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import { js, literal, when, type Code } from "../code.js";
import { typed } from "../references.js";
import { fail, wait, type ParseContext, type View } from "./context.js";
import { alignmentFill, bitOrder } from "./framing.js";
import { addMember, viewOf } from "./output.js";
import { conclusion, enter, normalValue } from "./simple.js";
import { p } from "./state.js";
import { mayFail } from "./values.js";

export interface Field {
  readonly element: SimpleElementRegion;
  /** From the start of the run, in bits. */
  readonly start: number;
  readonly end: number;
}

/** Longer fields have their length checked against the limit. */
const LONGEST_FIELD = 4096;

function looksAhead(value: unknown): boolean {
  if (value instanceof Computed) return value.expression.usesData;
  return value instanceof FactoryCall && Object.values(value.settings).some(looksAhead);
}

function fieldAt(c: ParseContext, term: TermRegion, offset: number): Field | undefined {
  if (term.kind !== "simple" || term.occurs.kind !== "scalar" || term.empty) return undefined;
  const { framing, content, statements, nil, declaration } = term;
  if (framing.initiator || framing.terminator || framing.trailingSkip > 0 || nil?.kind === "literal") return undefined;
  if (statements.assertions.some(({ kind, test }) => kind === "discriminator" || test.kind === "pattern"))
    return undefined;
  if (content.representation.kind === "blob" || Object.values(content.representation).some(looksAhead))
    return undefined;
  if (c.unit.grammar.retention.parse.measured.has(declaration)) return undefined;
  const mayChangeBitOrder = framing.bitOrders.size > 1;
  if (mayChangeBitOrder && (advanced(c.bitInByte, offset) !== 0 || framing.leadingSkip > 0)) return undefined;
  let start = offset + framing.leadingSkip;
  for (const alignment of [framing.alignment, content.coding ? textAlignment(content.coding) : 1]) {
    const fill = alignmentFill(advanced(c.bitInByte, start), alignment);
    if (fill === undefined) return undefined;
    start += fill;
  }
  if (content.coding?.settings.aligned === false && advanced(c.bitInByte, start) !== 0) return undefined;
  const bits = fixedBits(content);
  return bits === undefined || bits > LONGEST_FIELD ? undefined : { element: term, start, end: start + bits };
}

/** The run that starts at `terms[first]`. It ends with any field that can fail, which must not wait for later data. */
export function runAt(c: ParseContext, terms: readonly TermRegion[], first: number): Field[] {
  const fields: Field[] = [];
  if (c.unit.plan.positions) return fields;
  for (const term of terms.slice(first, first + 256)) {
    const field = fieldAt(c, term, fields.at(-1)?.end ?? 0);
    if (!field) break;
    fields.push(field);
    const { content, mapping, statements } = field.element;
    if (mayFail(content) || mapping || statements.assertions.length + statements.setVariables.length > 0) break;
  }
  return fields;
}

const isSeenAtOnce = ({ form, isRecord }: View): boolean => form === "events" || isRecord;

export function emitRun(c: ParseContext, fields: readonly Field[]): Code {
  const { r, unit } = c;
  const [pos, left, first, bytes, view] = ["pos", "left", "at", "bytes", "view"].map((hint) => unit.names.next(hint));
  // Where the fields before a cut would be seen, each has its own check.
  const seen =
    unit.plan.validate || unit.plan.recover || fields.some(({ element }) => isSeenAtOnce(viewOf(c, element)));
  const reads = fields.map(({ element, start, end }, index) => {
    const { location, framing } = element;
    const previous = fields[index - 1]?.end ?? 0;
    const bitInByte: BitInByte = advanced(c.bitInByte, start);
    const inside = { ...enter(c, element), bitInByte };
    const at =
      c.bitInByte === undefined ? js`((${pos} + ${start}) >>> 3)` : js`${first} + ${(c.bitInByte + start) >> 3}`;
    const value = unit.names.next(element.row.name);
    const source = { value: js`${end - start}`, direct: { at, bytes, view: typed<contract.View>(view) } };
    const cut = (): Code =>
      js`if (${left} < ${end}) { ${r.pos} = ${pos} + ${previous}; ${fail(inside, "UNEXPECTED_END", "the element", location, js`${end - previous}`)} }`;
    const read = js`${bitOrder(inside, framing, location)}\nlet ${value};\n${normalValue(c, inside, element, source, value)}`;
    const after = conclusion(c, element, value);
    const moveTo = (offset: number): Code => js`${r.pos} = ${pos} + ${offset};`;
    return js`${[
      when(seen, cut),
      when(start > 0 && read.mentions(r), () => moveTo(start)),
      read,
      when(index === fields.length - 1 || unit.plan.validate || after.mentions(r), () => moveTo(end)),
      after,
      addMember(c, element, value),
    ]}`;
  });
  const total = fields.at(-1)!.end;
  const table = (): Code =>
    literal(
      fields.map(({ element, end }) => [
        unit.site("UNEXPECTED_END", "the element", element.location),
        element.offset,
        end,
      ]),
    );
  const short = js`${r.pos} + ${total} > ${r.end}`;
  const cut = when(
    !seen,
    () => js` if (${short}) { ${p.cut(r, unit.constant("run", table()), c.id.code())}; ${c.exit} }`,
  );
  return js`${c.atHand ? cut : js`if (${short}) { while (${short} && ${r.mayGrow()}) ${wait(c)}${cut} }`}
{
const ${pos} = ${r.pos}, ${when(seen, () => js`${left} = ${r.end} - ${pos}, `)}${first} = ${pos} >>> 3, ${bytes} = ${r.bytes}, ${view} = ${r.view};
${reads}
}`;
}
