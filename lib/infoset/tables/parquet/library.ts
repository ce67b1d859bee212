// The parts of hyparquet-writer that we use. Its own writer takes an object for each value, so we hand it pages.
import type { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import type { writePageHeader } from "hyparquet-writer/src/datapage.js";
import type { writeRleBitPackedHybrid } from "hyparquet-writer/src/encoding.js";
import type { writeMetadata } from "hyparquet-writer/src/metadata.js";
import type { snappyCompress } from "hyparquet-writer/src/snappy.js";

export interface Library {
  readonly ByteWriter: typeof ByteWriter;
  readonly writePageHeader: typeof writePageHeader;
  readonly writeRleBitPackedHybrid: typeof writeRleBitPackedHybrid;
  readonly writeMetadata: typeof writeMetadata;
  readonly snappyCompress: typeof snappyCompress;
}

export type Writer = ByteWriter;
export type FileMetadata = Parameters<typeof writeMetadata>[1];
export type SchemaElement = FileMetadata["schema"][number];
export type RowGroup = FileMetadata["row_groups"][number];

/** The library is ES modules only, which the CommonJS build can reach through `import()` alone. */
export async function loadLibrary(): Promise<Library> {
  return {
    ...(await import("hyparquet-writer/src/bytewriter.js")),
    ...(await import("hyparquet-writer/src/datapage.js")),
    ...(await import("hyparquet-writer/src/encoding.js")),
    ...(await import("hyparquet-writer/src/metadata.js")),
    ...(await import("hyparquet-writer/src/snappy.js")),
  };
}
