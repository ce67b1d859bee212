import path from "node:path";
import type { Command } from "commander";
import { filesReadOption } from "../../schema/documents/files-read.js";
import { refuseOverwriting, STDOUT } from "../files/names.js";
import { allowClosedPipe, withOutput } from "../files/output.js";
import { addSchemaFlags, type SchemaFlags } from "../options.js";

const examples = `
The output is a JSON array of absolute paths, the main document first. A document in a jar is NAME.jar!/PATH.

Examples:
  dfdl documents -s orders.dfdl.xsd --include-path lib`;

async function showDocuments(flags: SchemaFlags): Promise<void> {
  const { loadOptions } = await import("../format.js");
  const { loadSchema } = await import("../../schema/index.js");
  const { isBuiltIn } = await import("../../schema/documents/sources.js");
  const { options, files } = await loadOptions(flags);
  const read: string[] = [];
  const listing = { ...options, [filesReadOption]: read };
  await loadSchema(flags.schema, listing);
  const documents = [...new Set(read.filter((file) => !isBuiltIn(file)).map((file) => path.resolve(file)))];
  refuseOverwriting([...files, ...documents], [{ file: STDOUT, label: "standard output" }]);
  await withOutput(STDOUT, (output) => output.write(`${JSON.stringify(documents, null, 2)}\n`)).catch(allowClosedPipe);
}

export function addDocumentsCommand(program: Command): void {
  addSchemaFlags(program.command("documents").description("list the files that a schema is read from"))
    .addHelpText("after", examples)
    .action(showDocuments);
}
