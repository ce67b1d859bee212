// §14.3.2.2: sorts runs of events by member, keeping the order of those of one member.

/** Up to this many runs, insertion is quicker than the platform's sort. */
const FEW = 32;

/** The offset in `runs` of each run that has events, in sorted order; undefined if that is their order now. */
function orderOf(runs: readonly number[], end: number): number[] | undefined {
  const order: number[] = [];
  let isSorted = true;
  for (let run = 0; run < runs.length; run += 2) {
    if (runs[run + 1] === (run + 2 < runs.length ? runs[run + 3] : end)) continue;
    isSorted &&= order.length === 0 || runs[order[order.length - 1]] <= runs[run];
    order.push(run);
  }
  if (isSorted) return undefined;
  if (order.length > FEW) return order.sort((a, b) => runs[a] - runs[b]);
  for (let next = 1; next < order.length; next++) {
    const run = order[next];
    let at = next;
    for (; at > 0 && runs[order[at - 1]] > runs[run]; at--) order[at] = order[at - 1];
    order[at] = run;
  }
  return order;
}

/**
 * @param runs for each run in turn, its member and its start; the last ends at `end`
 * @param base what those starts, and `end`, count the first slot as
 */
export function sortRuns(slots: unknown[], runs: readonly number[], base: number, end: number): void {
  const order = orderOf(runs, end);
  if (order === undefined) return;
  const first = runs[1];
  const unsorted = slots.slice(first - base, end - base);
  let to = first - base;
  for (const run of order) {
    const stop = (run + 2 < runs.length ? runs[run + 3] : end) - first;
    for (let from = runs[run + 1] - first; from < stop; from++) slots[to++] = unsorted[from];
  }
}
