// §12.1, §12.2: skips, alignment, delimiters, and the boxes of specified length.
import type { SourceLocation } from "../../diagnostics/errors.js";
import type { Framing } from "../../regions/grammar.js";
import { advanced, afterBitOrder, startsInOwnOrder, textAlignment, type BitInByte } from "../../regions/bit-in-byte.js";
import type { FactoryCall } from "../../regions/factory-calls.js";
import type * as contract from "../../runtime/contract/index.js";
import type { FramingRegion } from "../../runtime/contract/index.js";
import { js, nothing, when, type Code, type Hole } from "../code.js";
import { emptyScope, typed } from "../references.js";
import { make } from "./evaluate.js";
import { awaited, fail, waitWhile, where, type Computation, type ParseContext } from "./context.js";
import { asFraming } from "./positions.js";
import { marks, p } from "./state.js";

/**
 * Moves to a position, without keeping the data on the way.
 * @param whole the length in bits of the region that ends there
 */
export function skipTo(
  c: ParseContext,
  position: Code,
  region: string,
  location: SourceLocation,
  ...whole: [bits?: Code]
): Code {
  const skipped = awaited(c, "skipped", c.r.skipTo(position));
  const missing = js`${position} - ${c.r.position}`;
  return js`${skipped.code}\nif (${skipped.value} < 0) ${fail(c, "UNEXPECTED_END", region, location, missing, ...whole)}`;
}

/** Waits until `bits` bits are at hand. */
export function need(c: ParseContext, bits: Hole, region: string, location: SourceLocation, isAtHand = false): Code {
  const lacks = p.lacks(c.r, ...where(c, location, "UNEXPECTED_END", region), bits);
  const short = js`${c.r.pos} + ${bits} > ${c.r.end}`;
  if (isAtHand) return js`if (${short}) { ${lacks}; ${c.exit} }`;
  return waitWhile(c, short, js`if (${lacks}) ${c.exit}`);
}

const skipNames = {
  leadingSkip: "the leading skip",
  alignmentFill: "the alignment fill",
  trailingSkip: "the trailing skip",
};

function skip(c: ParseContext, bits: number | Code, region: keyof typeof skipNames, location: SourceLocation): Code {
  if (bits === 0) return nothing;
  const count = c.unit.names.next("skip");
  const waiting = need(c, count, skipNames[region], location);
  return asFraming(c, region, js`const ${count} = ${bits};\n${waiting}\n${c.r.pos} += ${count};`);
}

/** The bits of AlignmentFill, if the position within a byte decides them. */
export function alignmentFill(bitInByte: BitInByte, alignment: number): number | undefined {
  if (alignment === 1) return 0;
  return bitInByte === undefined || 8 % alignment !== 0 ? undefined : (8 - bitInByte) % alignment;
}

function align(c: ParseContext, bitInByte: BitInByte, alignment: number, location: SourceLocation): Code {
  const fixed = alignmentFill(bitInByte, alignment);
  const computed =
    8 % alignment === 0
      ? js`-${c.r.pos} & ${alignment - 1}`
      : js`(${alignment} - ${c.r.position} % ${alignment}) % ${alignment}`;
  return skip(c, fixed ?? computed, "alignmentFill", location);
}

export function leadingAlignment(c: ParseContext, framing: Framing, location: SourceLocation): Code {
  const { leadingSkip, alignment } = framing;
  const ordered = when(startsInOwnOrder(framing), () => bitOrder(c, framing, location));
  const skipped = skip(c, leadingSkip, "leadingSkip", location);
  const afterSkip = advanced(afterBitOrder(c.bitInByte, framing), leadingSkip);
  return js`${ordered}${skipped}${align(c, afterSkip, alignment, location)}`;
}

export function trailingSkip(c: ParseContext, framing: Framing, location: SourceLocation): Code {
  return skip(c, framing.trailingSkip, "trailingSkip", location);
}

/** §12.1.2 */
export function alignText(
  c: ParseContext,
  factoryCall: FactoryCall<"coding"> | undefined,
  location: SourceLocation,
): Code {
  if (!factoryCall || c.bitInByte === 0) return nothing;
  if (factoryCall.settings.aligned || factoryCall.product?.charset.alignment === 1)
    return align(c, c.bitInByte, textAlignment(factoryCall), location);
  const problem = 'the text does not start at a byte boundary, and dfdlx:alignmentKind is "manual"';
  return js`if (${c.r.pos} % 8 !== 0) ${fail(c, "INVALID_ENCODING", problem, location)}`;
}

