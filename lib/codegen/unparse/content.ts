// §9.2: PrefixLength and SimpleContent.
import { isAsciiNumber } from "../../regions/ascii-numbers.js";
import type { Framing, Length, LengthUnits, SimpleContent } from "../../regions/grammar.js";
import type { FactoryCall } from "../../regions/factory-calls.js";
import { fixedBits, unitBits } from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import { NATURAL, MOST_ARGUMENTS } from "../../runtime/contract/index.js";
import { join, js, literal, nothing, when, YIELD, type Code } from "../code.js";
import { constraintCheck } from "../constraints.js";
import { fn, objectOf, optional, typed, type Reference } from "../references.js";
import type { UnparseContext } from "./context.js";
import { deferrable, Preamble, productCode } from "./evaluate.js";
import { alignText, bitOrder, fill } from "./framing.js";
import { unitsOf, valueWriter, type ContentWriter } from "./representations.js";
import { out, t, u } from "./state.js";

/** The parameter of a function that writes content later. */
const tape = typed<contract.Tape>(js`tape`);

/** The spans of an element whose lengths are asked for. */
export interface Spans {
  readonly value: Reference<contract.Span>;
  readonly content: Reference<contract.Span>;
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

export function newSpan(c: UnparseContext, coding?: FactoryCall<"coding">): Code {
  const { name } = c.ancestors.at(-1)!.element.row;
  return new c.unit.helpers.Span(out, name, coding && productCode(c, coding));
}

/** §12.3.6: a function for the length in `unitsOf` the content, or NATURAL. */
function restOfParent(c: UnparseContext, { coding }: SimpleContent): Code {
  const characterBits = coding?.product && (coding.product.characterBits ?? 0);
  return js`${optional<contract.Box>(c.box).rest(characterBits)} ?? ${NATURAL}`;
}

/** The length in `units` that a prefix takes for a value, where that is left to the value. */
function naturalLength(c: UnparseContext, prefix: SimpleContent, units: LengthUnits, total: Code): Code {
  const { representation: rep, type, coding } = prefix;
  const { prefixValue } = c.unit.helpers;
  const unit = units === "bytes" ? 8 : 1;
  if (rep.kind === "integer") return js`${fn.fewestBytes(total, rep.signed)} * ${8 / unit}`;
  if (rep.kind !== "text" && rep.kind !== "bytes") throw new TypeError("not the representation of an integer");
  const written = typed<contract.Converter>(productCode(c, rep.converter!)).unparse(prefixValue(type, total));
  if (rep.kind === "bytes") return js`${written}.length * ${8 / unit}`;
  const characters = js`Math.max(${written}.length, ${rep.padding?.minLength ?? 0})`;
  if (units === "characters") return characters;
  const { characterBits } = typed<contract.Coding>(productCode(c, coding!));
  return js`${characters} * (${characterBits} ?? 8) / ${unit}`;
}

/** §12.3.4: the length of the prefix's own content, where the element's is `rest`. */
function prefixOwnLength(c: UnparseContext, { prefix, units }: Length & { kind: "prefixed" }, rest: Code): Code {
  const { length, representation: rep } = prefix;
  const bits = fixedBits(prefix) ?? (rep.kind === "integer" ? rep.maxBits : undefined);
  if (length.kind === "explicit" && length.units === units) return js`${Number(length.value.constant)}`;
  if (bits !== undefined && units !== "characters") return js`${units === "bytes" ? bits / 8 : bits}`;
  return c.unit.helpers.selfCounting(rest, js`(total) => ${naturalLength(c, prefix, units, js`total`)}`);
}

/** §12.3.4: a prefix, and then the content that it measures. */
export function prefixed(
  c: UnparseContext,
  length: Length & { kind: "prefixed" },
  coding: FactoryCall<"coding"> | undefined,
  framing: Framing,
  content: Code,
): Code {
  const { prefix, units, includesPrefix } = length;
  const [span, declaration] = c.unit.local<contract.Span>(
    "prefixed",
    newSpan(c, units === "characters" ? coding : undefined),
  );
  const value = c.unit.names.next("prefix");
  const check = constraintCheck(c.unit, length.prefixType);
  const own = includesPrefix ? prefixOwnLength(c, length, js`length`) : 0;
  const statements = js`const length = ${span.length(units)};
if (${u.blocker} !== undefined) return;
${value} = ${c.unit.helpers.prefixValue(prefix.type, js`length + ${own}`, check)};`;
  const writer = (preamble: Preamble): ContentWriter => valueWriter(c, prefix, framing, value, preamble);
  return js`${declaration}
let ${value};
${simpleContent(c, prefix, framing, { writer, compute: { statements, value, locals: [span] }, mayBeEmpty: false })}
${alignText(c, coding, framing)}
${span.open()};
${content}
${span.close()};`;
}

const bitsOfDigit: Readonly<Record<string, number | undefined>> = { integer: Math.log2(10), bytes: 4 };

/** NATURAL where the value decides the length, and undefined where other data does. */
export function constantLength(length: Length): number | undefined {
  if (length.kind === "endOfParent") return undefined;
  if (length.kind !== "explicit") return NATURAL;
  return length.value.constant === undefined ? undefined : Number(length.value.constant);
}

function shapeOf(content: SimpleContent, mayBeEmpty: boolean, isComputed: boolean): contract.ContentShape {
  const { length, coding, representation } = content;
  const characterBits = length.kind === "explicit" && isComputed && isAsciiNumber(content) ? 8 : 0;
  const bits =
    length.kind === "endOfParent" && unitsOf(content) === "bits" ? 1 : (unitBits(length, coding) ?? characterBits);
  const natural = representation.kind !== "text" || (coding?.product?.unitBits ?? 8) === 8;
  const wholeBytes =
    length.kind === "explicit" ? bits % 8 === 0 && (bits > 0 || natural) : natural && length.kind !== "endOfParent";
  const { kind } = representation;
  const digitBits = bitsOfDigit[kind];
  return { unitBits: bits, wholeBytes, digitBits, mayBeEmpty: mayBeEmpty && kind !== "integer" };
}

/** Undefined where it does not apply. The writer must need nothing but constants. */
function computedInteger(
  c: UnparseContext,
  content: SimpleContent,
  { compute, item }: Source,
  writer: ContentWriter,
): Code | undefined {
  const bits = fixedBits(content);
  if (!compute || !bits || content.representation.kind !== "integer") return undefined;
  const { statements, value, locals } = compute;
  const inScope = [...c.ancestors.flatMap(({ item, children }) => [item ?? [], children ?? []].flat()), ...locals];
  const used = inScope.filter((variable) => statements.mentions(variable));
  if (used.length > MOST_ARGUMENTS) return undefined;
  const field = objectOf<contract.IntegerField>({
    bits,
    compute: js`(${join([u, ...used])}) => {\nlet ${value};\n${statements}\nreturn ${value};\n}`,
    write: js`(${tape}, ${value}) => { ${writer.write(tape, nothing)} }`,
  });
  const [first, second, third] = used;
  return js`${c.unit.helpers.writeComputedInteger(out, c.unit.constant("computed", field), item, first, second, third)};`;
}

function unprefixed(c: UnparseContext, content: SimpleContent, framing: Framing, source: Source): Code {
  const { length, representation: rep } = content;
  const { compute, spans, item } = source;
  const preamble = new Preamble(c);
  const writer = source.writer(preamble);
  const constant = constantLength(length);
  const known = literal(Number(constant ?? NATURAL));
  const measure = when(spans && writer.measure, () => writer.measure!(spans!.value));
  const whole = spans ? [spans.content, ...(writer.measure ? [] : [spans.value])] : [];
  let body;
  if (constant !== undefined && !compute) body = js`${measure}\n${writer.write(t, known)}`;
  else if (preamble.statements.length === 0) body = computedInteger(c, content, source, writer);
  if (body === undefined) {
    let lengthCode = constant === undefined ? restOfParent(c, content) : known;
    if (length.kind === "explicit" && constant === undefined) {
      const { captures, value } = deferrable(c, length.value);
      preamble.statements.push(captures);
      lengthCode = js`() => ${value}`;
    }
    const shape = c.unit.constant(
      "shape",
      literal(
        shapeOf(
          content,
          source.mayBeEmpty || (length.kind === "explicit" && rep.kind === "text"),
          compute !== undefined,
        ),
      ),
    );
    const write = js`(tape, length) => { ${writer.write(tape, js`length`)} }`;
    const computing = compute && js`() => {\n${compute.statements}\n${measure}\n}`;
    const provided = compute && writer.measure ? spans?.value : undefined;
    body = js`${when(!compute, () => measure)}
${c.unit.helpers.writeWhenKnown(out, shape, computing, lengthCode, write, compute && item, provided)};`;
  }
  return js`${preamble.statements}
${bitOrder(c, framing)}
${whole.map((span) => js`${span.open()};`)}
${body}
${whole.map((span) => js`${span.close()};`)}`;
}

export function simpleContent(c: UnparseContext, content: SimpleContent, framing: Framing, source: Source): Code {
  const { length, coding } = content;
  const body = unprefixed(c, content, framing, source);
  if (length.kind === "prefixed") return prefixed(c, length, coding, framing, body);
  const isAligned = framing.alignment % 8 === 0 && !framing.initiator;
  return js`${when(!isAligned, () => alignText(c, coding, framing))}${body}`;
}

/** §12.3.7.3: content of specified length, in a `Box`. The body is given the box's name. */
export function boxed(
  c: UnparseContext,
  length: Length & { kind: "explicit" | "endOfParent" },
  coding: FactoryCall<"coding"> | undefined,
  framing: Framing,
  spans: Spans | undefined,
  body: (box: Code) => Code,
): Code {
  const { name } = c.ancestors.at(-1)!.element.row;
  const explicit = length.kind === "explicit" ? deferrable(c, length.value) : undefined;
  const units = length.kind === "explicit" ? length.units : "bits";
  const made = new c.unit.helpers.Box(out, name, units, coding && productCode(c, coding));
  const [box, declaration] = c.unit.local<contract.Box>("box", made);
  const limit = explicit
    ? js`() => ${explicit.value}`
    : js`${optional<contract.Box>(c.box).rest()} ?? (() => ${NATURAL})`;
  return js`${explicit?.captures ?? nothing}
${declaration}
${when(spans, () => js`${spans!.content.open()};`)}
${box.limit(limit, spans?.content)};
${body(box)}
${when(c.unit.grammar.bitOrders.size > 1, () => js`${out.bitOrderOfFill(framing.bitOrder === "leastSignificantBitFirst")};`)}
${box.close(fill(c, framing))};
${when(spans, () => js`${spans!.content.close()};`)}`;
}

/** dfdlx:objectKind="bytes" */
export function blobContent(
  c: UnparseContext,
  { length }: SimpleContent,
  framing: Framing,
  uri: Code,
  spans: Spans | undefined,
): Code {
  const [blob, open] = c.unit.local<contract.Blob>("blob", u.openBlob(uri));
  const copy = (box: Code): Code => js`${YIELD}* ${c.unit.helpers.copyBlob(out, blob, box)};`;
  const measured = (box: Code): Code =>
    spans ? js`${spans.value.open()};\n${copy(box)}\n${spans.value.close()};` : copy(box);
  return js`${open}
${when(spans, () => js`if (${blob.size} !== undefined) ${spans!.value.fix(js`${blob.size} * 8`)};`)}
${bitOrder(c, framing)}
${boxed(c, length as Length & { kind: "explicit" }, undefined, framing, spans, measured)}`;
}
