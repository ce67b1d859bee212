// The message of a record batch. Those of one table have metadata of one layout, so the library encodes only the first,
// and the others are that one with other numbers in it. The names are those of Arrow's Message.fbs.
import { viewOf, type ColumnData } from "../column-buffer.js";
import type { SpareBuffers } from "../spare-buffers.js";

/** Every message starts with four bytes of 0xFF, and so does the end mark, which is then four zeros. */
export const MARKER = 4;
/** The length of the metadata comes before it. */
const LENGTH = 4;
/** A FieldNode and a Buffer are each two integers of 64 bits. */
const PAIR = 16;

const messageFields = { header: 2, bodyLength: 3 };
const batchFields = { length: 0, nodes: 1, buffers: 2 };

const NOTHING = new Uint8Array(0);

const padded = (length: number): number => Math.ceil(length / 8) * 8;

/** The length of a message's metadata, with that of the length itself. @param message without its marker */
export const metadataSize = (message: Uint8Array): number => LENGTH + viewOf(message).getInt32(0, true);

/** The columns and all within them, in preorder. */
function nodesOf(columns: readonly ColumnData[], nodes: ColumnData[] = []): ColumnData[] {
  for (const column of columns) {
    nodes.push(column);
    nodesOf(column.children, nodes);
  }
  return nodes;
}

function buffersOf(nodes: readonly ColumnData[]): Uint8Array[] {
  const buffers: Uint8Array[] = [];
  for (const { nullCount, validity, offsets, values, children } of nodes) {
    buffers.push(nullCount === 0 ? NOTHING : validity);
    if (offsets.length > 0) buffers.push(offsets);
    if (children.length === 0) buffers.push(values);
  }
  return buffers;
}

export class BatchMessages {
  private readonly metadata: Uint8Array;
  private readonly view: DataView;
  /** Where the numbers lie in it. */
  private readonly at: Readonly<Record<"bodyLength" | "length" | "nodes" | "buffers", number>>;

  /** @param model the message of a batch with some rows, without its marker */
  constructor(
    model: Uint8Array,
    private readonly spares: SpareBuffers,
  ) {
    this.metadata = new Uint8Array(model.subarray(0, metadataSize(model)));
    const view = (this.view = viewOf(this.metadata));
    const follow = (pointer: number): number => pointer + view.getInt32(pointer, true);
    const fieldOf = (table: number, index: number): number =>
      table + view.getUint16(table - view.getInt32(table, true) + 4 + 2 * index, true);
    const message = follow(LENGTH);
    const batch = follow(fieldOf(message, messageFields.header));
    this.at = {
      bodyLength: fieldOf(message, messageFields.bodyLength),
      length: fieldOf(batch, batchFields.length),
      nodes: follow(fieldOf(batch, batchFields.nodes)) + LENGTH,
      buffers: follow(fieldOf(batch, batchFields.buffers)) + LENGTH,
    };
  }

  /** Without its own marker, and with that of the next message. */
  encode({ length, children }: ColumnData): Uint8Array {
    const nodes = nodesOf(children);
    const buffers = buffersOf(nodes);
    const bytes = this.spares.take(this.metadata.length + this.describe(length, nodes, buffers) + MARKER);
    bytes.set(this.metadata);
    let at = this.metadata.length;
    for (const buffer of buffers) {
      bytes.set(buffer, at);
      bytes.fill(0, at + buffer.length, (at += padded(buffer.length)));
    }
    return bytes.fill(0xff, at);
  }

  /** Puts a batch's numbers in the metadata, and gives the length of its body. */
  private describe(rows: number, nodes: readonly ColumnData[], buffers: readonly Uint8Array[]): number {
    const { at } = this;
    let bodyLength = 0;
    for (let index = 0; index < nodes.length; index++) {
      this.set(at.nodes + PAIR * index, nodes[index].length);
      this.set(at.nodes + PAIR * index + 8, nodes[index].nullCount);
    }
    for (let index = 0; index < buffers.length; index++) {
      this.set(at.buffers + PAIR * index, bodyLength);
      this.set(at.buffers + PAIR * index + 8, buffers[index].length);
      bodyLength += padded(buffers[index].length);
    }
    this.set(at.length, rows);
    this.set(at.bodyLength, bodyLength);
    return bodyLength;
  }

  private set(at: number, value: number): void {
    this.view.setUint32(at, value, true);
    this.view.setUint32(at + 4, value / 2 ** 32, true);
  }
}
