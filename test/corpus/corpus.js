// The TDML corpus and the reported cases beside it: where they are, and how their suites are run.
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { findSuites, runSuites } from "../../dist/cli/supervisor.js";
import { printable } from "../../dist/diagnostics/errors.js";

export const usualFolder = fileURLToPath(new URL("../../../shared/corpus", import.meta.url));

/** The folder that a file's paths start from: daffodil, spec, reported or formats/NAME. */
export const homeOf = (file) => /^(formats\/)?[^/]+/.exec(file)[0];

export class Corpus {
  constructor(folder) {
    this.folder = path.resolve(folder);
  }

  /** A file is known by its path in the corpus, or as reported/NAME. */
  relative(file) {
    const steps = path.relative(this.folder, file).split(path.sep);
    return steps.join("/").replace(/^\.\.\/(?=reported\b)/, "");
  }

  absolute(file) {
    return path.join(this.folder, /^reported(\/|$)/.test(file) ? ".." : ".", file);
  }

  /** The suites whose path contains one of the parts, or all of them. A part may also name a file or a folder. */
  files(given = []) {
    const isInside = (part) => existsSync(part) && !this.relative(part).startsWith("..");
    const parts = given.map((part) => (isInside(part) ? this.relative(part) : part));
    return [this.folder, this.absolute("reported")]
      .filter(existsSync)
      .flatMap(findSuites)
      .map((file) => this.relative(file))
      .filter((file) => parts.length === 0 || parts.some((part) => file.includes(part)));
  }

  /** Gives a result for each case that ran, with its `id`. `report` has each as it comes. */
  async run(files, options, report = () => {}) {
    const results = [];
    for (const home of new Set(files.map(homeOf))) {
      const suites = files.filter((file) => homeOf(file) === home).map((file) => this.absolute(file));
      await runSuites(suites, { ...options, includePaths: this.#includePathsOf(home) }, (result) => {
        if (result.skipped) return;
        const file = this.relative(result.file);
        results.push({ ...result, file, id: `${file}: ${result.name}` });
        report(results.at(-1));
      });
    }
    return results;
  }

  printFailure({ id, reason }) {
    const line = reason.replaceAll(this.folder + path.sep, "").replace(/\s*\n\s*/g, " | ");
    console.log(printable(`FAIL ${id}: ${line}`));
  }

  /** A published format may build on another, so the others follow its own folder. */
  #includePathsOf(home) {
    const formats = home.startsWith("formats/") ? readdirSync(this.absolute("formats")) : [];
    return [...new Set([home, ...formats.map((name) => `formats/${name}`)])].map((folder) => this.absolute(folder));
  }
}
