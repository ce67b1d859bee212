// A reader that comes after a parser has discarded output gets an error, and never the part that is left.
import type { Transform } from "readable-stream";
import { DfdlError } from "../../diagnostics/errors.js";

const detail =
  "the parser had listeners and no reader, so it has discarded output: start to read before the data flows, " +
  "or call pause() until then";

/** Makes the stream one that has failed, even if it has ended. Gives its error. */
export function refuseLateReader(stream: Transform): Error {
  const state = stream._readableState as { errored?: Error | null };
  if (state.errored) return state.errored;
  const error = new DfdlError("OUTPUT_DISCARDED", detail);
  if (stream.destroyed) {
    // `destroy` would do nothing now. `finished`, and so `pipeline` and `for await`, look here.
    state.errored = error;
    queueMicrotask(() => stream.emit("error", error));
  } else stream.destroy(error);
  return error;
}
