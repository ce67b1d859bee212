import { fileURLToPath } from "node:url";
import { Daffodil } from "../daffodil/index.js";
import { fileOf } from "../support/cache.js";
import { bytesChecksum, xmlChecksum } from "../support/checksum.js";
import { Child } from "../support/child.js";
import { bytesThrough, chunksOf } from "../support/streams.js";
import { compileWorkload, documentOf } from "../workloads/index.js";
import { works } from "./works.js";

const main = fileURLToPath(new URL("../contenders/main.js", import.meta.url));

/** The contenders on one workload. Each is checked against our XML infoset, or against the bytes that it unparses to. */
export class Field {
  #workload;
  #format;
  #data;
  #xml;
  #warmUp;
  #processes = [];
  /** By contender and work: each is started, checked and warmed up once. */
  #timers = new Map();
  #daffodil;

  static async open(workload, size, warmUp) {
    const field = new Field();
    field.#workload = workload;
    field.#warmUp = warmUp;
    field.#format = await compileWorkload(workload);
    field.#data = documentOf(workload, size);
    const parser = field.#format.createParser({ infoset: "xml", repeat: workload.repeat });
    field.#xml = await bytesThrough(chunksOf(field.#data), parser);
    return field;
  }

  get size() {
    return this.#data.length;
  }

  /** Gives `time(milliseconds)`, which runs passes for that long and gives the mean milliseconds of one. */
  timer(contender, work) {
    if (contender === "unselected") return this.timer("dfdl-stream", "records");
    const key = `${contender} ${contender === "daffodil" ? works[work].daffodil : work}`;
    if (!this.#timers.has(key)) this.#timers.set(key, this.#start(contender, work));
    return this.#timers.get(key);
  }

  async close() {
    await Promise.all(this.#processes.map((child) => child.close()));
  }

  async #start(contender, work) {
    const isDaffodil = contender === "daffodil";
    const { checksum, time } = await (isDaffodil ? this.#startDaffodil(work) : this.#startNode(contender, work));
    const expected = await this.#expected(work);
    if (checksum !== expected) throw new Error(`${contender} gave ${checksum}, not ${expected}`);
    await time(isDaffodil ? this.#warmUp.java : this.#warmUp.node);
    return time;
  }

  async #expected(work) {
    const { covers } = works[work];
    if (covers) return xmlChecksum(this.#xml, covers(this.#workload));
    if (this.#workload.exact) return bytesChecksum(this.#data);
    const unparser = this.#format.createUnparser({ infoset: "xml", repeat: this.#workload.repeat });
    return bytesChecksum(await bytesThrough(chunksOf(this.#xml), unparser));
  }

  async #startNode(contender, work) {
    const { name } = this.#workload;
    const file = fileOf(name, work === "unparse-xml" ? this.#xml : this.#data);
    const start = () => new Child(process.execPath, [main, contender, name, work, file]);
    // A check keeps every item, from which V8 would learn to allocate them as long-lived. So it has its own process.
    const checker = start();
    const checksum = await checker.ask("check").finally(() => checker.close());
    const child = start();
    this.#processes.push(child);
    return { checksum, time: async (span) => Number(await child.ask("time", span)) };
  }

  async #startDaffodil(work) {
    if (!this.#daffodil) this.#processes.push((this.#daffodil = new Daffodil(this.#workload)));
    const unparses = works[work].daffodil === "unparse";
    const [checked, input] = unparses ? ["unparse", this.#xml] : ["xml", this.#data];
    const { output, error } = await this.#daffodil.convert(checked, input);
    if (!output) throw new Error(`daffodil: ${error}`);
    const file = fileOf(this.#workload.name, input);
    return {
      checksum: works[unparses ? work : "xml"].checksum([output], this.#workload),
      time: async (span) => Number(await this.#daffodil.ask("time", works[work].daffodil, file, span)),
    };
  }
}
