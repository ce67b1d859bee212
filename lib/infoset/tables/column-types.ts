// The types that the columns of a table can have.
import { integerTypes, isIntegerType, type PrimitiveType } from "../../values/types.js";

export type IntegerColumn = `${"int" | "uint"}${8 | 16 | 32 | 64}`;

export interface DecimalType {
  readonly type: "decimal";
  readonly precision: number;
  readonly scale: number;
}

/** Times count microseconds. A "timestamp" is an instant, and a "localTimestamp" has no time zone. */
export type ScalarType =
  | { readonly type: IntegerColumn | "float32" | "float64" | "boolean" | "string" | "binary" }
  | { readonly type: "date" | "time" | "timestamp" | "localTimestamp" }
  | DecimalType;

export type ColumnType =
  | ScalarType
  | { readonly type: "struct"; readonly columns: readonly Column[] }
  | { readonly type: "list"; readonly item: ColumnType };

/** A column of a table, or a member of a struct. Any of them can hold null. */
export type Column = { readonly name: string } & ColumnType;

/** The most digits that the usual readers of Arrow and Parquet take in a decimal. */
export const MOST_PRECISION = 38;

/**
 * The column types that depend on a representation or on facets, in the shape of the schema. A complex element is the
 * index in `contents` of its children, and an element of which nothing is known is null. Compiled modules store this.
 */
export interface ExactTypes {
  readonly root: ExactType;
  readonly contents: readonly (readonly ExactType[])[];
}
export type ExactType = ScalarType | number | null;

const plainTypes: Partial<Record<PrimitiveType, ScalarType>> = {
  float: { type: "float32" },
  double: { type: "float64" },
  boolean: { type: "boolean" },
  hexBinary: { type: "binary" },
};

/** The column type that an XSD type gives by itself. */
export function plainType(type: PrimitiveType): ScalarType {
  const range = isIntegerType(type) ? integerTypes[type] : undefined;
  if (range?.bits) return { type: `${range.signed ? "int" : "uint"}${range.bits}` };
  return plainTypes[type] ?? { type: "string" };
}

/** A type that holds the values of both. */
export function commonType(a: ScalarType, b: ScalarType): ScalarType {
  if (a.type !== "decimal" || b.type !== "decimal") return a.type === b.type ? a : { type: "string" };
  const scale = Math.max(a.scale, b.scale);
  const precision = Math.max(a.precision - a.scale, b.precision - b.scale) + scale;
  return precision <= MOST_PRECISION ? { type: "decimal", precision, scale } : { type: "string" };
}

/** What stands in for the types that Spark lacks. */
export const sparkSubstitutes: Partial<Record<ScalarType["type"], ScalarType>> = {
  uint8: { type: "int16" },
  uint16: { type: "int32" },
  uint32: { type: "int64" },
  uint64: { type: "decimal", precision: 20, scale: 0 },
  time: { type: "string" },
};

export function typeName(column: ColumnType): string {
  if (column.type === "decimal") return `decimal(${column.precision},${column.scale})`;
  return column.type === "list" ? `list of ${typeName(column.item)}` : column.type;
}
