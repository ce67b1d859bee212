// §12.3: finds the length of content.
import type { SourceLocation } from "../../diagnostics/errors.js";
import type { Length, SimpleContent } from "../../regions/grammar.js";
import { afterContent } from "../../regions/bit-in-byte.js";
import { fixedBits, unitBits } from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import { MORE } from "../../runtime/contract/index.js";
import { js, nothing, when, type Code } from "../code.js";
import { constraintCheck } from "../constraints.js";
import { rt, typed, type Reference } from "../references.js";
import { evaluate, make } from "./evaluate.js";
import { awaited, fail, known, placed, waitWhile, where, type Computation, type ParseContext } from "./context.js";
import { alignText, need } from "./framing.js";
import { asFraming } from "./positions.js";
import { p } from "./state.js";
import { readValue } from "./values.js";

type Content = Pick<SimpleContent, "length" | "coding" | "location">;

/** The value is in bits. After the code, the reader is at the start of the content. */
export interface Extent extends Computation {
  /** Whether that much data is sure to be at hand. */
  readonly atHand: boolean;
  /** For delimited content. */
  readonly scanner?: Reference<contract.Scanner>;
}

/** §12.3.4: the value is in the element's units. */
function prefixLength(c: ParseContext, content: Content, length: Length & { kind: "prefixed" }): Computation {
  const { prefix, includesPrefix, units } = length;
  const { names } = c.unit;
  const [raw, value] = [names.next("prefix"), names.next("length")];
  const extent = simpleExtent(c, prefix);
  const check = constraintCheck(c.unit, length.prefixType);
  const invalid = js`${check}(${raw})`;
  const negative = new rt.UnguardedFault(js`"the prefix gives a negative length, " + ${value}`);
  let own = js`${extent.value} / ${unitBits(length, content.coding) ?? prefix.coding?.product?.characterBits ?? 8}`;
  if (units === "characters" && prefix.length.kind === "explicit") own = js`${Number(prefix.length.value.constant)}`;
  return {
    code: js`${extent.code}
let ${raw};
${readValue({ ...c, bitInByte: undefined }, prefix, extent, raw)}
${asFraming(c, "prefixLength", js`${c.r.pos} += ${extent.value};`)}
const ${value} = Number(${raw})${when(includesPrefix, () => js` - ${own}`)};
if (!(${value} >= 0)) ${fail(c, "INVALID_LENGTH", "", content.location, negative)}
${when(check, () => js`if (${check}(${raw}) !== undefined) ${fail(c, "INVALID_LENGTH", "the prefix", content.location, invalid)}`)}`,
    value,
  };
}

function inBits(
  c: ParseContext,
  { length, coding: factoryCall, location }: Content,
  count: Code,
  coding: Code,
): Computation {
  const scale = unitBits(length, factoryCall);
  const bits = c.unit.names.next("bits");
  if (scale !== undefined) return { code: js`const ${bits} = ${count} * ${scale};`, value: bits };
  const { code, value } = awaited(c, "bits", c.r.characters(coding, count), location);
  return {
    code: js`${code}\nif (${value} < 0) ${fail(c, "UNEXPECTED_END", "the element's characters", location)}`,
    value,
  };
}

function delimited(
  c: ParseContext,
  content: SimpleContent,
  length: Length & { kind: "delimited" },
  coding: Code,
): Extent {
  const { representation: rep, location } = content;
  const factoryCalls = [rep.kind === "text" ? rep.text : undefined, length.escapeScheme];
  const [text, escapeScheme] = factoryCalls.map((factoryCall) => make(c, factoryCall));
  const lookUp = c.scope.scanner(coding, text.value, escapeScheme.value);
  const constant =
    c.constantScope && [content.coding, ...factoryCalls].every((factoryCall) => factoryCall?.isConstant ?? true);
  const scanner = typed<contract.Scanner>(constant ? c.unit.constant("scanner", lookUp) : c.unit.names.next("scanner"));
  const value = c.unit.names.next("bits");
  const code = js`let ${value};\n${placed(c, location, waitWhile(c, js`(${value} = ${scanner.scan(c.r)}) === ${MORE}`))}`;
  const unclosed = (): Code =>
    js`if (${value} < 0) ${fail(c, "DELIMITER_NOT_FOUND", "the escape block has no end", location)}`;
  const setUp = when(!constant, () => js`${text.code}\n${escapeScheme.code}\nconst ${scanner} = ${lookUp};`);
  return { code: js`${setUp}\n${code}\n${when(length.escapeScheme, unclosed)}`, value, atHand: true, scanner };
}

function matched(c: ParseContext, length: Length & { kind: "pattern" }, location: SourceLocation): Extent {
  const pattern = make(c, length.pattern);
  const { code, value } = awaited(c, "bits", pattern.value.match(c.r), location);
  return { code: js`${pattern.code}\n${code}\nif (${value} < 0) ${value} = 0;`, value, atHand: true };
}

/** For every kind of length but that of a complex element which is implicit or endOfParent. */
export function extentOf(c: ParseContext, content: Content): Extent {
  const { length, location } = content;
  const coding = make(c, content.coding);
  const prefix = length.kind === "prefixed" ? prefixLength(c, content, length) : known(undefined);
  const bitInByte = length.kind === "prefixed" ? afterContent(c.bitInByte, length.prefix) : c.bitInByte;
  const start = js`${coding.code}${prefix.code}${alignText({ ...c, bitInByte }, content.coding, location)}`;
  const fixed = fixedBits(content);
  let extent: Extent;
  if (fixed !== undefined) extent = { ...known(fixed), atHand: false };
  else if (length.kind === "delimited") extent = delimited(c, content as SimpleContent, length, coding.value);
  else if (length.kind === "pattern") extent = matched(c, length, location);
  else if (length.kind === "endOfParent") extent = { ...awaited(c, "bits", c.r.rest(), location), atHand: true };
  else {
    const count = length.kind === "explicit" ? evaluate(c, length.value, "length") : known(prefix.value);
    const bits = inBits(c, content, count.value, coding.value);
    extent = { code: js`${count.code}\n${bits.code}`, value: bits.value, atHand: false };
  }
  return { ...extent, code: js`${start}\n${extent.code}` };
}

/** Also waits until the content is at hand, unless it is a blob. */
export function simpleExtent(c: ParseContext, content: SimpleContent): Extent {
  const { location, representation } = content;
  const extent = extentOf(c, content);
  if (representation.kind === "blob") return extent;
  const fixed = fixedBits(content);
  const limited = fixed === undefined || fixed > 64;
  // With more than the limit at hand, `lacks` throws at once.
  const refusal = extent.atHand
    ? js`${p.lacks(c.r, ...where(c, location, "UNEXPECTED_END", "the element"), Infinity)};`
    : need(c, Infinity, "the element", location);
  const overlong = js`if (${extent.value} > ${p.maxValueBits}) { ${refusal} }`;
  const wait = extent.atHand ? nothing : need(c, extent.value, "the element", location, c.atHand);
  return { ...extent, code: js`${extent.code}\n${when(limited, () => overlong)}\n${wait}`, atHand: true };
}