/** §11, §11.4: a change of bit order skips the rest of the byte. */
export function bitOrder(c: ParseContext, framing: Framing, location: SourceLocation): Code {
  const lsb = framing.bitOrder === "leastSignificantBitFirst";
  if (c.unit.grammar.bitOrders.size === 1) return nothing;
  if (c.bitInByte === 0) return js`${c.r.lsb} = ${lsb};`;
  return js`if (${c.r.lsb} !== ${lsb}) {\n${align(c, undefined, 8, location)}\n${c.r.lsb} = ${lsb};\n}`;
}

const withScope = (c: ParseContext, scope: Code, constantScope: boolean): ParseContext => ({
  ...c,
  scope: typed<contract.Scope>(scope),
  constantScope,
});

export function withEmptyScope(c: ParseContext): ParseContext {
  return withScope(c, c.unit.constant("scope", emptyScope), true);
}

/** A delimiter of one term. */
export interface Delimiter {
  /** Undefined where the term has none. */
  readonly kind: FramingRegion | undefined;
  /** Evaluates it. */
  readonly code: Code;
  readonly value: Code;
  /** The context in which it is in scope. */
  readonly context: ParseContext;
}

export function inScope(c: ParseContext, factoryCall: FactoryCall<"delimiters"> | undefined): Delimiter {
  const { code, value } = make(c, factoryCall);
  if (!factoryCall) return { kind: undefined, code, value, context: c };
  const kind = factoryCall.settings.kind as FramingRegion;
  const wider = c.scope.with(value);
  if (c.constantScope && factoryCall.isConstant)
    return { kind, code, value, context: withScope(c, c.unit.constant("scope", wider), true) };
  const scope = c.unit.names.next("scope");
  return { kind, code: js`${code}\nconst ${scope} = ${wider};`, value, context: withScope(c, scope, false) };
}

/** Moves past a delimiter if it comes next and no longer one of its context does. The value is negative if not. */
export function take({ kind, context }: Delimiter): Computation {
  const { code, value } = awaited(context, "found", context.scope.take(context.r));
  return { code: asFraming(context, kind!, code), value };
}

export function notFound(c: ParseContext, delimiter: Delimiter, location: SourceLocation): Code {
  return fail(c, "DELIMITER_NOT_FOUND", "", location, delimiter.value);
}

/** The delimiter by itself: what encloses it has no say in whether it matches. */
export function alone(c: ParseContext, factoryCall: FactoryCall<"delimiters">, evaluated?: Delimiter): Delimiter {
  const empty = withEmptyScope(c);
  if (!evaluated || factoryCall.isConstant) return inScope(empty, factoryCall);
  return { ...evaluated, code: nothing, context: withScope(c, empty.scope.with(evaluated.value), false) };
}

export function required(c: ParseContext, delimiter: Delimiter, location: SourceLocation): Code {
  const found = take(delimiter);
  return js`${found.code}\nif (${found.value} < 0) ${notFound(c, delimiter, location)}`;
}

/** The value is negative unless a delimiter in scope, or the end of the data, comes next. */
export function atBoundary(c: ParseContext): Computation {
  return awaited(c, "boundary", c.scope.atBoundary(c.r));
}

/** Whether other data may follow the content of a term at once: see `ParseContext.runsOn`. */
export const runsOnWithin = (c: ParseContext, { terminator, trailingSkip }: Framing): boolean =>
  !terminator && (c.runsOn || trailingSkip > 0);

/** Runs code that looks ahead and cannot fail, while the data from a position on is kept. */
export function keepingData({ r, unit }: ParseContext, from: Code, code: Code): Code {
  const held = unit.names.next("held");
  return js`const ${held} = ${marks.open(r, from)};\n${code}\n${marks.top} = ${held};`;
}

/** §12.3.7.3: content that may not pass `bits` bits from here, and whose unused rest is skipped. */
export function box(c: ParseContext, bits: Code, location: SourceLocation, content: (c: ParseContext) => Code): Code {
  const { r } = c;
  const [outer, end] = [c.unit.names.next("outerLimit"), c.unit.names.next("limit")];
  return js`const ${outer} = ${r.limit}, ${end} = ${r.position} + ${bits};
if (${end} > ${outer}) ${fail(c, "INVALID_LENGTH", "its length goes past the end of what encloses it", location)}
${r.setLimit(end)};
${content(withEmptyScope({ ...c, last: false, runsOn: false }))}
if (${r.position} !== ${end}) { ${asFraming(c, "unused", skipTo(c, end, "the element's length", location, bits))} }
${r.setLimit(outer)};`;
}
