// A user's project, in a folder of its own.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const inCheckout = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));

/** Without tap's loaders. */
const env = { ...process.env, NODE_OPTIONS: "" };

export class Project {
  constructor(t) {
    this.folder = mkdtempSync(path.join(tmpdir(), "dfdl-project-"));
    t.teardown(() => rmSync(this.folder, { recursive: true, force: true }));
    this.write("package.json", '{ "type": "module", "private": true }');
  }

  path(file) {
    return path.join(this.folder, file);
  }

  write(file, text) {
    writeFileSync(this.path(file), text);
  }

  /** Stands in for installing the package. */
  link() {
    mkdirSync(this.path("node_modules"));
    symlinkSync(inCheckout(""), this.path("node_modules/dfdl-stream"), "junction");
    return this;
  }

  /** Gives the exit status, and standard output followed by standard error. */
  run(command, ...args) {
    return new Promise((resolve) => {
      execFile(command, args, { cwd: this.folder, env }, (error, stdout, stderr) =>
        resolve({ status: error ? (error.code ?? error.signal) : 0, output: stdout + stderr }),
      );
    });
  }

  /** Gives the output of a command that must succeed. */
  async must(command, ...args) {
    const { status, output } = await this.run(command, ...args);
    if (status !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${status}:\n${output}`);
    return output;
  }

  compile(schema, module, ...flags) {
    return this.must(
      process.execPath,
      inCheckout("dist/cli/main.js"),
      "compile",
      "-s",
      inCheckout(schema),
      "-o",
      module,
      ...flags,
    );
  }
}
