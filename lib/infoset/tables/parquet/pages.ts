// Encodes a batch as one compressed data page for each column.
import type { ColumnData } from "../column-buffer.js";
import type { Column, ColumnType, ScalarType } from "../column-types.js";
import type { PageSizes, TableBatch } from "../table-form.js";
import { Levels } from "./levels.js";
import type { Library, Writer } from "./library.js";
import { plainValues } from "./plain.js";

/** @param output is emptied first. The bytes that are given lie in it. */
export function encodePages(
  library: Library,
  columns: readonly Column[],
  batch: ColumnData,
  output: Writer,
): TableBatch {
  output.offset = output.index = 0;
  const pages: PageSizes[] = [];
  const encodedLevels = new Map<Uint16Array, Uint8Array>();

  function encodeLevels(levels: Uint16Array, most: number): Uint8Array {
    if (!encodedLevels.has(levels)) {
      const writer = new library.ByteWriter(64);
      // The encoder only indexes the array, though its type does not list this class.
      if (most > 0) library.writeRleBitPackedHybrid(writer, levels as never, 32 - Math.clz32(most));
      encodedLevels.set(levels, writer.getBytes());
    }
    return encodedLevels.get(levels)!;
  }

  function addPage(scalar: ScalarType, data: ColumnData, levels: Levels): void {
    const repetition = encodeLevels(levels.repetition, levels.maxRepetition);
    const definition = encodeLevels(levels.definition, levels.maxDefinition);
    const plain = plainValues(scalar, data, levels.slots);
    const packed = library.snappyCompress(plain);
    const values = levels.definition.length;
    const start = output.offset;
    library.writePageHeader(output, {
      type: "DATA_PAGE_V2",
      uncompressed_page_size: repetition.length + definition.length + plain.length,
      compressed_page_size: repetition.length + definition.length + packed.length,
      data_page_header_v2: {
        num_values: values,
        num_nulls: values - levels.slots.length,
        num_rows: batch.length,
        encoding: "PLAIN",
        definition_levels_byte_length: definition.length,
        repetition_levels_byte_length: repetition.length,
        is_compressed: true,
      },
    });
    for (const part of [repetition, definition, packed]) output.appendBytes(part);
    const compressed = output.offset - start;
    pages.push({ compressed, uncompressed: compressed - packed.length + plain.length, values });
  }

  function addColumn(column: ColumnType, data: ColumnData, above: Levels): void {
    const levels = above.optional(data);
    if (column.type === "struct") column.columns.forEach((member, at) => addColumn(member, data.children[at], levels));
    else if (column.type === "list") addColumn(column.item, data.children[0], levels.repeated(data));
    else addPage(column, data, levels);
  }

  const rows = Levels.ofRows(batch.length);
  columns.forEach((column, at) => addColumn(column, batch.children[at], rows));
  return { rows: batch.length, bytes: output.getBytes(), pages };
}
