// The one buffer in which all text output is put together. V8 writes two or three times as fast to a buffer that is a
// constant of the writing module as to one in a field or an argument. So each such module has its own name for it.

/** Writing may start anywhere up to here. */
export const STAGE_LIMIT = 2 ** 18;
/** The room beyond the limit: for a number, or for the last words of a fragment. */
const OVERRUN = 128;

export const stageBytes = new Uint8Array(STAGE_LIMIT + OVERRUN);
export const stageView = new DataView(stageBytes.buffer);
