// Gathers the pages of batches into row groups, and ends the file with the footer that says where they lie.
import type { Column } from "../column-types.js";
import type { SpareBuffers } from "../spare-buffers.js";
import type { TableBatch, TableFile } from "../table-form.js";
import type { Library, RowGroup, SchemaElement, Writer } from "./library.js";
import { schemaOf, type Leaf } from "./schema.js";

/** A row group waits in memory until it has this many bytes. Smaller ones would make the footer, which also waits, large. */
const ROW_GROUP_BYTES = 2 ** 24;
/** About what the sizes of one page take in memory. */
const PAGE_OVERHEAD = 64;

/** A row group is given in pieces of about this many bytes. */
const PIECE_BYTES = 2 ** 20;

const magic = (): Uint8Array => new TextEncoder().encode("PAR1");

/** The pages of one column in one row group. */
interface ColumnChunk {
  readonly offset: number;
  compressed: number;
  uncompressed: number;
  values: number;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

export class ParquetFile implements TableFile {
  private readonly schema: SchemaElement[];
  private readonly leaves: Leaf[];
  private readonly groups: { readonly rows: number; readonly chunks: readonly ColumnChunk[] }[] = [];
  /** The bytes of the waiting batches. One buffer serves for every row group: V8 is slow to free those that grow old. */
  private readonly held: Writer;
  private waiting: Omit<TableBatch, "bytes">[] = [];
  private offset = 0;

  constructor(
    private readonly library: Library,
    columns: readonly Column[],
    private readonly spares: SpareBuffers,
  ) {
    this.held = new library.ByteWriter();
    ({ schema: this.schema, leaves: this.leaves } = schemaOf(columns));
  }

  head(): Uint8Array[] {
    this.offset = magic().length;
    return [magic()];
  }

  add({ bytes, rows, pages }: TableBatch): Uint8Array[] {
    const { held, waiting } = this;
    const overhead = waiting.length * this.leaves.length * PAGE_OVERHEAD;
    const isFull = held.index + bytes.length + overhead > ROW_GROUP_BYTES;
    const pieces = isFull ? this.rowGroup() : [];
    // Its size doubles as it grows, and so comes to be just that of a row group.
    held.ensure(2 ** Math.ceil(Math.log2(held.index + bytes.length)) - held.index);
    held.appendBytes(bytes);
    this.waiting.push({ rows, pages });
    return pieces;
  }

  tail(): Uint8Array[] {
    const last = this.rowGroup();
    const footer = new this.library.ByteWriter();
    this.library.writeMetadata(footer, {
      version: 2,
      created_by: "dfdl-stream",
      schema: this.schema,
      num_rows: BigInt(sum(this.groups.map(({ rows }) => rows))),
      row_groups: this.groups.map(({ rows, chunks }) => this.describe(rows, chunks)),
      metadata_length: 0,
    });
    return [...last, footer.getBytes(), magic()];
  }

  /** No reader takes a file without a footer. */
  spoil(): Uint8Array[] {
    return [];
  }

  /** The waiting pages, a column at a time. */
  private rowGroup(): Uint8Array[] {
    const batches = this.waiting;
    if (batches.length === 0) return [];
    const bytes = this.held.getBytes();
    this.waiting = [];
    this.held.offset = this.held.index = 0;
    const pages: Uint8Array[] = [];
    const taken = [0];
    for (const batch of batches) taken.push(taken.at(-1)! + sum(batch.pages!.map(({ compressed }) => compressed)));
    const chunks = this.leaves.map((_, column) => {
      const chunk = { offset: this.offset, compressed: 0, uncompressed: 0, values: 0 };
      batches.forEach((batch, at) => {
        const { compressed, uncompressed, values } = batch.pages![column];
        pages.push(bytes.subarray(taken[at], (taken[at] += compressed)));
        chunk.compressed += compressed;
        chunk.uncompressed += uncompressed;
        chunk.values += values;
      });
      this.offset += chunk.compressed;
      return chunk;
    });
    this.groups.push({ rows: sum(batches.map(({ rows }) => rows)), chunks });
    return this.joined(pages);
  }

  private joined(pages: readonly Uint8Array[]): Uint8Array[] {
    const pieces: Uint8Array[] = [];
    for (let from = 0, to = 0; from < pages.length; from = to) {
      let size = pages[to++].length;
      while (to < pages.length && size + pages[to].length <= PIECE_BYTES) size += pages[to++].length;
      pieces.push(this.spares.joined(pages.slice(from, to)));
    }
    return pieces;
  }

  private describe(rows: number, chunks: readonly ColumnChunk[]): RowGroup {
    return {
      num_rows: BigInt(rows),
      total_byte_size: BigInt(sum(chunks.map(({ uncompressed }) => uncompressed))),
      total_compressed_size: BigInt(sum(chunks.map(({ compressed }) => compressed))),
      columns: chunks.map(({ offset, compressed, uncompressed, values }, column) => ({
        file_offset: BigInt(offset),
        meta_data: {
          type: this.leaves[column].type,
          path_in_schema: this.leaves[column].path,
          encodings: ["PLAIN", "RLE"],
          codec: "SNAPPY",
          num_values: BigInt(values),
          total_compressed_size: BigInt(compressed),
          total_uncompressed_size: BigInt(uncompressed),
          data_page_offset: BigInt(offset),
        },
      })),
    };
  }
}
