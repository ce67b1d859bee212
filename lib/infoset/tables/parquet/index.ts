// Parquet, compressed with Snappy. A batch is a page of each column, and a row group is many batches.
import { ColumnFiller } from "../column-filler.js";
import { SpareBuffers } from "../spare-buffers.js";
import type { TableForm } from "../table-form.js";
import { columnsOf, type Table } from "../table.js";
import { ParquetFile } from "./file.js";
import { loadLibrary } from "./library.js";
import { encodePages } from "./pages.js";

export async function open(table: Table): Promise<TableForm> {
  const library = await loadLibrary();
  const columns = columnsOf(table.fields);
  const spares = new SpareBuffers();
  return {
    createFiller(settings, give) {
      const output = new library.ByteWriter();
      return new ColumnFiller(table, settings, (batch) => give(encodePages(library, columns, batch, output)));
    },
    createFile: () => new ParquetFile(library, columns, spares),
    recycle: (bytes) => spares.giveBack(bytes),
  };
}
