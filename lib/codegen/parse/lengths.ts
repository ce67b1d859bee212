// §12.3: finds the length of content.
import type { SourceLocation } from "../../diagnostics/errors.js";
import type { Length, SimpleContent } from "../../regions/grammar.js";
import { afterContent } from "../../regions/phase.js";
import { fixedBits, unitBits } from "../../regions/shape.js";
import { js, nothing, when, type Code } from "../code.js";
import { constraintCheck } from "../constraints.js";
import { evaluate, make } from "./evaluate.js";
import { awaited, fail, known, where, type Computation, type Frame } from "./frame.js";
import { alignText, need } from "./framing.js";
import { asFraming } from "./positions.js";
import { readValue } from "./values.js";

type Content = Pick<SimpleContent, "length" | "coding" | "location">;

/** The value is in bits. After the code, the reader is at the start of the content. */
export interface Extent extends Computation {
  /** Whether that much data is sure to be at hand. */
  readonly atHand: boolean;
  /** For delimited content. */
  readonly scanner?: Code;
}

/** §12.3.4: the value is in the element's units. */
function prefixLength(f: Frame, content: Content, length: Length & { kind: "prefixed" }): Computation {
  const { prefix, includesPrefix, units } = length;
  const { names } = f.unit;
  const [raw, value] = [names.next("prefix"), names.next("length")];
  const extent = simpleExtent(f, prefix);
  const check = constraintCheck(f.unit, length.prefixType);
  const invalid = js`${check}(${raw})`;
  const negative = js`new rt.UnguardedFault("the prefix gives a negative length, " + ${value})`;
  let own = js`${extent.value} / ${unitBits(length, content.coding) ?? prefix.coding?.product?.characterBits ?? 8}`;
  if (units === "characters" && prefix.length.kind === "explicit") own = js`${Number(prefix.length.value.constant)}`;
  return {
    code: js`${extent.code}
let ${raw};
${readValue({ ...f, phase: undefined }, prefix, extent, raw)}
${asFraming(f, "prefixLength", js`${f.r}.pos += ${extent.value};`)}
const ${value} = Number(${raw})${when(includesPrefix, () => js` - ${own}`)};
if (!(${value} >= 0)) ${fail(f, "INVALID_LENGTH", "", content.location, negative)}
${when(check, () => js`if (${check}(${raw}) !== undefined) ${fail(f, "INVALID_LENGTH", "the prefix", content.location, invalid)}`)}`,
    value,
  };
}

function inBits(f: Frame, { length, coding: recipe, location }: Content, count: Code, coding: Code): Computation {
  const scale = unitBits(length, recipe);
  const bits = f.unit.names.next("bits");
  if (scale !== undefined) return { code: js`const ${bits} = ${count} * ${scale};`, value: bits };
  const { code, value } = awaited(f, "bits", js`${f.r}.characters(${coding}, ${count})`, location);
  return {
    code: js`${code}\nif (${value} < 0) ${fail(f, "UNEXPECTED_END", "the element's characters", location)}`,
    value,
  };
}

function delimited(f: Frame, content: SimpleContent, length: Length & { kind: "delimited" }, coding: Code): Extent {
  const { representation: rep, location } = content;
  const recipes = [rep.kind === "text" ? rep.text : undefined, length.escapeScheme];
  const [text, escapeScheme] = recipes.map((recipe) => make(f, recipe));
  const lookUp = js`${f.scope}.scanner(${coding}, ${text.value}, ${escapeScheme.value})`;
  const constant = f.constantScope && [content.coding, ...recipes].every((recipe) => recipe?.isConstant ?? true);
  const scanner = constant ? f.unit.constants.get("scanner", lookUp) : f.unit.names.next("scanner");
  const { code, value } = awaited(f, "bits", js`${scanner}.scan(${f.r})`, location);
  const unclosed = (): Code =>
    js`if (${value} < 0) ${fail(f, "DELIMITER_NOT_FOUND", "the escape block has no end", location)}`;
  const setUp = when(!constant, () => js`${text.code}\n${escapeScheme.code}\nconst ${scanner} = ${lookUp};`);
  return { code: js`${setUp}\n${code}\n${when(length.escapeScheme, unclosed)}`, value, atHand: true, scanner };
}

function matched(f: Frame, length: Length & { kind: "pattern" }, location: SourceLocation): Extent {
  const pattern = make(f, length.pattern);
  const { code, value } = awaited(f, "bits", js`${pattern.value}.match(${f.r})`, location);
  return { code: js`${pattern.code}\n${code}\nif (${value} < 0) ${value} = 0;`, value, atHand: true };
}

/** For every kind of length but that of a complex element which is implicit or endOfParent. */
export function extentOf(f: Frame, content: Content): Extent {
  const { length, location } = content;
  const coding = make(f, content.coding);
  const prefix = length.kind === "prefixed" ? prefixLength(f, content, length) : known(undefined);
  const phase = length.kind === "prefixed" ? afterContent(f.phase, length.prefix) : f.phase;
  const start = js`${coding.code}${prefix.code}${alignText({ ...f, phase }, content.coding, location)}`;
  const fixed = fixedBits(content);
  let extent: Extent;
  if (fixed !== undefined) extent = { ...known(fixed), atHand: false };
  else if (length.kind === "delimited") extent = delimited(f, content as SimpleContent, length, coding.value);
  else if (length.kind === "pattern") extent = matched(f, length, location);
  else if (length.kind === "endOfParent") extent = { ...awaited(f, "bits", js`${f.r}.rest()`, location), atHand: true };
  else {
    const count = length.kind === "explicit" ? evaluate(f, length.value, "length") : known(prefix.value);
    const bits = inBits(f, content, count.value, coding.value);
    extent = { code: js`${count.code}\n${bits.code}`, value: bits.value, atHand: false };
  }
  return { ...extent, code: js`${start}\n${extent.code}` };
}

/** Also waits until the content is at hand, unless it is a blob. */
export function simpleExtent(f: Frame, content: SimpleContent): Extent {
  const { location, representation } = content;
  const extent = extentOf(f, content);
  if (representation.kind === "blob") return extent;
  const fixed = fixedBits(content);
  const limited = fixed === undefined || fixed > 64;
  // With more than the limit at hand, `lacks` throws at once.
  const refusal = extent.atHand
    ? js`p.lacks(${f.r}, ${where(f, location, "UNEXPECTED_END", "the element")}, Infinity);`
    : need(f, Infinity, "the element", location);
  const overlong = js`if (${extent.value} > p.maxValueBits) { ${refusal} }`;
  const wait = extent.atHand ? nothing : need(f, extent.value, "the element", location, f.atHand);
  return { ...extent, code: js`${extent.code}\n${when(limited, () => overlong)}\n${wait}`, atHand: true };
}
