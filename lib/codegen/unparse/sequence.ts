// §14.2.3: a sequence's children and separators. Unordered and floating elements are written in schema order (§14.3.3).
import type { ElementRegion, LayerUse, Separator, SequenceRegion, TermRegion } from "../../regions/grammar.js";
import {
  elementsOf,
  isElement,
  isForIbm,
  hasNoRepresentation,
  keptWhenEmpty,
  mayBeZeroLength,
  mayTrail,
  occurrenceMayBeZeroLength,
  repeats,
} from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import { join, js, when, type Code } from "../code.js";
import { emptyScope, type Reference } from "../references.js";
import { site, type UnparseContext } from "./context.js";
import { instanceOf, Preamble, productCode } from "./evaluate.js";
import { bitOrder, fill, inScope, written } from "./framing.js";
import { unseparated, type Separating } from "./occurrences.js";
import { out, u } from "./state.js";
import { emitTerms } from "./terms.js";

/** The methods of `Separators` for a child whose separator is always written, or is not if it is empty or trails. */
type Treatment = "" | "Suppressible" | "Trailing";

const varies = ({ declaration }: ElementRegion): boolean => declaration.minOccurs < declaration.maxOccurs;

/**
 * Under a trailing policy, Daffodil writes the separator of an empty unseparated group, and that of an empty complex
 * element unless it is a delimited array.
 */
function keepsSeparator(term: TermRegion): boolean {
  if (term.kind === "simple") return term.content.length.kind === "pattern";
  if (term.kind === "complex") return !(term.length.kind === "implicit" && term.length.isDelimited && repeats(term));
  return isElement(term) || (elementsOf(term).length > 0 && !(term.kind === "sequence" && term.separator));
}

const hasNoSeparator = (term: TermRegion): boolean => term.kind === "calculated" || hasNoRepresentation(term);

/** What a child's siblings say of its separator. */
interface Position {
  /** Whether all after it are potentially trailing, and a group itself too, under a policy that suppresses those. */
  readonly trails: boolean;
  readonly isLast: boolean;
  readonly asDaffodil: boolean;
}

function positionsOf(terms: readonly TermRegion[], { policy }: Separator): Position[] {
  const lastRequired = terms.findLastIndex((term) => !mayTrail(term));
  const last = terms.findLastIndex((term) => !hasNoSeparator(term));
  const asDaffodil = !terms.some(isForIbm);
  return terms.map((term, index) => ({
    trails: policy.startsWith("trailing") && lastRequired < (isElement(term) ? index + 1 : index),
    isLast: index >= last,
    asDaffodil,
  }));
}

function separatingOf(
  name: Reference<contract.Separators>,
  { policy, position }: Separator,
  term: TermRegion,
  { trails, isLast, asDaffodil }: Position,
): Separating {
  if (hasNoSeparator(term)) return unseparated;
  const parsed = isElement(term) && term.occurs.kind === "parsed";
  const mayBeEmpty = isElement(term) ? occurrenceMayBeZeroLength(term) : mayBeZeroLength(term);
  let treatment: Treatment = "";
  if (mayBeEmpty && (policy === "anyEmpty" || parsed)) treatment = "Suppressible";
  else if (mayBeEmpty && trails) treatment = "Trailing";
  if (treatment === "Trailing" && asDaffodil && keepsSeparator(term)) treatment = "";
  // So it does under anyEmpty for an optional element that parsing would keep.
  if (asDaffodil && isElement(term) && !parsed && term.declaration.maxOccurs === 1 && keptWhenEmpty(term))
    treatment = "";
  // Under anyEmpty, Daffodil suppresses the required occurrences of an array too, but not the first infix separator.
  const suppresses = asDaffodil && treatment === "Suppressible";
  const holdsPlace = when(
    suppresses && position === "infix" && elementsOf(term).length > 0,
    () => js`\n${name.after()};`,
  );
  const call = (side: "before" | "after", how: Treatment): Code => js`${name[`${side}${how}`]()};`;
  const isPositional = isElement(term) && term.occurs.kind === "implicit" && policy !== "anyEmpty";
  const places = isPositional && !(trails && isLast) ? term.declaration.maxOccurs : Infinity;
  return {
    keepsPlace: places !== Infinity && !trails,
    trailingIn: treatment === "Trailing" ? name : undefined,
    around(code, optional) {
      const [before, after] = (["before", "after"] as const).map((side) => {
        if (!isElement(term)) return call(side, treatment);
        if (!optional || treatment === "") return call(side, "");
        if (suppresses && position !== "infix" && isElement(term) && varies(term)) return call(side, treatment);
        return js`if (${optional}) ${call(side, treatment)} else ${call(side, "")}`;
      });
      return js`${before}\n${code}\n${after}${holdsPlace}`;
    },
    absent: (count) => when(places !== Infinity, () => js`${name.absent(js`${places} - ${count}`, trails)};`),
  };
}

