import { Random } from "../../bench/support/random.js";

/**
 * The random choices that the term `id` makes for one purpose, at one place in one infoset. They depend on nothing else,
 * so the rest of an infoset stays the same when a term leaves the plan.
 */
export function drawsFor(place, id, purpose) {
  let hash = 0x811c9dc5;
  for (const character of `${place} ${id} ${purpose}`) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return new Random(hash ^ (hash >>> 15));
}
