import { DfdlError } from "../diagnostics/errors.js";
import { CaseRun, type RunContext, type RunOptions } from "./case-run.js";
import { describeError } from "./diagnostics.js";
import { Models } from "./models.js";
import { CaseFailure, Suite, type TestCase } from "./suite.js";

export type { RunOptions } from "./case-run.js";

function reasonOf(error: unknown): string {
  if (error instanceof CaseFailure) return error.message;
  if (error instanceof DfdlError)
    return `${error.code === "UNSUPPORTED" ? "not implemented: " : ""}${describeError(error)}`;
  const text = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return `crash: ${text.split("\n", 3).join("\n")}`;
}

/** Runs the cases of one TDML file. Throws if the file cannot be read as a suite. */
export class Runner {
  readonly suite: Suite;
  private readonly context: RunContext;

  /** @param blobFolder where parsers write blobs, which the caller removes */
  constructor(file: string, blobFolder: string, options: RunOptions = {}) {
    const suite = (this.suite = new Suite(file, options.includePaths));
    const models = new Models(suite, options);
    this.context = { suite, models, options, blobFolder };
  }

  /** Why the case failed, or undefined if it passed. Never rejects. */
  async run(testCase: TestCase): Promise<string | undefined> {
    const run = new CaseRun(testCase, this.context);
    try {
      await run.run();
      return undefined;
    } catch (error) {
      return `${run.step && `${run.step}: `}${reasonOf(error)}`;
    }
  }
}
