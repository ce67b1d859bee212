// §9.2: LeftFraming and RightFraming.
import type { DelimiterPolicy, Framing } from "../../regions/grammar.js";
import { startsInOwnOrder, textAlignment } from "../../regions/bit-in-byte.js";
import { untried, type FactoryCall } from "../../regions/factory-calls.js";
import type * as contract from "../../runtime/contract/index.js";
import { js, literal, nothing, when, type Code } from "../code.js";
import { plugIns, rt } from "../references.js";
import type { UnparseContext } from "./context.js";
import { productCode, type Preamble } from "./evaluate.js";
import { out, t } from "./state.js";

/** A `Fill`. */
export function fill(c: UnparseContext, { fillByte }: Framing): Code {
  const helper = c.unit.helpers.faultOr;
  if (!fillByte.isConstant) return productCode(c, fillByte, (code) => js`${helper}(() => ${code})`);
  return c.unit.constant("fill", js`${helper}(() => ${rt.factories.fillByte(literal(fillByte.settings), plugIns)})`);
}

export function align(c: UnparseContext, alignment: number, framing: Framing): Code {
  if (alignment === 1 || (c.unit.wholeBytes && 8 % alignment === 0)) return nothing;
  if (alignment !== 8) return js`${out.align(alignment, fill(c, framing))};`;
  return js`if (${t.pos} & 7 || ${out.hasGaps}) ${out.alignByte(fill(c, framing))};`;
}

/** §12.1.2 */
export function alignText(c: UnparseContext, coding: FactoryCall<"coding"> | undefined, framing: Framing): Code {
  return coding ? align(c, textAlignment(coding), framing) : nothing;
}

/** §11, §11.4: a change of bit order fills the rest of the byte. */
export function bitOrder(c: UnparseContext, framing: Framing): Code {
  if (framing.bitOrders.size === 1) return nothing;
  const lsb = framing.bitOrder === "leastSignificantBitFirst";
  return js`if (${t.lsb} !== ${lsb}) { ${align(c, 8, framing)} ${out.bitOrder(lsb)}; }`;
}

export function skip(c: UnparseContext, bits: number, framing: Framing): Code {
  return when(bits > 0, () => js`${t.fill(fill(c, framing), bits)};`);
}

export function leadingAlignment(c: UnparseContext, framing: Framing): Code {
  const ordered = when(startsInOwnOrder(framing), () => bitOrder(c, framing));
  return js`${ordered}${skip(c, framing.leadingSkip, framing)}${align(c, framing.alignment, framing)}`;
}

/** A `WrittenLiteral`. */
export function written(of: FactoryCall<"delimiters" | "nilLiteral">, framing: Framing): FactoryCall<"writtenLiteral"> {
  return untried("writtenLiteral", { of, ...framing.outputNewLine.settings }, of.location);
}

export function delimiter(
  c: UnparseContext,
  delimiters: FactoryCall<"delimiters"> | undefined,
  framing: Framing,
): Code {
  return when(delimiters, () => js`${out.delimiter(productCode(c, written(delimiters!, framing)), fill(c, framing))};`);
}

/** §12.3.2: the context within a terminator or a separator. */
export function inScope(
  c: UnparseContext,
  delimiters: FactoryCall<"delimiters"> | undefined,
  preamble: Preamble,
): UnparseContext {
  if (!delimiters || !c.unit.hasDelimited) return c;
  // A terminator's expression is not evaluated early for the sake of a warning, since that can change what it does.
  if (!c.unit.hasEscapes && !delimiters.isConstant && delimiters.settings.kind === "terminator") return c;
  const computedScope = c.computedScope || !delimiters.isConstant;
  return {
    ...c,
    computedScope,
    scope: preamble.keep<contract.Scope>("scope", c.scope.with(productCode(c, delimiters))),
  };
}

/** A nil representation, with the delimiters that its policy gives it. */
export function nilDelimited(c: UnparseContext, framing: Framing, policy: DelimiterPolicy, content: Code): Code {
  const initiator = when(policy.initiator, () => delimiter(c, framing.initiator, framing));
  return js`${initiator}\n${content}\n${when(policy.terminator, () => delimiter(c, framing.terminator, framing))}`;
}

/** §12.2: content with its delimiters, less those that emptyValueDelimiterPolicy denies it if it proves empty. */
export function delimited(
  c: UnparseContext,
  framing: Framing,
  whenEmpty: DelimiterPolicy | undefined,
  content: Code,
): Code {
  const { initiator, terminator } = framing;
  if (!whenEmpty || (whenEmpty.initiator && whenEmpty.terminator)) {
    return js`${delimiter(c, initiator, framing)}\n${content}\n${delimiter(c, terminator, framing)}`;
  }
  const [scope, open] = c.unit.local("scope", out.suppression.serial);
  const tentative = whenEmpty.initiator ? undefined : productCode(c, written(initiator!, framing));
  const close = out.suppression.close(scope);
  const end = whenEmpty.terminator
    ? js`${close};\n${delimiter(c, terminator, framing)}`
    : js`${out.suppression.writeAfter(close, productCode(c, written(terminator!, framing)), fill(c, framing))};`;
  return js`${when(whenEmpty.initiator, () => delimiter(c, initiator, framing))}
${open}
${out.suppression.write(tentative, fill(c, framing))};
${content}
${end}`;
}
