// The table of offsets and sizes.
import { printable } from "../diagnostics/errors.js";
import type { CopybookField } from "./api.js";

export function listingOf(fields: readonly CopybookField[]): string {
  const rows = [
    ["Offset", "Size", "Field", "Clauses"],
    ...fields.map(({ offset, size, depth, level, name, clauses }) => [
      String(offset),
      String(size),
      printable(`${"  ".repeat(depth)}${String(level).padStart(2, "0")} ${name}`),
      printable(clauses),
    ]),
  ];
  const widths = [0, 1, 2].map((column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const lines = rows.map(([offset, size, field, clauses]) =>
    [offset.padStart(widths[0]), size.padStart(widths[1]), field.padEnd(widths[2]), clauses].join("  ").trimEnd(),
  );
  return `${lines.join("\n")}\n`;
}
