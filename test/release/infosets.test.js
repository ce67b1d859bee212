// Infosets that users stored with release 0.2.0 still unparse to their data. Never write these files again.
import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import t from "tap";
import { compile } from "../../dist/index.js";
import { chunksOf } from "../support/streams.js";
import { samples } from "./samples.js";

for (const [name, { schema, data, records }] of Object.entries(samples)) {
  t.test(name, async (t) => {
    const format = await compile(schema);
    const uses = [
      ["xml", {}],
      ["xml", { infoset: "xml" }],
      ["json", {}],
      ["json", { infoset: "json" }],
      ["ndjson", { infoset: "ndjson", records }],
    ];
    for (const [extension, options] of uses) {
      const stored = readFileSync(new URL(`infosets/${name}.${extension}`, import.meta.url));
      for (const chunks of [[stored], [String(stored)], chunksOf(stored, 7)]) {
        const output = await Readable.from(chunks).pipe(format.createUnparser(options)).toArray();
        t.strictSame(Buffer.concat(output), data, `${extension} in ${chunks.length} chunk(s)`);
      }
    }
  });
}
