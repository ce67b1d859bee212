import type { DfdlError } from "../../diagnostics/errors.js";
import type { Elements } from "../../runtime/elements.js";
import { joined } from "../../runtime/layers/bytes.js";
import type { FormatDefinition } from "../definition.js";
import type { Fallback } from "../reports.js";
import type { UnparseOptions } from "./options.js";
import { Unparsing } from "./unparsing.js";

function raise(error: DfdlError): never {
  throw error;
}

/** Unparses `{rootName: value}` at once. */
export function unparseWhole(
  definition: FormatDefinition,
  elements: Elements,
  infoset: unknown,
  { variables, validate, limits, byteOrderMark, blobs, report = raise, warn }: UnparseOptions,
  unheard: Fallback,
): Uint8Array {
  const unparsing = new Unparsing(definition, elements, { variables, validate, limits, byteOrderMark, blobs }, report);
  const pieces: Uint8Array[] = [];
  const run = (): void => {
    for (let more = true; more;) {
      more = unparsing.step();
      if (unparsing.awaited) throw new TypeError("Only createUnparser can read blobs from streams");
      pieces.push(unparsing.take());
    }
  };
  try {
    unparsing.open("objects");
    unparsing.write(infoset);
    run();
    unparsing.end();
    run();
  } finally {
    unparsing.abandon();
  }
  const warning = unparsing.state.substitutions.take();
  if (warning && warn) warn(warning);
  else if (warning) unheard("warning", warning);
  return joined(pieces);
}
