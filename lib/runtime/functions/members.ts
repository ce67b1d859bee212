// Sequences of elements, for intersect, except and fn:exactly-one: the indexes of some occurrences of one array.
import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";

/** Runs of indexes in rising order, so that a sequence takes no more room for a long array than for a short one. */
type Members = readonly (readonly [first: number, last: number])[];

const nonEmpty = (runs: Members): Members => runs.filter(([first, last]) => first <= last);

export function allMembers(count: number): Members {
  return nonEmpty([[1, count]]);
}

export function memberCount(members: Members): number {
  return members.reduce((count, [first, last]) => count + last - first + 1, 0);
}

/** The member at a position, counting from 1, if there is one. */
export function memberAt(members: Members, position: number): Members {
  for (const [first, last] of members) {
    const index = first + position - 1;
    if (index >= first && index <= last) return [[index, index]];
    position -= last - first + 1;
  }
  return [];
}

export function intersect(a: Members, b: Members): Members {
  return nonEmpty(a.flatMap((x) => b.map((y) => [Math.max(x[0], y[0]), Math.min(x[1], y[1])] as const)));
}

export function except(a: Members, b: Members): Members {
  const ends = [0, ...b.map(([, last]) => last)];
  return intersect(
    a,
    ends.map((end, i) => [end + 1, i < b.length ? b[i][0] - 1 : Infinity]),
  );
}

export function exactlyOne(members: Members): Members {
  const count = memberCount(members);
  if (count !== 1) throw new ProcessingFault(`fn:exactly-one was given ${count} elements`);
  return members;
}

export function noMember(): never {
  throw new SchemaFault("the expression selects no element where it must select one");
}

/** §18.3: a value comes from a single element. */
export function onlyMember(members: Members): number {
  const count = memberCount(members);
  if (count !== 1) throw new SchemaFault(`the expression selects ${count} elements where it must select one`);
  return members[0][0];
}
