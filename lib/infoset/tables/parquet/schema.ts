// Our column types as Parquet's physical and logical types.
import type { Column, ColumnType, DecimalType, ScalarType } from "../column-types.js";
import type { SchemaElement } from "./library.js";

type Annotation = Omit<SchemaElement, "name">;

/** A column that has values of its own. */
export interface Leaf {
  readonly path: string[];
  readonly type: NonNullable<SchemaElement["type"]>;
}

/** No logical type: the library would write its width as a Thrift integer of a size that readers refuse. */
const integer = (bitWidth: 8 | 16 | 32 | 64, isSigned: boolean): Annotation => ({
  type: bitWidth === 64 ? "INT64" : "INT32",
  converted_type: `${isSigned ? "INT" : "UINT"}_${bitWidth}`,
});

const microseconds = (type: "TIME" | "TIMESTAMP", isAdjustedToUTC: boolean): Annotation => ({
  type: "INT64",
  logical_type: { type, isAdjustedToUTC, unit: "MICROS" },
});

const annotations: Record<Exclude<ScalarType["type"], "decimal">, Annotation> = {
  int8: integer(8, true),
  int16: integer(16, true),
  int32: { type: "INT32" },
  int64: { type: "INT64" },
  uint8: integer(8, false),
  uint16: integer(16, false),
  uint32: integer(32, false),
  uint64: integer(64, false),
  float32: { type: "FLOAT" },
  float64: { type: "DOUBLE" },
  boolean: { type: "BOOLEAN" },
  string: { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } },
  binary: { type: "BYTE_ARRAY" },
  date: { type: "INT32", converted_type: "DATE", logical_type: { type: "DATE" } },
  time: microseconds("TIME", false),
  timestamp: { ...microseconds("TIMESTAMP", true), converted_type: "TIMESTAMP_MICROS" },
  localTimestamp: microseconds("TIMESTAMP", false),
};

/** The bytes of the narrowest physical type that holds a decimal. */
export function decimalBytes({ precision }: DecimalType): 4 | 8 | 16 {
  if (precision <= 9) return 4;
  return precision <= 18 ? 8 : 16;
}

const decimalStorage: Record<ReturnType<typeof decimalBytes>, Annotation> = {
  4: { type: "INT32" },
  8: { type: "INT64" },
  16: { type: "FIXED_LEN_BYTE_ARRAY", type_length: 16 },
};

function annotationOf(scalar: ScalarType): Annotation {
  if (scalar.type !== "decimal") return annotations[scalar.type];
  const digits = { precision: scalar.precision, scale: scalar.scale };
  const storage = decimalStorage[decimalBytes(scalar)];
  return { ...storage, ...digits, converted_type: "DECIMAL", logical_type: { type: "DECIMAL", ...digits } };
}

/** The schema's elements in preorder, and its leaves in the same order. */
export function schemaOf(columns: readonly Column[]): { schema: SchemaElement[]; leaves: Leaf[] } {
  const schema: SchemaElement[] = [{ name: "schema", num_children: columns.length }];
  const leaves: Leaf[] = [];
  const add = (column: ColumnType, path: string[]): void => {
    const own = { name: path.at(-1)!, repetition_type: "OPTIONAL" } as const;
    if (column.type === "struct") {
      schema.push({ ...own, num_children: column.columns.length });
      for (const member of column.columns) add(member, [...path, member.name]);
    } else if (column.type === "list") {
      schema.push({ ...own, num_children: 1, converted_type: "LIST", logical_type: { type: "LIST" } });
      schema.push({ name: "list", repetition_type: "REPEATED", num_children: 1 });
      add(column.item, [...path, "list", "element"]);
    } else {
      const annotation = annotationOf(column);
      schema.push({ ...own, ...annotation });
      leaves.push({ path, type: annotation.type! });
    }
  };
  for (const column of columns) add(column, [column.name]);
  return { schema, leaves };
}
