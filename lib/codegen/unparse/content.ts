// §9.2: PrefixLength and SimpleContent.
import { SchemaDefinitionError } from "../../diagnostics/errors.js";
import type { Framing, Length, SimpleContent } from "../../regions/grammar.js";
import type { Recipe } from "../../regions/recipes.js";
import { fixedBits, unitBits } from "../../regions/shape.js";
import { NATURAL } from "../../runtime/unparse/binary.js";
import { MOST_ARGUMENTS } from "../../runtime/unparse/computed-integer.js";
import { join, js, literal, nothing, when, type Code } from "../code.js";
import { constraintCheck } from "../constraints.js";
import type { Context } from "./context.js";
import { deferrable, Preamble, recipeCode } from "./evaluate.js";
import { alignText, bitOrder, fill } from "./framing.js";
import { unitsOf, valueWriter, type ContentWriter } from "./representations.js";

/** The spans of an element whose lengths are asked for. */
export interface Spans {
  readonly value: Code;
  readonly content: Code;
}

/** How a value is computed. */
export interface Computing {
  /** They assign `value`, and return if they are blocked. */
  readonly statements: Code;
  readonly value: Code;
  /** The variables that they may read, besides those of the ancestors. */
  readonly locals: readonly Code[];
}

export interface Source {
  writer(preamble: Preamble): ContentWriter;
  readonly compute?: Computing;
  /** The `Item` that `compute` gives its value to. */
  readonly item?: Code;
  readonly spans?: Spans;
  /** Whether the value is a nil literal or a string, or in some other way can have no length. */
  readonly mayBeEmpty: boolean;
}

export function newSpan(c: Context, coding?: Recipe<"coding">): Code {
  const { name } = c.ancestors.at(-1)!.element.row;
  return js`new ${c.unit.helper(js`Span`)}(out, ${name}, ${coding && recipeCode(c, coding)})`;
}

/** §12.3.6: a function for the length in `unitsOf` the content, or NATURAL. */
function restOfParent(c: Context, { coding }: SimpleContent): Code {
  const characterBits = coding?.product && (coding.product.characterBits ?? 0);
  return js`${c.box}?.rest(${characterBits}) ?? ${NATURAL}`;
}

/** §12.3.4: the length of the prefix's own content, where the element's is `rest`. */
function prefixOwnLength(c: Context, { prefix, units }: Length & { kind: "prefixed" }, rest: Code): Code {
  const { length, representation: rep, type, coding } = prefix;
  const bits = fixedBits(prefix) ?? (rep.kind === "integer" ? rep.maxBits : undefined);
  const unit = units === "bytes" ? 8 : 1;
  if (length.kind === "explicit" && length.units === units) return js`${Number(length.value.constant)}`;
  if (bits !== undefined && units !== "characters") return js`${bits / unit}`;
  if (rep.kind === "text" && coding?.product) {
    const scale = units === "characters" ? 1 : (coding.product.characterBits ?? 8) / unit;
    const text = js`${recipeCode(c, rep.converter!)}.unparse(${c.unit.helper(js`prefixValue`)}(${type}, total))`;
    const measure = js`(total) => Math.max(${text}.length, ${rep.padding?.minLength ?? 0}) * ${scale}`;
    return js`${c.unit.helper(js`selfCounting`)}(${rest}, ${measure})`;
  }
  const detail = 'with prefixIncludesPrefixLength="yes", a binary prefix needs a fixed length to be unparsed';
  throw new SchemaDefinitionError(detail, { location: prefix.location });
}

/** §12.3.4: a prefix, and then the content that it measures. */
export function prefixed(
  c: Context,
  length: Length & { kind: "prefixed" },
  coding: Recipe<"coding"> | undefined,
  framing: Framing,
  content: Code,
): Code {
  const { prefix, units, includesPrefix } = length;
  const [span, declaration] = c.unit.local("prefixed", newSpan(c, units === "characters" ? coding : undefined));
  const value = c.unit.names.next("prefix");
  const check = constraintCheck(c.unit, length.prefixType);
  const own = includesPrefix ? prefixOwnLength(c, length, js`length`) : 0;
  const statements = js`const length = ${span}.length(${units});
if (u.blocker !== undefined) return;
${value} = ${c.unit.helper(js`prefixValue`)}(${prefix.type}, length + ${own}, ${check});`;
  const writer = (preamble: Preamble): ContentWriter => valueWriter(c, prefix, framing, value, preamble);
  return js`${declaration}
let ${value};
${simpleContent(c, prefix, framing, { writer, compute: { statements, value, locals: [span] }, mayBeEmpty: false })}
${alignText(c, coding, framing)}
${span}.open();
${content}
${span}.close();`;
}

function shapeOf(content: SimpleContent, mayBeEmpty: boolean): unknown {
  const { length, coding, representation } = content;
  const bits = length.kind === "endOfParent" && unitsOf(content) === "bits" ? 1 : (unitBits(length, coding) ?? 0);
  const natural = representation.kind !== "text" || (coding?.product?.unitBits ?? 8) === 8;
  const wholeBytes =
    length.kind === "explicit" ? bits % 8 === 0 && (bits > 0 || natural) : natural && length.kind !== "endOfParent";
  const { kind } = representation;
  const digitBits = kind === "integer" ? Math.log2(10) : kind === "bytes" ? 4 : undefined;
  return { unitBits: bits, wholeBytes, digitBits, mayBeEmpty: mayBeEmpty && kind !== "integer" };
}

