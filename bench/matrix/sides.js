// The processors in the matrix. Each stays in one process for all rows.
import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { Daffodil } from "../daffodil/index.js";
import { bytesChecksum, infosetLines } from "../support/checksum.js";
import { Child } from "../support/child.js";

const worker = fileURLToPath(new URL("worker.js", import.meta.url));

/** A checkout of dfdl-stream. */
export function checkoutSide(folder) {
  const child = new Child(process.execPath, [worker, folder]);
  return { child, open: ({ name }) => child.ask("open", name), wordFor: (work) => work };
}

/** Daffodil, which has only the two works with XML. */
export function daffodilSide() {
  const child = new Daffodil();
  const words = { xml: "xml", "unparse-xml": "unparse" };
  return { child, open: ({ schema, root }) => child.ask("load", schema, root, false), wordFor: (work) => words[work] };
}

export async function convert({ child, wordFor }, work, input) {
  return Buffer.from(await child.ask("run", wordFor(work), input.toString("base64")), "base64");
}

/** Checksums of the infoset that a side parses the data to, and of the bytes that it unparses our XML to. */
export async function checksumsOf(side, { canonical }, { data, xml }) {
  const lines = infosetLines(await convert(side, "xml", data), canonical);
  return {
    infoset: `${lines.length} elements, ${createHash("sha256").update(lines.join("\n")).digest("hex").slice(0, 12)}`,
    bytes: bytesChecksum(await convert(side, "unparse-xml", xml)),
  };
}
