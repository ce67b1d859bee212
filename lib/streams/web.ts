// A parser or an unparser as a Web Stream.
import type { DfdlError } from "../diagnostics/errors.js";
import type { Reject } from "../runtime/parse/recovery.js";
import { copyOf } from "../runtime/pool.js";
import { bytesOf } from "../values/bytes.js";
import type { WebStream } from "./api.js";
import { FAILED, type Conversion } from "./conversion.js";
import { nilRecord } from "./nil-record.js";

/** A reader may transfer a chunk's buffer, so it must hold nothing else. */
const unshared = (bytes: Uint8Array): Uint8Array => (bytes.length === bytes.buffer.byteLength ? bytes : copyOf(bytes));

/** The Web Streams hold no output of their own, since an error would discard it. */
export function toWebStream<Input, Output>(stream: Conversion): WebStream<Input, Output> {
  let invalid: DfdlError | undefined;
  if (stream.listenerCount("validationError") === 0)
    stream.on("validationError", (error: DfdlError) => void (invalid ??= error));
  if (stream.listenerCount("reject") === 0) stream.on("reject", ({ cause }: Reject) => void (invalid ??= cause));

  let input: WritableStreamDefaultController;
  /** Settles the read that is waiting. */
  let wake = (): void => {};
  /** How the output ends, once what the stream has buffered has been read. */
  let outcome: { readonly error: unknown } | "closed" | undefined;

  const fail = (error: unknown): void => {
    outcome ??= { error };
    stream.destroy();
    input.error(error);
    wake();
  };
  const send = (start: (done: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((resolve, refuse) => {
      try {
        start((error) => (error ? refuse(typeof outcome === "object" ? outcome.error : error) : resolve()));
      } catch (error) {
        fail(error);
        refuse(error);
      }
    });
  const inputOf = (chunk: unknown): unknown =>
    stream.writableObjectMode ? (chunk === null ? nilRecord : chunk) : (bytesOf(chunk) ?? chunk);

  stream.on(FAILED, (error: Error) => input.error(error));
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
          const item = stream.read();
          if (item !== null)
            return output.enqueue((stream.readableObjectMode ? item : unshared(item as Uint8Array)) as Output);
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
    write: (chunk) => send((done) => stream.write(inputOf(chunk), done)),
    close: () => send((done) => stream.end(done)),
    abort: fail,
  });
  return { readable, writable };
}
