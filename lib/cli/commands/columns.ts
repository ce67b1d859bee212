import { Option, type Command } from "commander";
import type { Column } from "../../index.js";
import { listings } from "../column-listings.js";
import { UsageError } from "../exit.js";
import { refuseOverwriting, STDOUT } from "../files/names.js";
import { allowClosedPipe, withOutput } from "../files/output.js";
import { addColumnFlags, addDataFlags, addSchemaFlags, type ColumnFlags, type DataFlags } from "../options.js";

interface ColumnsFlags extends DataFlags, ColumnFlags {
  readonly records?: string;
  readonly format: keyof typeof listings;
}

const examples = `
Examples:
  dfdl columns -s feed.dfdl.xsd --records /feed/trade
  dfdl columns -s packet.dfdl.xsd --stream --format json`;

async function showColumns(flags: ColumnsFlags): Promise<void> {
  const { records, select, stream: repeat } = flags;
  const columnTypes = flags.format === "spark" ? "spark" : flags.columnTypes;
  const { loadFormat } = await import("../format.js");
  const { format, files } = await loadFormat(flags);
  refuseOverwriting(files, [{ file: STDOUT, label: "standard output" }]);
  let columns: Column[];
  try {
    columns = format.columns({ records, select, repeat, columnTypes });
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  }
  const listing = `${listings[flags.format](columns)}\n`;
  await withOutput(STDOUT, (output) => output.write(listing)).catch(allowClosedPipe);
}

export function addColumnsCommand(program: Command): void {
  const command = program.command("columns").description("show the columns of the table that parse would write");
  const format = new Option("--format <format>", "a listing, JSON, or the JSON of a Spark StructType");
  addColumnFlags(addDataFlags(addSchemaFlags(command)))
    .option("--records <path>", "the rows are the elements at this path, such as /feed/trade")
    .addOption(format.choices(Object.keys(listings)).default("text"))
    .addHelpText("after", examples)
    .action(showColumns);
}
