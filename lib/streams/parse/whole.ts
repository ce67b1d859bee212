import type { Elements } from "../../runtime/elements.js";
import { BLOB, KINDS, RECORD, type BlobPiece, type Notice, type WarningNotice } from "../../runtime/parse/events.js";
import { Parsing } from "../../runtime/parse/parsing.js";
import type { ParserProgram } from "../../runtime/parse/program.js";
import { Tallies, type Tally } from "../../runtime/tallies.js";
import type { ParseSettings, ParseState } from "../../runtime/parse/state.js";
import { bytesOf } from "../../values/bytes.js";
import type { FormatDefinition } from "../definition.js";
import { tellingOnce, type ReportOptions } from "../reports.js";
import { SetUps } from "../set-ups.js";
import { BlobOutput } from "./blob-output.js";
import { planOf, settingsOf, type ParseOptions } from "./options.js";

export interface WholeParseOptions extends ParseOptions, ReportOptions {
  readonly blobs?: { readonly directory: string };
}

/** The options that are worked out once. The rest are read in each call. */
type SetUpOptions = Omit<ParseOptions, "blobs" | "bitLength">;

interface SetUp {
  readonly program: ParserProgram;
  readonly settings: ParseSettings;
  /** Of the latest short parse that succeeded, until another call takes it. */
  spent?: ParseState;
}

/** The most data whose parse is kept for its buffers. */
const SHORT_BYTES = 4096;

const ignore = (): void => {};
const noBlobs = new BlobOutput(undefined, ignore);

/** Parses all of some data at once, to `{rootName: value}`. A call may be made within another, as from `report`. */
export class WholeParser {
  private readonly setUps: SetUps<SetUpOptions, SetUp>;
  private readonly unheard = tellingOnce();

  constructor(
    definition: FormatDefinition,
    private readonly elements: Elements,
  ) {
    this.setUps = new SetUps(
      ({ variables, validate, select, limits, byteOrderMark }) => ({
        variables,
        validate,
        select,
        limits,
        byteOrderMark,
      }),
      (options) => {
        const plan = { ...planOf(elements, options), objects: true };
        const settings = settingsOf(definition, elements, options, noBlobs);
        return { program: definition.parser(plan, settings.external), settings, spent: undefined };
      },
    );
  }

  parse(input: unknown, options: WholeParseOptions): Record<string, unknown> {
    const data = bytesOf(input);
    if (!data) throw new TypeError("The data must be a Buffer or a Uint8Array, or another view or buffer of bytes");
    if (options.blobs && !("directory" in options.blobs))
      throw new TypeError("Only createParser can write blobs to streams");
    const setUp = this.setUps.for(options);
    const { bitLength } = options;
    const blobs = options.blobs ? new BlobOutput(options.blobs, ignore) : noBlobs;
    const isUsual = blobs === noBlobs && bitLength === undefined;
    const settings = isUsual ? setUp.settings : { ...setUp.settings, bitLength, blobUri: () => blobs.nextUri() };
    const parsing = new Parsing(setUp.program, settings, setUp.spent);
    setUp.spent = undefined;
    try {
      const root = this.run(parsing, data, blobs, options);
      if (data.length <= SHORT_BYTES) setUp.spent = parsing.state;
      return { [this.elements.root.name]: root };
    } finally {
      blobs.abandon();
    }
  }

  /** Gives the value of the root. */
  private run(parsing: Parsing, data: Uint8Array, blobs: BlobOutput, options: ReportOptions): unknown {
    const { events } = parsing;
    const tallies = new Tallies();
    let root: unknown;
    parsing.writeLast(data);
    for (let more = true; more;) {
      more = parsing.step();
      for (; events.head < parsing.ready; events.head += 2) {
        const kind = (events.slots[events.head] as number) & (KINDS - 1);
        const value = events.slots[events.head + 1];
        if (kind === RECORD) root = value;
        else if (kind === BLOB) blobs.write(value as BlobPiece, this.elements.root, ignore);
        else if ((value as Notice | Tally).event === "tally") tallies.add(value as Tally);
        else this.report(value as Notice | WarningNotice, options);
      }
    }
    for (const warning of tallies.take()) {
      if (options.warn) options.warn(warning);
      else if (parsing.error === undefined) this.unheard("warning", warning);
    }
    if (parsing.error !== undefined) throw parsing.error;
    return root;
  }

  private report(notice: Notice | WarningNotice, { report, warn }: ReportOptions): void {
    if (notice.event === "warning") return warn ? warn(notice.warning) : this.unheard("warning", notice.warning);
    const { event, error } = notice;
    if (report) report(error);
    else if (event === "validationError") throw error;
    else this.unheard(event, error);
  }
}
