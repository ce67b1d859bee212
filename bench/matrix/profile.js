import { Session } from "node:inspector/promises";

const SHOWN = 14;

/** Runs a job under V8's profiler. Gives a line for each function that takes much of the time itself. */
export async function profileOf(job) {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.start");
  await job();
  const { profile } = await session.post("Profiler.stop");
  session.disconnect();

  const hits = new Map();
  for (const { callFrame, hitCount } of profile.nodes) {
    const place =
      callFrame.url && `${callFrame.url.replace(/.*\/(dist|node_modules)\//, "")}:${callFrame.lineNumber + 1}`;
    const name = `${callFrame.functionName || "(anonymous)"} ${place}`;
    if (callFrame.url !== "node:inspector") hits.set(name, (hits.get(name) ?? 0) + hitCount);
  }
  const total = [...hits.values()].reduce((sum, count) => sum + count);
  const busiest = [...hits].sort((a, b) => b[1] - a[1]).slice(0, SHOWN);
  return busiest.map(([name, count]) => `${((100 * count) / total).toFixed(0).padStart(3)}% ${name}`);
}
