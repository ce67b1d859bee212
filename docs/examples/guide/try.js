// Tries a fragment of a schema, as the guide to writing schemas does.
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { compile, DfdlError } from "dfdl-stream";

const frame = readFileSync(new URL("frame.dfdl.xsd", import.meta.url), "utf8");

/** Compiles the fragment in `file`, inside the frame. The frame takes no lines, so messages give those of the file. */
export async function formatOf(file) {
  const [before, after] = frame.replaceAll(/\r?\n/g, " ").split("<!-- Your elements go here. -->");
  const format = await compile({ text: before + readFileSync(file, "utf8") + after, file });
  for (const { message } of format.warnings) console.log(`warning: ${message}`);
  return format;
}

/** Bytes from hexadecimal digits, which may have spaces between them. */
export const hex = (digits) => Buffer.from(digits.replaceAll(" ", ""), "hex");

const asText = (bytes) => inspect(Buffer.from(bytes).toString());
const asHex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ");
const onOneLine = (value) => inspect(value, { depth: null, compact: true, breakLength: Infinity });

function parseAndWriteBack(format, sample) {
  const show = typeof sample === "string" ? asText : asHex;
  const data = Buffer.from(sample);
  console.log(show(data));

  const infoset = format.parse(data);
  console.log(`  parses to ${onOneLine(infoset[format.root.name])}`);

  const written = format.unparse(infoset);
  if (!data.equals(written)) console.log(`  is written back as ${show(written)}`);
}

/** Prints what each sample, a string or bytes, parses to, and what it is written back as if that differs. */
export async function tryOn(file, ...samples) {
  const format = await formatOf(file);
  for (const sample of samples) {
    try {
      parseAndWriteBack(format, sample);
    } catch (error) {
      if (!(error instanceof DfdlError)) throw error;
      console.log(`  fails: ${error.detail}`);
    }
  }
}
