// §12.1, §12.2: skips, alignment, delimiters, and the boxes of specified length.
import type { SourceLocation } from "../../diagnostics/errors.js";
import type { Framing } from "../../regions/grammar.js";
import { advanced, textAlignment, type Phase } from "../../regions/phase.js";
import type { Recipe } from "../../regions/recipes.js";
import { js, nothing, type Code, type Hole } from "../code.js";
import { make } from "./evaluate.js";
import { awaited, fail, where, type Computation, type Frame } from "./frame.js";
import { asFraming } from "./positions.js";

/**
 * Moves to a position, without keeping the data on the way.
 * @param whole the length in bits of the region that ends there
 */
export function skipTo(f: Frame, position: Code, region: string, location: SourceLocation, ...whole: Code[]): Code {
  const skipped = awaited(f, "skipped", js`${f.r}.skipTo(${position})`);
  const missing = js`${position} - ${f.r}.position`;
  return js`${skipped.code}\nif (${skipped.value} < 0) ${fail(f, "UNEXPECTED_END", region, location, missing, ...whole)}`;
}

/** Waits until `bits` bits are at hand. */
export function need(f: Frame, bits: Hole, region: string, location: SourceLocation, isAtHand = false): Code {
  const lacks = js`p.lacks(${f.r}, ${where(f, location, "UNEXPECTED_END", region)}, ${bits})`;
  const short = js`${f.r}.pos + ${bits} > ${f.r}.end`;
  if (isAtHand) return js`if (${short}) { ${lacks}; ${f.exit} }`;
  return js`if (${short}) do { if (${lacks}) ${f.exit} yield; } while (${short});`;
}

const skipNames = {
  leadingSkip: "the leading skip",
  alignmentFill: "the alignment fill",
  trailingSkip: "the trailing skip",
};

function skip(f: Frame, bits: number | Code, region: keyof typeof skipNames, location: SourceLocation): Code {
  if (bits === 0) return nothing;
  const count = f.unit.names.next("skip");
  const waiting = need(f, count, skipNames[region], location);
  return asFraming(f, region, js`const ${count} = ${bits};\n${waiting}\n${f.r}.pos += ${count};`);
}

/** The bits of AlignmentFill, if the phase decides them. */
export function alignmentFill(phase: Phase, alignment: number): number | undefined {
  if (alignment === 1) return 0;
  return phase === undefined || 8 % alignment !== 0 ? undefined : (8 - phase) % alignment;
}

function align(f: Frame, phase: Phase, alignment: number, location: SourceLocation): Code {
  const fixed = alignmentFill(phase, alignment);
  const computed =
    8 % alignment === 0
      ? js`-${f.r}.pos & ${alignment - 1}`
      : js`(${alignment} - ${f.r}.position % ${alignment}) % ${alignment}`;
  return skip(f, fixed ?? computed, "alignmentFill", location);
}

export function leadingAlignment(f: Frame, { leadingSkip, alignment }: Framing, location: SourceLocation): Code {
  const skipped = skip(f, leadingSkip, "leadingSkip", location);
  return js`${skipped}${align(f, advanced(f.phase, leadingSkip), alignment, location)}`;
}

export function trailingSkip(f: Frame, framing: Framing, location: SourceLocation): Code {
  return skip(f, framing.trailingSkip, "trailingSkip", location);
}

/** §12.1.2 */
export function alignText(f: Frame, recipe: Recipe<"coding"> | undefined, location: SourceLocation): Code {
  if (!recipe || f.phase === 0) return nothing;
  if (recipe.settings.aligned || recipe.product?.charset.alignment === 1)
    return align(f, f.phase, textAlignment(recipe), location);
  const problem = 'the text does not start at a byte boundary, and dfdlx:alignmentKind is "manual"';
  return js`if (${f.r}.pos % 8 !== 0) ${fail(f, "INVALID_ENCODING", problem, location)}`;
}

/** §11.4 */
export function bitOrder(f: Frame, framing: Framing, location: SourceLocation): Code {
  const lsb = framing.bitOrder === "leastSignificantBitFirst";
  if (f.unit.grammar.bitOrders.size === 1) return nothing;
  if (f.phase === 0) return js`${f.r}.lsb = ${lsb};`;
  return js`if (${f.r}.lsb !== ${lsb}) p.setBitOrder(${f.r}, ${where(f, location)}, ${lsb});`;
}

export function withEmptyScope(f: Frame): Frame {
  return { ...f, scope: f.unit.constants.get("scope", js`rt.Scope.empty`), constantScope: true };
}

/** A delimiter of one term. */
export interface Delimiter {
  /** Evaluates it. */
  readonly code: Code;
  readonly value: Code;
  /** The frame in which it is in scope. */
  readonly frame: Frame;
}

export function inScope(f: Frame, recipe: Recipe<"delimiters"> | undefined): Delimiter {
  const { code, value } = make(f, recipe);
  if (!recipe) return { code, value, frame: f };
  const wider = js`${f.scope}.with(${value})`;
  if (f.constantScope && recipe.isConstant)
    return { code, value, frame: { ...f, scope: f.unit.constants.get("scope", wider) } };
  const scope = f.unit.names.next("scope");
  return { code: js`${code}\nconst ${scope} = ${wider};`, value, frame: { ...f, scope, constantScope: false } };
}

/** Moves past a delimiter if it comes next and no longer one of its frame does. The value is negative if not. */
export function take({ frame }: Delimiter): Computation {
  const { code, value } = awaited(frame, "found", js`${frame.scope}.take(${frame.r})`);
  return { code: asFraming(frame, js`${frame.scope}.all[0].kind`, code), value };
}

export function notFound(f: Frame, delimiter: Delimiter, location: SourceLocation): Code {
  return fail(f, "DELIMITER_NOT_FOUND", "", location, delimiter.value);
}

/** The delimiter by itself: what encloses it has no say in whether it matches. */
export function alone(f: Frame, recipe: Recipe<"delimiters">, evaluated?: Delimiter): Delimiter {
  const empty = withEmptyScope(f);
  if (!evaluated || recipe.isConstant) return inScope(empty, recipe);
  return { code: nothing, value: evaluated.value, frame: { ...f, scope: js`${empty.scope}.with(${evaluated.value})` } };
}

export function required(f: Frame, delimiter: Delimiter, location: SourceLocation): Code {
  const found = take(delimiter);
  return js`${found.code}\nif (${found.value} < 0) ${notFound(f, delimiter, location)}`;
}

/** The value is negative unless a delimiter in scope, or the end of the data, comes next. */
export function atBoundary(f: Frame): Computation {
  return awaited(f, "boundary", js`${f.scope}.atBoundary(${f.r})`);
}

/** §12.3.7.3: content that may not pass `bits` bits from here, and whose unused rest is skipped. */
export function box(f: Frame, bits: Code, location: SourceLocation, content: (f: Frame) => Code): Code {
  const { r } = f;
  const [outer, end] = [f.unit.names.next("outerLimit"), f.unit.names.next("limit")];
  return js`const ${outer} = ${r}.limit, ${end} = ${r}.position + ${bits};
if (${end} > ${outer}) ${fail(f, "INVALID_LENGTH", "its length goes past the end of what encloses it", location)}
${r}.setLimit(${end});
${content(withEmptyScope({ ...f, last: false }))}
if (${r}.position !== ${end}) { ${asFraming(f, "unused", skipTo(f, end, "the element's length", location, bits))} }
${r}.setLimit(${outer});`;
}
