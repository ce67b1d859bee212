import type { DfdlError } from "../../diagnostics/errors.js";
import type { Elements } from "../../runtime/elements.js";
import { joined } from "../../runtime/layers/bytes.js";
import type { FormatDefinition } from "../definition.js";
import { tellingOnce } from "../reports.js";
import { SetUps } from "../set-ups.js";
import type { UnparseOptions } from "./options.js";
import { setUpUnparser, Unparsing, type SetUpOptions, type UnparserSetUp } from "./unparsing.js";

function raise(error: DfdlError): never {
  throw error;
}

/** Unparses as far as the input goes. */
function run(unparsing: Unparsing, pieces: Uint8Array[]): void {
  for (let more = true; more;) {
    more = unparsing.step();
    if (unparsing.awaited) throw new TypeError("Only createUnparser can read blobs from streams");
    const piece = unparsing.take();
    if (piece.length > 0) pieces.push(piece);
  }
}

/** Unparses `{rootName: value}` at once. Calls share nothing that an unparse changes. */
export class WholeUnparser {
  private readonly setUps: SetUps<SetUpOptions, UnparserSetUp>;
  private readonly unheard = tellingOnce();

  constructor(definition: FormatDefinition, elements: Elements) {
    this.setUps = new SetUps(
      ({ variables, validate, limits }) => ({ variables, validate, limits }),
      (options) => setUpUnparser(definition, elements, options),
    );
  }

  unparse(infoset: unknown, options: UnparseOptions): Uint8Array {
    const { byteOrderMark, blobs, report = raise, warn } = options;
    const unparsing = new Unparsing(this.setUps.for(options), { byteOrderMark, blobs }, report);
    const pieces: Uint8Array[] = [];
    try {
      unparsing.open("objects");
      unparsing.write(infoset);
      run(unparsing, pieces);
      unparsing.end();
      run(unparsing, pieces);
    } finally {
      unparsing.abandon();
    }
    for (const warning of unparsing.state.warnings.take()) {
      if (warn) warn(warning);
      else this.unheard("warning", warning);
    }
    return joined(pieces);
  }
}
