// Properties that are written and have no effect, each with the reason where there is a remedy.
import type { Property, Schema, Term } from "../components.js";
import { isBuiltIn } from "../warnings.js";
import type { Advice } from "./finding.js";
import { prerequisites } from "./prerequisites.js";
import { childrenOf, representedType, termsWithin, valueOf } from "./terms.js";

interface Reason {
  readonly term: Term;
  /** A clause that follows "is ignored". */
  readonly text: string;
}

/** Values that ask for nothing, so that nothing is lost where they are ignored. */
const neutralValues = /^(|no|0|0\.0|infix|anyEmpty|standard)$/;

const asksForNothing = ({ name, value }: Property): boolean =>
  neutralValues.test(value) && !/^(text\w+PadCharacter|nilValue|occursStopValue|textNumberPattern)$/.test(name);

/** For each property that some term lacks a prerequisite of, and that no term has all the prerequisites of. */
function unmetPrerequisites(terms: readonly Term[], written: ReadonlySet<Property>): Map<Property, Reason> {
  const writtenNames = [...written].map(({ name }) => name).filter((name) => prerequisites.has(name));
  const names = new Set(["calendarPattern", ...writtenNames]);
  const unmet = new Map<Property, Reason>();
  const met = new Set<Property>();
  for (const term of terms) {
    for (const name of names) {
      const property = term.properties.peek(name);
      if (!property || met.has(property) || !(property.explicit || name === "calendarPattern")) continue;
      const { suits, needs } = prerequisites.get(name)!;
      if (!suits(term)) continue;
      const lacking = needs.flatMap((need) => need(term) ?? []);
      if (lacking.length === 0) met.add(property);
      else if (!unmet.has(property)) unmet.set(property, { term, text: ` without ${lacking.join(" and ")}` });
    }
  }
  for (const property of met) unmet.delete(property);
  return unmet;
}

/** §15.1.2 */
function undispatchedKeys(terms: readonly Term[]): [Property, Reason][] {
  const choices = terms.filter((term) => term.kind === "choice" && !valueOf(term, "choiceDispatchKey"));
  return choices.flatMap(childrenOf).flatMap((term): [Property, Reason][] => {
    const key = term.properties.peek("choiceBranchKey") ?? term.properties.peek("choiceBranchKeyRanges");
    return key ? [[key, { term, text: " without a choiceDispatchKey on the choice" }]] : [];
  });
}

/** §8.1: those written on a complex element or a group in the hope that the elements within it would inherit them. */
function uninherited(terms: readonly Term[], unused: ReadonlySet<Property>): [Property, Reason][] {
  const names = [...new Set([...unused].map(({ name }) => name))];
  const text = " here, and the elements within do not inherit it; set it on each of them, or in dfdl:format";
  const differsWithin = (term: Term, { name, value }: Property): boolean =>
    termsWithin(term).some((inner) => {
      const own = inner.properties.peek(name);
      const { suits = representedType, needs = [] } = prerequisites.get(name) ?? {};
      const applies = representedType(inner) && suits(inner) && needs.every((need) => !need(inner));
      return applies && own !== undefined && !own.explicit && own.value !== value;
    });
  return terms
    .filter((term) => childrenOf(term).length > 0)
    .flatMap((term) =>
      names.flatMap((name): [Property, Reason][] => {
        const property = term.properties.peek(name);
        const isHoped = property && unused.has(property) && !/^(length|occurs)/.test(name);
        return isHoped && differsWithin(term, property) ? [[property, { term, text }]] : [];
      }),
    );
}

/** A format holds many a property that no element needs. But nobody adds a calendarPattern to GeneralFormat idly. */
function isMeantDefault({ name, location }: Property, { term }: Reason): boolean {
  const kind = term.properties.peek("calendarPatternKind");
  return name === "calendarPattern" && !isBuiltIn(location.file) && isBuiltIn(kind?.location.file ?? "");
}

export function ignoredProperties(terms: readonly Term[], schema: Schema): Advice[] {
  const written = new Set(schema.writtenProperties());
  const unused = new Set(schema.unusedProperties());
  const unmet = [...unmetPrerequisites(terms, written)].filter(
    ([property, reason]) => written.has(property) || isMeantDefault(property, reason),
  );
  const reasons = new Map([...undispatchedKeys(terms), ...uninherited(terms, unused), ...unmet]);
  return [...new Set([...unused, ...reasons.keys()])].map((property) => {
    const { name, location } = property;
    const reason = reasons.get(property);
    return {
      term: reason?.term,
      code: "ignoreDFDLProperty",
      message: `the property ${name} ${reason ? `is ignored${reason.text}` : "does not apply here, and is ignored"}`,
      location,
      weight: { isMinor: !reason || asksForNothing(property), isAdvice: !unused.has(property) },
    };
  });
}
