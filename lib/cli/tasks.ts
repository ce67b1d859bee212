// Which inputs go to which output, and what the names of the files say of the infoset's form.
import path from "node:path";
import { forms, inputForms, outputForms, type OutputForm } from "../infoset/forms.js";
import { tell, UsageError } from "./exit.js";
import { inspectInput } from "./files/input.js";
import { fileOr, namedOutput, STDIN, STDOUT, type FileName, type NamedOutput } from "./files/names.js";
import type { StreamFlags } from "./options.js";

/** Inputs whose results go to one output, in order. No task depends on another. */
export interface Task {
  readonly inputs: readonly FileName[];
  /** Undefined where the inputs are only checked. */
  readonly output: NamedOutput | undefined;
}

export type Direction = "parse" | "unparse";

/** The name of what the file holds once it is decompressed. */
function contentName(file: string, { decompress }: StreamFlags): string {
  return decompress ? file.replace(/\.gz$/i, "") : file;
}

function formSuggestedBy(file: string): OutputForm | undefined {
  const extension = path.extname(file).toLowerCase();
  return outputForms.find((form) => forms[form].extensions.some((each) => each === extension));
}

/** Parsing adds the form's extension, and unparsing takes it off again. */
function outputName(input: string, direction: Direction, form: OutputForm): string {
  const name = path.basename(input);
  if (direction === "parse") return name + forms[form].extensions[0];
  return formSuggestedBy(name) === undefined ? `${name}.dat` : path.parse(name).name;
}

/** Refuses a missing input, so that it is found before any work is done. */
export function planTasks(files: readonly string[], direction: Direction, flags: StreamFlags): Task[] {
  const { infosetType: form, output, outputDir } = flags;
  const inputs = files.length === 0 ? [STDIN] : files.map((file) => fileOr(STDIN, file));
  if (inputs.indexOf(STDIN) !== inputs.lastIndexOf(STDIN)) throw new UsageError("standard input can be read only once");
  for (const input of inputs) inspectInput(input);
  if (form === "null") {
    if ((output ?? outputDir) === undefined) return inputs.map((input) => ({ inputs: [input], output: undefined }));
    throw new UsageError(`-I null gives nothing to write to ${output === undefined ? "--output-dir" : "-o"}`);
  }
  if (outputDir === undefined) return [{ inputs, output: namedOutput("-o", fileOr(STDOUT, output)) }];
  return inputs.map((input) => {
    if (typeof input === "number") throw new UsageError("--output-dir needs input files, to name the outputs after");
    const file = path.join(outputDir, outputName(contentName(input, flags), direction, form));
    return { inputs: [input], output: { file, label: `the output of ${input}` } };
  });
}

/** Warns, once for each form, of an infoset whose name suggests another form than the one in use, and of `-o *.gz`. */
export function tellFormsMeant(files: readonly string[], direction: Direction, flags: StreamFlags): void {
  const infosets = direction === "parse" ? [flags.output ?? ""] : files.map((file) => contentName(file, flags));
  if (/\.gz$/i.test(flags.output ?? "")) tell("warning", `${flags.output} is not compressed; pipe the output to gzip`);
  const usable: readonly string[] = direction === "parse" ? outputForms : inputForms;
  const told = new Set<string>([flags.infosetType]);
  for (const file of infosets) {
    const meant = formSuggestedBy(file);
    if (meant === undefined || told.has(meant)) continue;
    told.add(meant);
    const advice = usable.includes(meant) ? `did you mean -I ${meant}?` : `${meant} cannot be unparsed`;
    tell("warning", `${file} is ${direction === "parse" ? "written" : "read"} as ${flags.infosetType}; ${advice}`);
  }
}
