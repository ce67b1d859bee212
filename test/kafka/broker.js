// Installs a Kafka broker and a client outside the project, and starts the broker on 127.0.0.1.
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { builtOnce } from "../../bench/support/cache.js";
import { freePorts, jvmFlags, logged, run, scratch, start } from "../support/programs.js";
import { inCheckout } from "../support/project.js";

const pom = inCheckout("test/kafka/pom.xml");
const client = "kafkajs@2.2.4";
const install = (command, ...args) => execFileSync(command, args, { stdio: "inherit" });

/** Gives the package's folder. */
export function installClient() {
  const folder = builtOnce(client, [], (folder) =>
    install("npm", "install", "--prefix", folder, "--ignore-scripts", "--no-audit", "--no-fund", client),
  );
  return join(folder, "node_modules/kafkajs");
}

function installBroker() {
  return builtOnce("kafka", [pom], (folder) =>
    install("mvn", "-B", "-q", "-f", pom, "dependency:copy-dependencies", `-DoutputDirectory=${folder}`),
  );
}

/** One process that is its own controller, and keeps one copy of everything. */
function settingsOf(address, controller) {
  return {
    "node.id": 1,
    "process.roles": "broker,controller",
    listeners: `PLAINTEXT://${address},CONTROLLER://${controller}`,
    "advertised.listeners": `PLAINTEXT://${address}`,
    "controller.listener.names": "CONTROLLER",
    "controller.quorum.voters": `1@${controller}`,
    "log.dirs": join(scratch, "logs"),
    "log.cleaner.dedupe.buffer.size": 2 ** 22,
    "auto.create.topics.enable": false,
    "offsets.topic.num.partitions": 1,
    "offsets.topic.replication.factor": 1,
    "group.initial.rebalance.delay.ms": 0,
    // A slow machine must not make the broker give up on itself.
    "broker.session.timeout.ms": 120_000,
    "initial.broker.registration.timeout.ms": 300_000,
  };
}

/** The broker answers some seconds later. */
export async function startBroker() {
  const java = [...jvmFlags, "-Xmx512m", `-Djava.io.tmpdir=${scratch}`, "-cp", join(installBroker(), "*")];
  const [address, controller] = (await freePorts(2)).map((port) => `127.0.0.1:${port}`);
  const file = join(scratch, "broker.properties");
  const lines = Object.entries(settingsOf(address, controller)).map((setting) => `${setting.join("=")}\n`);
  writeFileSync(file, lines.join(""));
  const cluster = randomBytes(16).toString("base64url");
  const format = ["kafka.tools.StorageTool", "format", `--cluster-id=${cluster}`, `--config=${file}`];
  await run("java", [...java, ...format], { stdio: logged });
  return { address, child: start("java", [...java, "kafka.Kafka", file], { stdio: logged }) };
}
