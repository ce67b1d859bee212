// CSV in UTF-8, under a header. The members of a struct are columns of their own, and a list is one cell of JSON.
import type { TableForm } from "../table-form.js";
import { distinctNames, type Field, type Table } from "../table.js";
import { cellOf, lineOf } from "./cells.js";
import { CsvFiller } from "./filler.js";

function flattened(fields: readonly Field[], prefix = ""): Field[] {
  return fields.flatMap((field) => {
    const name = prefix + field.name;
    return field.isList || field.scalar ? { ...field, name } : flattened(field.fields, `${name}.`);
  });
}

const piecesOf = (text: string): Uint8Array[] => [new TextEncoder().encode(text)];

/**
 * CSV has no end mark to leave out, and readers forgive different things. This line has a cell too many, a quotation
 * that is never closed, and a byte that is not UTF-8.
 */
function spoilingLine(columns: number): Uint8Array[] {
  const text = `${",".repeat(columns)}"dfdl: the run failed, and this table is not whole `;
  return [Uint8Array.from(`${text}\xff\n`, (character) => character.charCodeAt(0))];
}

export async function open({ records, fields }: Table): Promise<TableForm> {
  const columns = flattened(fields);
  const distinct = distinctNames();
  const header = lineOf(columns.map(({ name }) => cellOf(distinct(name))));
  return {
    createFiller: (settings, give) => new CsvFiller(records, columns, settings, give),
    createFile: () => ({
      head: () => piecesOf(header),
      add: ({ bytes }) => [bytes],
      tail: () => [],
      spoil: () => spoilingLine(columns.length),
    }),
  };
}
