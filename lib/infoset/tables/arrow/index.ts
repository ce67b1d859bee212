// The Arrow IPC stream: a schema message, a message for each batch, and an end mark. flechette encodes the messages.
import type * as flechette from "@uwdata/flechette";
import type { ColumnData } from "../column-buffer.js";
import { ColumnFiller } from "../column-filler.js";
import type { Column, ColumnType } from "../column-types.js";
import { SpareBuffers } from "../spare-buffers.js";
import type { TableForm } from "../table-form.js";
import { columnsOf, type Table } from "../table.js";
import { BatchMessages, MARKER, metadataSize } from "./batch-message.js";

type Library = typeof flechette;

function fieldsOf(arrow: Library, columns: readonly Column[]): flechette.Field[] {
  return columns.map((column) => arrow.field(column.name, typeOf(arrow, column)));
}

function typeOf(arrow: Library, column: ColumnType): flechette.DataType {
  switch (column.type) {
    case "struct":
      return arrow.struct(fieldsOf(arrow, column.columns));
    case "list":
      return arrow.list(arrow.field("item", typeOf(arrow, column.item)));
    case "decimal":
      return arrow.decimal128(column.precision, column.scale);
    case "string":
      return arrow.utf8();
    case "boolean":
      return arrow.bool();
    case "date":
      return arrow.dateDay();
    case "time":
      return arrow.timeMicrosecond();
    case "timestamp":
      return arrow.timestamp(arrow.TimeUnit.MICROSECOND, "UTC");
    case "localTimestamp":
      return arrow.timestamp(arrow.TimeUnit.MICROSECOND);
    default:
      return arrow[column.type]();
  }
}

function batchOf(arrow: Library, type: flechette.DataType, data: ColumnData): flechette.Batch<unknown> {
  const members = "children" in type ? type.children : [];
  const children = data.children.map((child, at) => batchOf(arrow, members[at].type, child));
  const { length, nullCount, values } = data;
  const validity = nullCount === 0 ? new Uint8Array(0) : data.validity;
  // The encoder takes each buffer as its bytes, whatever its class.
  return new arrow.Batch({ length, nullCount, type, validity, values, children, offsets: data.offsets as never });
}

/**
 * Readers take a stream that stops between two messages for whole. So each piece of ours starts after its message's
 * marker and ends with the marker of the next: wherever the output stops before the tail, it stops within a message.
 */
export async function open(table: Table): Promise<TableForm> {
  const arrow = await import("@uwdata/flechette");
  const fields = fieldsOf(arrow, columnsOf(table.fields));
  const spares = new SpareBuffers();
  const encode = (columns: flechette.Column<unknown>[]): Uint8Array =>
    arrow.tableToIPC(new arrow.Table({ fields }, columns), { format: "stream" })!;
  const messagesLike = ({ children }: ColumnData): BatchMessages => {
    const stream = encode(children.map((data, at) => new arrow.Column([batchOf(arrow, fields[at].type, data)])));
    const schemaEnd = MARKER + metadataSize(stream.subarray(MARKER));
    return new BatchMessages(stream.subarray(schemaEnd + MARKER), spares);
  };
  let messages: BatchMessages | undefined;
  const messageOf = (batch: ColumnData): Uint8Array => (messages ??= messagesLike(batch)).encode(batch);
  return {
    createFiller: (settings, give) =>
      new ColumnFiller(table, settings, (batch) => give({ rows: batch.length, bytes: messageOf(batch) })),
    createFile: () => ({
      head: () => [encode([]).subarray(0, -4)],
      add: ({ bytes }) => [bytes],
      tail: () => [new Uint8Array(4)],
      spoil: () => [],
    }),
    recycle: (bytes) => spares.giveBack(bytes),
  };
}
