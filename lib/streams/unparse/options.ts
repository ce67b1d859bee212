import { readBlobFile } from "#blob-files";
import { quote } from "../../diagnostics/errors.js";
import { ProcessingFault } from "../../diagnostics/faults.js";
import type { Limits } from "../../diagnostics/limits.js";
import type { InputForm } from "../../infoset/forms.js";
import type { ByteOrderMark } from "../../runtime/byte-order-mark.js";
import type { BlobReader } from "../../runtime/unparse/blobs.js";
import { bytesOf } from "../../values/bytes.js";
import type { ReportOptions } from "../reports.js";

export type BlobSource =
  /** A blob's value is the URL or the path of a file, which must lie in this folder. */
  | { readonly directory: string }
  /** Gives the bytes for a blob's value: all at once, or in pieces, as a Readable does. */
  | { read(uri: string): Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array> };

export interface UnparseOptions extends ReportOptions {
  /** Values of external variables, each named "name", "prefix:name" or "{namespace}name". */
  readonly variables?: Readonly<Record<string, unknown>>;
  /** Whether to check facets and occurrence counts. */
  readonly validate?: boolean;
  readonly limits?: Partial<Limits>;
  /** The mark to start the data with. By default, that on the first event, if any. */
  readonly byteOrderMark?: ByteOrderMark;
  readonly blobs?: BlobSource;
}

export interface UnparserOptions extends UnparseOptions {
  /** A path, such as "/feed/trade". The writable side takes only those elements, as plain objects by default. */
  readonly records?: string;
  /** With `records`: what precedes them, in the shape `{rootName: {...}}`. */
  readonly header?: unknown;
  /** With `records`: what follows them, in the same shape, or a function that gives it once they have ended. */
  readonly trailer?: unknown;
  /** The writable side takes text of this form. By default, the first thing written shows the form. */
  readonly infoset?: InputForm;
  /** Whether the infoset is any number of root elements, to be written back to back. */
  readonly repeat?: boolean;
  readonly signal?: AbortSignal;
  /** Of the readable side, in bytes. */
  readonly highWaterMark?: number;
}

export function blobReader(source: BlobSource | undefined): BlobReader {
  return (uri) => {
    if (!source) throw new ProcessingFault('a blob can be read only with the option "blobs", or --blob-dir');
    if ("directory" in source) return readBlobFile(source.directory, uri);
    const content = source.read(uri);
    const bytes = bytesOf(content);
    if (bytes) return { size: bytes.length, pieces: [bytes] };
    if (typeof content === "object" && content && (Symbol.iterator in content || Symbol.asyncIterator in content))
      return { pieces: content as Iterable<Uint8Array> };
    throw new ProcessingFault(`blobs.read gave neither bytes nor pieces of them for ${quote(uri)}`);
  };
}
