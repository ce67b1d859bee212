// What `dfdl columns` prints, in each of its formats.
import { printable } from "../diagnostics/errors.js";
import { typeName, type Column, type ColumnType } from "../infoset/tables/column-types.js";

const innermost = (column: ColumnType): ColumnType => (column.type === "list" ? innermost(column.item) : column);

/** A name and a type for each column, with the members of a struct indented under it. */
function rowsOf(columns: readonly Column[], indent = ""): [name: string, type: string][] {
  return columns.flatMap((column) => {
    const inner = innermost(column);
    const members = inner.type === "struct" ? rowsOf(inner.columns, `${indent}  `) : [];
    return [[printable(indent + column.name), typeName(column)], ...members];
  });
}

function asText(columns: readonly Column[]): string {
  const rows = rowsOf(columns);
  const width = rows.reduce((most, [name]) => Math.max(most, name.length), 0);
  return rows.map(([name, type]) => `${name.padEnd(width)}  ${type}`).join("\n");
}

/** Those that Spark calls otherwise than we do. */
const sparkNames: Partial<Record<ColumnType["type"], string>> = {
  int8: "byte",
  int16: "short",
  int32: "integer",
  int64: "long",
  float32: "float",
  float64: "double",
  localTimestamp: "timestamp_ntz",
};

/** As Spark's `DataType.fromJson` takes it. */
function sparkType(column: ColumnType): unknown {
  if (column.type === "list") return { type: "array", elementType: sparkType(column.item), containsNull: true };
  if (column.type !== "struct") return sparkNames[column.type] ?? typeName(column);
  const fields = column.columns.map((each) => ({
    name: each.name,
    type: sparkType(each),
    nullable: true,
    metadata: {},
  }));
  return { type: "struct", fields };
}

export const listings = {
  text: asText,
  json: (columns: readonly Column[]): string => JSON.stringify(columns, null, 2),
  spark: (columns: readonly Column[]): string => JSON.stringify(sparkType({ type: "struct", columns }), null, 2),
};
