import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { builtOnce } from "../support/cache.js";
import { Child } from "../support/child.js";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const [pom, ...sources] = ["pom.xml", "Driver.java", "IPv4Checksum.java"].map(here);

/** Fetches Daffodil's jars with Maven and compiles the driver, unless that is done. Gives the class path. */
export function installDaffodil() {
  const folder = builtOnce("daffodil", [pom, ...sources], (folder) => {
    const run = (command, ...args) => execFileSync(command, args, { cwd: folder, stdio: ["ignore", 2, 2] });
    run("mvn", "-B", "-q", "-f", pom, "dependency:copy-dependencies", `-DoutputDirectory=${folder}`);
    run("javac", "-encoding", "UTF-8", "-cp", join(folder, "*"), "-d", folder, ...sources);
    const services = join(folder, "META-INF", "services");
    mkdirSync(services, { recursive: true });
    writeFileSync(join(services, "org.apache.daffodil.api.layers.Layer"), "IPv4Checksum\n");
  });
  return [folder, join(folder, "*")];
}

/** A workload's schema, or that in a copy of its folder with the edits that Daffodil needs. */
function schemaOf({ name, schema, forDaffodil }) {
  if (!forDaffodil) return schema;
  const { folder, edits } = forDaffodil;
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".xsd"));
  const inputs = [here("../workloads/published.js"), ...files.map((file) => join(folder, file))];
  const copy = builtOnce(name, inputs, (copy) => {
    for (const file of files) {
      const text = edits.reduce((text, edit) => text.replace(...edit), readFileSync(join(folder, file), "latin1"));
      mkdirSync(dirname(join(copy, file)), { recursive: true });
      writeFileSync(join(copy, file), text, "latin1");
    }
  });
  return join(copy, relative(folder, schema));
}

const THROUGHPUT = ["-XX:+UseParallelGC", "-Xms1g"];
const QUICK_START = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"];

function argumentsOf(workload) {
  const { root, tunables = {}, repeat = false } = workload;
  return [schemaOf(workload), root, String(repeat), ...Object.entries(tunables).map((tunable) => tunable.join("="))];
}

/** One process of Daffodil, with a workload's schema or else with the one that it last loaded. */
export class Daffodil extends Child {
  constructor(workload, { quickStart = false } = {}) {
    const classPath = [...installDaffodil(), ...(workload?.includePaths ?? [])].join(delimiter);
    super("java", [
      ...(quickStart ? QUICK_START : THROUGHPUT),
      ...["-Xss16m", "-Dfile.encoding=UTF-8", "-cp", classPath, "Driver"],
      ...(workload ? argumentsOf(workload) : []),
    ]);
  }

  /** Compiles a schema. Gives `{error}` if Daffodil refuses it. */
  async load(file, root) {
    const { error } = await this.attempt("load", file, root, "false");
    return { error };
  }

  /** Parses to XML (`xml`) or unparses from it (`unparse`). Gives `{output}` or `{error}`. */
  async convert(work, input) {
    const { result, error } = await this.attempt("run", work, input.toString("base64"));
    return error === undefined ? { output: Buffer.from(result, "base64") } : { error };
  }
}
