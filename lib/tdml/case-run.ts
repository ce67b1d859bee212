// One run of one case, with its round trip.
import type { ParserEvent } from "../index.js";
import { quote, type DfdlError } from "../diagnostics/errors.js";
import type { XmlElement } from "../xml/index.js";
import { compareInfoset } from "./compare.js";
import {
  checkErrors,
  checkStrings,
  describeError,
  expectsDifferentData,
  isVerdict,
  listStrings,
} from "./diagnostics.js";
import { compareData, readDocument, type Data, type Document } from "./document.js";
import { Engine, type Reports } from "./engine.js";
import { CaseInfoset } from "./infoset.js";
import { configOf, type ModelOptions, type Models } from "./models.js";
import { CaseFailure, childNamed, expectedStrings, type Suite, type TestCase } from "./suite.js";

export interface RunOptions extends ModelOptions {
  /** Input goes to the engine in pieces of this many bytes. */
  readonly chunkSize?: number;
  /** Parser cases make no round trip. */
  readonly parseOnly?: boolean;
  /** The strings of expected errors and warnings must be in our messages. */
  readonly matchErrors?: boolean;
}

export interface RunContext {
  readonly suite: Suite;
  readonly models: Models;
  readonly options: RunOptions;
  /** Where parsers write blobs. */
  readonly blobFolder: string;
}

const passCounts = new Map(Object.entries({ none: 0, false: 0, onePass: 1, true: 1, twoPass: 2, threePass: 3 }));

export class CaseRun {
  /** The step under way, to put before the reason for a failure. */
  step = "";
  private engine: Engine | undefined = undefined;
  private schemaWarnings: string[] = [];
  private infoset: CaseInfoset | undefined = undefined;

  constructor(
    private readonly testCase: TestCase,
    private readonly context: RunContext,
  ) {}

  /** Rejects if the case fails. */
  async run(): Promise<void> {
    const { node, direction } = this.testCase;
    const infoset = childNamed(node, "infoset");
    this.infoset = infoset && new CaseInfoset(infoset, this.context.suite);
    const errors = expectedStrings(node, "errors");
    if (errors !== undefined) return this.expectError(errors);
    const engine = await this.start();
    return direction === "parse" ? this.parserCase(engine) : this.unparserCase(engine);
  }

  private async start(): Promise<Engine> {
    const { suite, models, options } = this.context;
    const config = configOf(this.testCase, suite);
    const format = await models.formatOf(this.testCase, config, this.infoset?.root);
    this.schemaWarnings = format.warnings.map(({ message }) => message);
    const validate = (suite.setting(this.testCase, "validation") ?? "off") !== "off";
    return (this.engine = new Engine(format, { variables: config.variables, validate, chunkSize: options.chunkSize }));
  }

  private async parserCase(engine: Engine): Promise<void> {
    const { blobFolder, options } = this.context;
    const passes = this.passes();
    const document = this.document();
    const events = await engine.parse(document, blobFolder);
    if (passes < 2 || options.parseOnly) {
      if (passes >= 2) this.step = "first pass only, where the case expects the second";
      this.checkInfoset(events);
      this.checkReports();
    }
    if (passes === 0 || options.parseOnly) return;
    this.step = "round trip, unparsing";
    const data = await engine.unparse(events, blobFolder);
    if (passes === 1) return this.checkData(document, data);
    this.step = "round trip, parsing again";
    const again = await engine.parse(data, blobFolder);
    this.checkInfoset(again);
    this.checkReports();
    if (passes === 2) return;
    this.step = "round trip, unparsing again";
    this.checkData({ ...data, lsbFirst: document.lsbFirst }, await engine.unparse(again, blobFolder));
  }

  private async unparserCase(engine: Engine): Promise<void> {
    const passes = this.passes();
    if (passes > 1) throw new CaseFailure("an unparser case can make a round trip of one pass only");
    const data = await this.unparseInfoset(engine);
    this.checkData(this.document(), data);
    this.checkReports();
    if (passes === 0 || this.context.options.parseOnly) return;
    this.step = "round trip, parsing";
    this.checkInfoset(await engine.parse(data, this.context.blobFolder));
  }

  private async expectError(strings: readonly string[]): Promise<void> {
    let fatal: DfdlError | undefined;
    try {
      const engine = await this.start();
      if (this.testCase.direction === "parse") await engine.parse(this.document(), this.context.blobFolder);
      else {
        const data = await this.unparseInfoset(engine);
        if (expectsDifferentData(strings) && compareData(this.document(), data) !== undefined) return;
      }
    } catch (error) {
      if (!isVerdict(error)) throw error;
      fatal = error;
    }
    const { invalid } = this.reports();
    checkErrors(strings, fatal, invalid);
    if (!this.context.options.matchErrors) return;
    checkStrings(strings, [...(fatal ? [fatal] : []), ...invalid].map(describeError));
    // A schema that does not compile gives no warnings.
    if (this.engine !== undefined) this.checkWarnings();
  }

  private unparseInfoset(engine: Engine): Promise<Data> {
    if (this.infoset === undefined) throw new CaseFailure("the case has no infoset");
    const { xml, blobFolder } = this.infoset.forUnparsing();
    return engine.unparse(xml, blobFolder);
  }

  private passes(): number {
    const kind = this.context.suite.setting(this.testCase, "roundTrip") ?? "none";
    const passes = passCounts.get(kind);
    if (passes === undefined) throw new CaseFailure(`${quote(kind)} is not a kind of round trip`);
    return passes;
  }

  private document(): Document {
    const node: XmlElement | undefined = childNamed(this.testCase.node, "document");
    if (node === undefined) throw new CaseFailure("the case has no document");
    return readDocument(node, this.context.suite, this.context.options.encodings);
  }

  private reports(): Reports {
    return this.engine?.reports ?? { invalid: [], warnings: [] };
  }

  private checkInfoset(events: readonly ParserEvent[]): void {
    if (this.infoset === undefined) throw new CaseFailure("the case expects neither an infoset nor errors");
    const difference = compareInfoset(this.infoset.tree, events, this.context.suite);
    if (difference !== undefined) throw new CaseFailure(`the infoset differs at ${difference}`);
  }

  private checkData(expected: Document, actual: Data): void {
    const difference = compareData(expected, actual);
    if (difference !== undefined) throw new CaseFailure(`the data differs: ${difference}`);
  }

  private checkReports(): void {
    const { suite, options } = this.context;
    const messages = this.reports().invalid.map(describeError);
    const strings = expectedStrings(this.testCase.node, "validationErrors");
    if (strings !== undefined && strings.length > 0) {
      if (messages.length === 0)
        throw new CaseFailure(`expected a validation error ${listStrings(strings)} but there was none`);
      if (options.matchErrors) checkStrings(strings, messages);
    } else if (strings !== undefined || suite.setting(this.testCase, "ignoreUnexpectedValidationErrors") === "false") {
      if (messages.length > 0) throw new CaseFailure(`unexpected ${messages[0]}`);
    }
    if (options.matchErrors) this.checkWarnings();
  }

  private checkWarnings(): void {
    const messages = [...this.schemaWarnings, ...this.reports().warnings];
    const labelled = messages.map((message) => `Schema Definition Warning: ${message}`);
    checkStrings(expectedStrings(this.testCase.node, "warnings") ?? [], labelled);
  }
}
