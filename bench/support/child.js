import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

/** A process that answers each line of tab-separated words with one line: `ok RESULT` or `error MESSAGE`. */
export class Child {
  #process;
  #lines;
  #errors = "";
  #closed;

  constructor(command, args) {
    this.#process = spawn(command, args);
    this.#lines = createInterface({ input: this.#process.stdout })[Symbol.asyncIterator]();
    this.#closed = new Promise((resolve) => this.#process.on("close", resolve));
    this.#process.stderr.on("data", (text) => (this.#errors += text));
    for (const emitter of [this.#process, this.#process.stdin]) {
      emitter.on("error", (error) => (this.#errors += error.message));
    }
  }

  /** Gives `{result}` or `{error}`. Throws only if the process has died. */
  async attempt(...words) {
    this.#process.stdin.write(`${words.join("\t")}\n`);
    const { value, done } = await this.#lines.next();
    if (done) {
      await this.#closed;
      throw new Error(/^.*(Error|Exception)\b.*/m.exec(this.#errors)?.[0] ?? `the process ended: ${this.#errors}`);
    }
    return value.startsWith("ok ") ? { result: value.slice(3) } : { error: value.replace(/^error /, "") };
  }

  async ask(...words) {
    const { result, error } = await this.attempt(...words);
    if (error !== undefined) throw new Error(error);
    return result;
  }

  /** For a process that does not answer. The question that waits is rejected. */
  kill() {
    this.#process.kill("SIGKILL");
  }

  async close() {
    this.#process.stdin.end();
    await this.#closed;
  }
}

/** The child's end of the protocol: a line's first word names the command, and the others are its arguments. */
export async function serve(commands) {
  for await (const line of createInterface({ input: process.stdin })) {
    const [command, ...words] = line.split("\t");
    try {
      console.log(`ok ${await commands[command](...words)}`);
    } catch (error) {
      console.log(`error ${String(error).replace(/\s+/g, " ")}`);
    }
  }
}
