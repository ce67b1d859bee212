// A parser or an unparser as a Web Stream.
import type { Transform } from "readable-stream";
import type { DfdlError } from "../diagnostics/errors.js";
import type { Reject } from "../runtime/parse/recovery.js";
import type { WebOptions, WebStream } from "./api.js";
import { nilRecord } from "./nil-record.js";

/** The Web Streams hold no output of their own, since an error would discard it. */
export function toWebStream<Input, Output>(stream: Transform, options: WebOptions): WebStream<Input, Output> {
  const { report } = options;
  let invalid: DfdlError | undefined;
  stream.on("validationError", report ?? ((error: DfdlError) => void (invalid ??= error)));
  stream.on("reject", options.reject ?? (({ cause }: Reject) => void (invalid ??= cause)));
  if (report) stream.on("recoverableError", report);

  let input: WritableStreamDefaultController;
  /** Settle the read, and the write or close, that are waiting. */
  let wake = (): void => {};
  let rejectWrite: (reason: unknown) => void = () => {};
  /** How the output ends, once what the stream has buffered has been read. */
  let outcome: { readonly error: unknown } | "closed" | undefined;

  const fail = (error: unknown): void => {
    outcome ??= { error };
    stream.destroy();
    input.error(error);
    rejectWrite(error);
    wake();
  };
  const send = (start: (done: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((resolve, refuse) => {
      rejectWrite = refuse;
      start((error) => (error ? refuse(error) : resolve()));
    });

  stream.on("error", fail);
  stream.on("readable", () => wake());
  stream.on("end", () => {
    outcome ??= invalid ? { error: invalid } : "closed";
    wake();
  });

  const readable = new ReadableStream<Output>(
    {
      async pull(output) {
        for (;;) {
          const item = stream.read() as Output | null;
          if (item !== null) return output.enqueue(item);
          if (outcome) return outcome === "closed" ? output.close() : output.error(outcome.error);
          await new Promise<void>((resolve) => (wake = resolve));
        }
      },
      cancel: fail,
    },
    { highWaterMark: 0 },
  );
  const writable = new WritableStream<Input>({
    start(controller) {
      input = controller;
      // `abort` itself waits for the write in hand, which may be waiting for a reader.
      const { signal } = controller as { signal?: AbortSignal };
      signal?.addEventListener("abort", () => queueMicrotask(() => fail(signal.reason)));
    },
    write: (chunk) => send((done) => stream.write(chunk ?? nilRecord, done)),
    close: () => send((done) => stream.end(done)),
    abort: fail,
  });
  return { readable, writable };
}
