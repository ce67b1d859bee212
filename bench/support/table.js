/** Prints the head of a Markdown table, and gives the function that prints a row. */
export function startTable(...columns) {
  const row = (...cells) => console.log(`| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`);
  console.log();
  row(...columns);
  row(...columns.map(() => "---"));
  return row;
}

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** An error as a table's cell. The run goes on, and ends with status 1. */
export function failure(error) {
  process.exitCode = 1;
  return `FAILED: ${error.message.replace(/\s+/g, " ").slice(0, 300)}`;
}
