// Runs the worker of docs/kafka.md twice against a real broker, kills one, and accounts for every message.
// It needs Java 17 or later and Maven.
import assert from "node:assert/strict";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { compile } from "../../dist/index.js";
import { readPage } from "../docs/pages.js";
import { kill, logged, scratch, start } from "../support/programs.js";
import { inCheckout } from "../support/project.js";
import { installClient, startBroker } from "./broker.js";

const PARTITIONS = 4;
/** The messages of each of the three rounds: before the kill, during it, and after it. */
const ROUND = 4000;
const PATIENCE = 300_000;

const [input, parsed, deadLetters, groupId] = ["feed", "feed.parsed", "feed.dead-letters", "feed.parsers"];
const schema = inCheckout("docs/examples/feed/feed.dfdl.xsd");
const format = await compile(schema);
const client = installClient();
const { Kafka, logLevel } = createRequire(import.meta.url)(client);

const broker = await startBroker();
const kafka = new Kafka({ brokers: [broker.address], logLevel: logLevel.NOTHING, connectionTimeout: 30_000 });
const [admin, producer] = [kafka.admin(), kafka.producer()];
/** The programs that must stay alive. */
const needed = new Set([broker.child]);

/** A failed attempt counts as "not yet", since a broker refuses requests while it starts or moves a group. */
async function until(what, attempt) {
  let cause;
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(100)) {
    for (const child of needed) assert.equal(child.exitCode ?? child.signalCode, null, `${child.spawnfile} has ended`);
    if (await attempt().catch((error) => void (cause = error))) return console.log(`ok: ${what}`);
  }
  throw new Error(`It never came true that ${what}`, { cause });
}

function startWorkers(count) {
  mkdirSync(join(scratch, "node_modules"));
  symlinkSync(client, join(scratch, "node_modules/kafkajs"));
  symlinkSync(inCheckout(""), join(scratch, "node_modules/dfdl-stream"));
  const script = join(scratch, "worker.mjs");
  writeFileSync(script, readPage("docs/kafka.md").blocks.find(({ file }) => file === "worker.js").code);
  const args = [script, schema, broker.address, input];
  return Array.from({ length: count }, () => start(process.execPath, args, { stdio: logged }));
}

/** Message `number`, and what must come of it. Of each ten, one is cut short and one has an unknown type. */
function caseOf(number) {
  const cancel = { time: String(2n ** 63n + BigInt(number)), orderId: String(number), quantity: number };
  const infoset = { feed: { message: [{ length: 20, type: "C", body: { cancel } }] } };
  const good = Buffer.from(format.unparse(infoset));
  const bad = { 3: good.subarray(0, -1), 7: Buffer.from(good).fill("?", 2, 3) }[number % 10];
  if (bad) return { value: bad, outcome: { topic: deadLetters, value: bad, hasReason: true } };
  return { value: good, outcome: { topic: parsed, value: Buffer.from(JSON.stringify(infoset)), hasReason: false } };
}

const cases = Array.from({ length: 3 * ROUND }, (_, number) => caseOf(number));

async function sendRound(round) {
  const messages = cases.map(({ value }, number) => ({ key: String(number), value, partition: number % PARTITIONS }));
  await producer.send({ topic: input, messages: messages.slice(round * ROUND, (round + 1) * ROUND) });
}

const total = (partitions) => partitions.reduce((sum, { offset }) => sum + Math.max(0, Number(offset)), 0);
const sizeOf = async (topic) => total(await admin.fetchTopicOffsets(topic));
const committed = async () => total((await admin.fetchOffsets({ groupId, topics: [input] }))[0].partitions);

async function groupHas(count) {
  const [{ state, members }] = (await admin.describeGroups([groupId])).groups;
  return state === "Stable" && members.length === count;
}

async function readOutcomes() {
  const size = (await sizeOf(parsed)) + (await sizeOf(deadLetters));
  const outcomes = new Map();
  const consumer = kafka.consumer({ groupId: "check" });
  await consumer.connect();
  await consumer.subscribe({ topics: [parsed, deadLetters], fromBeginning: true });
  await consumer.run({
    eachMessage: async ({ topic, message }) => void outcomes.set(`${topic}/${message.offset}`, { topic, ...message }),
  });
  await until("the outcomes are read", async () => outcomes.size === size);
  return [...outcomes.values()];
}

await until("the broker has the topics", async () => {
  await admin.connect();
  const topics = [{ topic: input, numPartitions: PARTITIONS }, { topic: parsed }, { topic: deadLetters }];
  await admin.createTopics({ topics, timeout: 60_000 });
  return (await Promise.all(topics.map(({ topic }) => sizeOf(topic)))).every((size) => size === 0);
});
await until("the broker can hold a group", async () => (await committed()) === 0);
await producer.connect();

const [victim, survivor] = startWorkers(2);
needed.add(victim).add(survivor);
await until("two workers share the partitions", () => groupHas(2));
await sendRound(0);
await until("the first round is done", async () => (await committed()) >= ROUND);

const before = await sizeOf(deadLetters);
await sendRound(1);
await until("the second round is under way", async () => (await sizeOf(deadLetters)) > before);
needed.delete(victim);
kill(victim);
console.log(`ok: a worker is killed, with ${await committed()} of ${2 * ROUND} messages committed`);

await sendRound(2);
const sent = await sizeOf(input);
await until("the other worker has done the rest", async () => (await committed()) === sent && groupHas(1));

const outcomes = await readOutcomes();
for (const { topic, key, value, headers } of outcomes) {
  const hasReason = /at byte \d+/.test(headers.reason ?? "");
  assert.deepEqual({ topic, value, hasReason }, cases[Number(key)].outcome, `message ${key}`);
}
assert.equal(new Set(outcomes.map(({ key }) => String(key))).size, cases.length, "each message has an outcome");
assert.equal(new Set(outcomes.map(({ headers }) => String(headers.source))).size, sent, "each source is named");
console.log(`ok: all ${cases.length} messages are accounted for, and ${outcomes.length - sent} came twice`);
// This stops the broker and the worker too.
process.exit(0);