/** Where every child occurs just once, each separator has a fixed place. */
function fixedSeparatings(terms: readonly TermRegion[], { position }: Separator, write: Code): Separating[] {
  const first = terms.findIndex((term) => !hasNoSeparator(term));
  return terms.map((term, index) => {
    if (hasNoSeparator(term) || (position === "infix" && index === first)) return unseparated;
    return {
      ...unseparated,
      around: (code) => (position === "postfix" ? js`${code}\n${write}` : js`${write}\n${code}`),
    };
  });
}

function separated(outer: UnparseContext, sequence: SequenceRegion, separator: Separator): Code {
  const { framing, terms } = sequence;
  const preamble = new Preamble(outer);
  const c = inScope(outer, separator.delimiters, preamble);
  const literal = productCode(c, written(separator.delimiters, framing));
  const isFixed = terms.every((term) => hasNoSeparator(term) || (isElement(term) && term.occurs.kind === "scalar"));
  if (isFixed && written(separator.delimiters, framing).isConstant && framing.fillByte.isConstant) {
    const children = emitTerms(
      c,
      terms,
      fixedSeparatings(terms, separator, js`${out.delimiter(literal, fill(c, framing))};`),
    );
    return js`${preamble.statements}\n${bitOrder(c, framing)}\n${children}`;
  }
  const name = preamble.keep<contract.Separators>(
    "separators",
    new c.unit.helpers.Separators(out, literal, separator.position, fill(c, framing)),
  );
  const separatings = positionsOf(terms, separator).map((at, index) => separatingOf(name, separator, terms[index], at));
  const children = emitTerms(c, terms, separatings, [name]);
  return js`${preamble.statements}\n${bitOrder(c, framing)}\n${children}\n${when(separator.policy.startsWith("trailing"), () => js`${name.close()};`)}`;
}

/** dfdlx:layer */
function layered(c: UnparseContext, sequence: SequenceRegion, layer: LayerUse): Code {
  const { framing, location } = sequence;
  const { unit } = c;
  const variables = [...layer.variables].map(([local, variable]) => {
    const { name, index, type } = variable;
    const instance = unit.grammar.mutableVariables.has(variable)
      ? instanceOf(variable)
      : new unit.helpers.Instance(u, name, u.constant(index, name));
    return js`[${local}, [${instance}, ${type}]]`;
  });
  const [inner, open] = unit.local(
    "layer",
    u.openLayer(out, unit.layer(layer.name, layer.namespace), js`new Map([${join(variables)}])`),
  );
  const within = { ...c, scope: emptyScope, box: js`undefined` };
  return js`${out.alignByte(fill(c, framing))};
${bitOrder(c, framing)}
${open}
{
const out = ${inner}, t = ${out.tape};
${sequenceContent(within, { ...sequence, layer: undefined })}
}
${site(c, location)}
${u.closeLayer()};`;
}

export function sequenceContent(c: UnparseContext, sequence: SequenceRegion): Code {
  if (sequence.layer) return layered(c, sequence, sequence.layer);
  if (sequence.separator) return separated(c, sequence, sequence.separator);
  return emitTerms(c, sequence.terms);
}
