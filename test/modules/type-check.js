import { readFileSync } from "node:fs";
import { inCheckout } from "../support/project.js";

/** Runs tsc on files of consumer/, and asserts that it refuses exactly the lines that are marked as wrong. */
export async function typeCheck(t, project, files, compilerOptions) {
  const wanted = files.flatMap((file) => {
    const text = readFileSync(inCheckout(`test/modules/consumer/${file}`), "utf8");
    project.write(file, text);
    return text.split("\n").flatMap((line, index) => (line.endsWith("// wrong") ? `${file}(${index + 1}` : []));
  });
  const strict = { strict: true, noEmit: true, module: "node16", target: "es2022", lib: ["es2022"] };
  project.write("tsconfig.json", JSON.stringify({ files, compilerOptions: { ...strict, ...compilerOptions } }));
  const { output } = await project.run(process.execPath, inCheckout("node_modules/typescript/bin/tsc"));
  const refused = new Set(output.split("\n").flatMap((line) => /^\S[^,]*/.exec(line) ?? []));
  t.strictSame([...refused].sort(), wanted.sort(), `tsc on ${files.join(", ")}`, { output });
}