/** Undefined where it does not apply. The writer must need nothing but constants. */
function computedInteger(
  c: Context,
  content: SimpleContent,
  { compute, item }: Source,
  writer: ContentWriter,
): Code | undefined {
  const bits = fixedBits(content);
  if (!compute || !bits || content.representation.kind !== "integer") return undefined;
  const { statements, value, locals } = compute;
  const words = new Set(statements.text.split(/[^\w$]+/));
  const inScope = [...c.ancestors.flatMap(({ item, children }) => [item ?? [], children ?? []].flat()), ...locals];
  const used = inScope.filter(({ text }) => words.has(text));
  if (used.length > MOST_ARGUMENTS) return undefined;
  const field = js`{ bits: ${bits},
compute(${join([js`u`, ...used])}) {\nlet ${value};\n${statements}\nreturn ${value};\n},
write(tape, ${value}) { ${writer.write(js`tape`, nothing)} } }`;
  const given = [js`out`, c.unit.constants.get("computed", field), item ?? js`undefined`, ...used];
  return js`${c.unit.helper(js`writeComputedInteger`)}(${join(given)});`;
}

function unprefixed(c: Context, content: SimpleContent, framing: Framing, source: Source): Code {
  const { length, representation: rep } = content;
  const { compute, spans, item } = source;
  const preamble = new Preamble(c);
  const writer = source.writer(preamble);
  const constant =
    length.kind === "explicit" ? length.value.constant : length.kind === "endOfParent" ? undefined : NATURAL;
  const known = literal(Number(constant ?? NATURAL));
  const measure = when(spans && writer.measure, () => writer.measure!(spans!.value));
  const whole = spans ? [spans.content, ...(writer.measure ? [] : [spans.value])] : [];
  let body;
  if (constant !== undefined && !compute) body = js`${measure}\n${writer.write(js`t`, known)}`;
  else if (preamble.statements.length === 0) body = computedInteger(c, content, source, writer);
  if (body === undefined) {
    let lengthCode = constant === undefined ? restOfParent(c, content) : known;
    if (length.kind === "explicit" && constant === undefined) {
      const { captures, value } = deferrable(c, length.value);
      preamble.statements.push(captures);
      lengthCode = js`() => ${value}`;
    }
    const shape = c.unit.constants.get(
      "shape",
      literal(shapeOf(content, source.mayBeEmpty || (length.kind === "explicit" && rep.kind === "text"))),
    );
    const write = js`(tape, length) => { ${writer.write(js`tape`, js`length`)} }`;
    const computing = compute && js`() => {\n${compute.statements}\n${measure}\n}`;
    const provided = compute && writer.measure ? spans?.value : undefined;
    body = js`${when(!compute, () => measure)}
${c.unit.helper(js`writeWhenKnown`)}(out, ${shape}, ${computing}, ${lengthCode}, ${write}, ${compute && item}, ${provided});`;
  }
  return js`${preamble.statements}
${bitOrder(c, framing)}
${whole.map((span) => js`${span}.open();`)}
${body}
${whole.map((span) => js`${span}.close();`)}`;
}

export function simpleContent(c: Context, content: SimpleContent, framing: Framing, source: Source): Code {
  const { length, coding } = content;
  const body = unprefixed(c, content, framing, source);
  if (length.kind === "prefixed") return prefixed(c, length, coding, framing, body);
  const isAligned = framing.alignment % 8 === 0 && !framing.initiator;
  return js`${when(!isAligned, () => alignText(c, coding, framing))}${body}`;
}

/** §12.3.7.3: content of specified length, in a `Box`. The body is given the box's name. */
export function boxed(
  c: Context,
  length: Length & { kind: "explicit" | "endOfParent" },
  coding: Recipe<"coding"> | undefined,
  framing: Framing,
  spans: Spans | undefined,
  body: (box: Code) => Code,
): Code {
  const { name } = c.ancestors.at(-1)!.element.row;
  const explicit = length.kind === "explicit" ? deferrable(c, length.value) : undefined;
  const units = length.kind === "explicit" ? length.units : "bits";
  const made = js`new ${c.unit.helper(js`Box`)}(out, ${name}, ${units}, ${coding && recipeCode(c, coding)})`;
  const [box, declaration] = c.unit.local("box", made);
  const limit = explicit ? js`() => ${explicit.value}` : js`${c.box}?.rest() ?? (() => ${NATURAL})`;
  return js`${explicit?.captures ?? nothing}
${declaration}
${when(spans, () => js`${spans!.content}.open();`)}
${box}.limit(${limit}, ${spans?.content});
${body(box)}
${box}.close(${fill(c, framing)});
${when(spans, () => js`${spans!.content}.close();`)}`;
}

/** dfdlx:objectKind="bytes" */
export function blobContent(
  c: Context,
  { length }: SimpleContent,
  framing: Framing,
  uri: Code,
  spans: Spans | undefined,
): Code {
  const [blob, open] = c.unit.local("blob", js`u.openBlob(${uri})`);
  const copy = (box: Code): Code => js`yield* ${c.unit.helper(js`copyBlob`)}(out, ${blob}, ${box});`;
  const measured = (box: Code): Code =>
    spans ? js`${spans.value}.open();\n${copy(box)}\n${spans.value}.close();` : copy(box);
  return js`${open}
${when(spans, () => js`if (${blob}.size !== undefined) ${spans!.value}.fix(${blob}.size * 8);`)}
${bitOrder(c, framing)}
${boxed(c, length as Length & { kind: "explicit" }, undefined, framing, spans, measured)}`;
}
