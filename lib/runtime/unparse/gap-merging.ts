// Behind a count at the head of a file, every record may leave a closed gap, which takes far more memory than its bytes.
import type { Gap, Hole } from "./holes.js";
import { Splicer } from "./splicer.js";
import type { Tape } from "./tape.js";

/** A gap or a stretch of the tape that is longer than this is not worth copying. */
const LONGEST_BITS = 8 * 1024;

function isMergeable({ at, resume, length, shiftBefore, shift }: Gap): boolean {
  if (length === undefined || length > LONGEST_BITS) return false;
  return shiftBefore === 0 && shift === 0 && at % 8 === 0 && resume % 8 === 0;
}

/** A merged gap counts as content, so it must start with some. */
const mayLead = (gap: Gap): boolean => gap.kind === "content" && isMergeable(gap) && gap.length! > 0;

/** @param hole the first open one that does not lie before `first` */
function lastToMerge(first: Gap, hole: Hole | undefined): Gap {
  let last = first;
  for (let next; last.readers === 0 && (next = last.next) !== undefined; last = next) {
    const isParted = (hole !== undefined && hole.at <= next.at) || next.at - last.resume > LONGEST_BITS;
    if (isParted || !isMergeable(next)) break;
  }
  return last;
}

/** Makes `last` stand for all from `first` on, with the stretches of the tape between them. */
function merge(first: Gap, last: Gap, tape: Tape): void {
  const splicer = new Splicer(tape, first.at);
  for (let gap = first; gap !== last; gap = gap.next!) splicer.through(gap);
  splicer.through(last);
  last.kind = "content";
  last.at = first.at;
  last.length = splicer.target.pos;
  last.bytes = splicer.target.bytes.slice(0, last.length / 8);
}

/**
 * Merges neighbouring closed gaps among those after `before`, and gives how many gaps are left there.
 * @param firstHole the first that is open
 */
export function mergeGaps(before: Gap, firstHole: Hole | undefined, tape: Tape): number {
  let hole = firstHole;
  let count = 0;
  for (let previous = before, first; (first = previous.next) !== undefined; previous = previous.next!, count++) {
    if (!mayLead(first)) continue;
    while (hole !== undefined && hole.at < first.at) hole = hole.next;
    const last = lastToMerge(first, hole);
    if (last === first) continue;
    merge(first, last, tape);
    previous.next = last;
  }
  return count;
}
