import type { Command } from "commander";
import { tell, UsageError } from "../exit.js";
import { refuseOverwriting } from "../files/names.js";
import { withOutput } from "../files/output.js";
import { addSchemaFlags, collect, type SchemaFlags } from "../options.js";

interface CompileFlags extends SchemaFlags {
  readonly output: string;
  readonly records?: string[];
  readonly select?: string[];
  readonly stream?: boolean;
  readonly validate?: boolean;
  readonly positions?: boolean;
  readonly recover?: true | string;
}

const examples = `
A module takes records, select, repeat and validate without any flag: the flags add a faster parser.
That of a large format takes positions and recover only if it was compiled with their flags.

Examples:
  dfdl compile -s orders.dfdl.xsd -o orders.js
  dfdl compile -s feed.dfdl.xsd --records /feed/trade -o feed.mjs`;

async function compile(flags: CompileFlags): Promise<void> {
  const { output, records, select, stream: repeat, validate, positions, recover } = flags;
  if (!/\.m?js$/.test(output)) throw new UsageError(`the module's name must end in .js or .mjs, unlike ${output}`);
  const { loadOptions, tellWarnings } = await import("../format.js");
  const { compileModule } = await import("../../compiler/compile-module.js");
  const { options, variables, files } = await loadOptions(flags);
  if (Object.keys(variables).length > 0) {
    tell(
      "warning",
      `the variables of ${flags.config} are not kept in the module: give them to each parser or unparser`,
    );
  }
  const paths = records ?? [undefined];
  const parsers = paths.map((path) => ({ records: path, select, repeat, validate, positions, recover }));
  const { code, declarations, warnings } = await compileModule(flags.schema, { ...options, parsers }).catch((error) => {
    throw error instanceof RangeError && /^(records|select|recover):/.test(error.message)
      ? new UsageError(`--${error.message}`)
      : error;
  });
  tellWarnings(warnings);
  const declarationsFile = output.replace(/\.(m?)js$/, ".d.$1ts");
  refuseOverwriting(files, [
    { file: output, label: "-o" },
    { file: declarationsFile, label: "the declarations" },
  ]);
  // Neither file changes until both are written.
  await withOutput(output, async (module) => {
    await module.write(code);
    await withOutput(declarationsFile, (beside) => beside.write(declarations));
  });
}

export function addCompileCommand(program: Command): void {
  addSchemaFlags(program.command("compile").description("turn a schema into an ES module with TypeScript declarations"))
    .requiredOption("-o, --output <module>", "the module, a .js or .mjs file; its declarations go beside it")
    .option("--records <path>", "add a parser for the records at this path (repeatable)", collect)
    .option("--select <path>", "the added parsers give only the elements at these paths (repeatable)", collect)
    .option("--stream", "the added parsers take messages back to back")
    .option("-V, --validate", "the added parsers check facets and occurrence counts")
    .option("--positions", "the added parsers give positions")
    .option("--recover [path]", "the added parsers skip bad records")
    .addHelpText("after", examples)
    .action(compile);
}
