/** Each gives milliseconds. */
const clocks = {
  wall: () => performance.now(),
  cpu() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
};

/** Items escape to here, so that no contender's allocations are optimised away. */
const kept = { item: undefined };
const keep = (item) => void (kept.item = item);

/** The mean milliseconds of `pass(onItem)`, over passes that fill the given time. */
export async function meanPass(pass, milliseconds, clock = "wall") {
  const now = clocks[clock];
  const start = now();
  for (let passes = 1; ; passes++) {
    await pass(keep);
    const elapsed = now() - start;
    if (elapsed >= milliseconds) return elapsed / passes;
  }
}
