// The two processors behind one interface. `open(text)` gives `{error}` for a schema that is refused, and otherwise
// `{unparse, parse}`, which each give `{output}` or `{error}`. The error of a crash starts with "crash: ".
import { createHash } from "node:crypto";
import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { compile, DfdlError } from "../../dist/index.js";
import { parseToXml, unparseXml } from "../../test/generator/round-trip.js";
import { Daffodil, installDaffodil } from "../daffodil/index.js";
import { cacheFolder } from "../support/cache.js";

const refusal = (error) => ({ error: error instanceof DfdlError ? error.message : `crash: ${error.stack}` });
const resultOf = (promise) => promise.then((output) => ({ output }), refusal);

export const ours = {
  open: (text) =>
    compile({ text }).then(
      (format) => ({
        unparse: (xml) => resultOf(unparseXml(format, xml)),
        parse: (data) => resultOf(parseToXml(format, data)),
      }),
      refusal,
    ),
};

const digest = (...parts) =>
  parts
    .reduce((hash, part) => hash.update(part), createHash("sha256"))
    .digest("base64url")
    .slice(0, 22);

const PATIENCE_MS = 45_000;

/** Daffodil takes far longer than we do, so its answers are saved, and its JVM starts only for a new question. */
export class SavedDaffodil {
  #folder = cacheFolder(`answers-of-${basename(installDaffodil()[0])}`);
  #answersFile = join(this.#folder, "answers.ndjson");
  #schemaFile = join(this.#folder, `${process.pid}.dfdl.xsd`);
  #answers = new Map();
  #options;
  #daffodil;
  #loaded;

  constructor(options) {
    this.#options = options;
    if (!existsSync(this.#answersFile)) return;
    const lines = readFileSync(this.#answersFile, "utf8").split("\n").slice(0, -1);
    this.#answers = new Map(lines.map((line) => JSON.parse(line)));
  }

  async #saved(key, ask) {
    if (!this.#answers.has(key)) {
      const { output, error } = await this.#inTime(ask);
      this.#answers.set(key, { output: output?.toString("base64"), error: error?.slice(0, 600) });
      appendFileSync(this.#answersFile, `${JSON.stringify([key, this.#answers.get(key)])}\n`);
    }
    const { output, error } = this.#answers.get(key);
    return output === undefined ? { error } : { output: Buffer.from(output, "base64") };
  }

  /** Daffodil never ends on some data. Its JVM is then replaced. */
  async #inTime(ask) {
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      this.#daffodil.kill();
    }, PATIENCE_MS);
    try {
      return await ask();
    } catch (error) {
      if (!isLate) throw error;
      return { error: "no answer" };
    } finally {
      clearTimeout(timer);
      if (isLate) this.#daffodil = this.#loaded = undefined;
    }
  }

  async #load(text) {
    this.#daffodil ??= new Daffodil(undefined, this.#options);
    writeFileSync(this.#schemaFile, text);
    const result = await this.#daffodil.load(this.#schemaFile, "root");
    if (!result.error) this.#loaded = text;
    return result;
  }

  async open(text) {
    const key = digest(text);
    const { error } = await this.#saved(key, () => this.#load(text));
    if (error) return { error };
    const convert = (work, input) =>
      this.#saved(digest(key, work, input), async () => {
        if (this.#loaded !== text) await this.#load(text);
        return this.#daffodil.convert(work, input);
      });
    return { unparse: (xml) => convert("unparse", Buffer.from(xml)), parse: (data) => convert("xml", data) };
  }

  async close() {
    await this.#daffodil?.close();
    rmSync(this.#schemaFile, { force: true });
  }
}
