// dfdlx:objectKind="bytes": where the pieces of parsed blobs go.
import { appendToBlobFile, newBlobFile, removeBlobFile } from "#blob-files";
import { SchemaFault } from "../../diagnostics/faults.js";
import type { Element } from "../../runtime/elements.js";
import type { BlobPiece } from "../../runtime/parse/events.js";

/** As much of a Node.js Writable as a blob needs. */
export interface BlobWritable {
  write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown;
  end(done: (error?: Error | null) => void): unknown;
  destroy(): unknown;
  on(event: "error", listener: (error: Error) => void): unknown;
}

export type BlobDestination =
  /** Each blob becomes a new file in this folder, and its value is the file's URL. */
  | { readonly directory: string }
  /** Each blob is written to the stream that this gives, and its value is `uri`. */
  | { open(uri: string, element: Element): BlobWritable };

export class BlobOutput {
  private count = 0;
  /** The blob that has begun and not ended. */
  private current: { uri: string; stream?: BlobWritable } | undefined = undefined;

  constructor(
    private readonly destination: BlobDestination | undefined,
    private readonly onError: (error: Error) => void,
  ) {}

  nextUri(): string {
    const { destination } = this;
    if (!destination) throw new SchemaFault('the format has blobs, so it needs the option "blobs", or --blob-dir');
    return "directory" in destination ? newBlobFile(destination.directory) : `blob:${++this.count}`;
  }

  /** True if the piece has been taken; otherwise `taken` is called when it has. */
  write({ uri, bytes }: BlobPiece, element: Element, taken: () => void): boolean {
    const destination = this.destination!;
    if ("directory" in destination) {
      appendToBlobFile(uri, bytes ?? new Uint8Array(0));
      this.current = bytes && { uri };
      return true;
    }
    let stream = this.current?.stream;
    if (!stream) (stream = destination.open(uri, element)).on("error", this.onError);
    this.current = bytes && { uri, stream };
    const done = (error?: Error | null): void => queueMicrotask(() => (error ? this.onError(error) : taken()));
    if (bytes) stream.write(bytes, done);
    else stream.end(done);
    return false;
  }

  /** Leaves no half-written blob. */
  abandon(): void {
    const { current } = this;
    this.current = undefined;
    if (current?.stream) current.stream.destroy();
    else if (current) removeBlobFile(current.uri);
  }
}
