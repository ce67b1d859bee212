import { afterNote, dataOf, labelOf, offsetOf, rowCount, sizeOf, valueOf } from "./cells.js";
import type { Explanation } from "./index.js";
import type { Row } from "./rows.js";

/** An explanation as a table for a terminal. The error is not in it. */
export function toText(explanation: Explanation): string {
  const { context, rows, before } = explanation;
  const cellsOf = (row: Row): string[] => [
    offsetOf(row),
    sizeOf(row),
    dataOf(explanation, row),
    "  ".repeat(row.depth) + labelOf(row),
    [valueOf(explanation, row), row.kind === "failed" ? "<- fails" : ""].filter(Boolean).join(" "),
  ];
  const table = [["offset", "size", "data", "element", "value"], ...[...context, ...rows].map(cellsOf)];
  const widths = table[0].map((_, column) => table.reduce((most, cells) => Math.max(most, cells[column].length), 0));
  const pad = (cell: string, column: number): string =>
    column < 2 ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  const lines = table.map((cells) => [...cells.slice(0, -1).map(pad), cells.at(-1)].join("  ").trimEnd());
  if (before > context.length) lines.splice(1 + context.length, 0, `… ${rowCount(before - context.length)} left out`);
  const after = afterNote(explanation);
  return `${[...lines, ...(after ? [`… ${after}`] : [])].join("\n")}\n`;
}
