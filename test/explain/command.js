import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { complex, field, many, schemaText, sequence } from "../recovery/formats.js";

const main = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

export const dfdl = (cwd, args) =>
  new Promise((resolve) => {
    execFile(process.execPath, [main, ...args.split(" ")], { cwd }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });

/** Lines of a number, a text and a number. */
export const lines = schemaText(
  complex(
    "f",
    "",
    sequence(
      "",
      complex(
        "r",
        `${many} dfdl:terminator="%NL;"`,
        sequence('dfdl:separator=","', field("id", "int"), field("s", "string"), field("n", "int")),
      ),
    ),
  ),
);
