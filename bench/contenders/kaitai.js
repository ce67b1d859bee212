// Kaitai Struct has the whole file in memory, and reads one message at a time so that none is retained.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { builtOnce } from "../support/cache.js";

const require = createRequire(import.meta.url);

/** The compiler is large and under the GPL, so it is fetched when needed and is no dependency of the package. */
async function compileMessage() {
  const folder = builtOnce("kaitai", [fileURLToPath(import.meta.url)], (folder) => {
    const packages = ["kaitai-struct-compiler@0.11.0", "yaml@2"];
    execFileSync("npm", ["install", "--prefix", folder, "--ignore-scripts", "--no-audit", ...packages]);
  });
  const installed = createRequire(join(folder, "index.js"));
  const ksy = installed("yaml").parse(readFileSync(new URL("feed.ksy", import.meta.url), "utf8"));
  const files = await installed("kaitai-struct-compiler").compile("javascript", ksy, null, false);
  const exports = {};
  compileFunction(files["FeedMessage.js"], ["exports", "require"])(exports, require);
  return exports.FeedMessage;
}

export async function prepare(bytes) {
  const KaitaiStream = require("kaitai-struct/KaitaiStream");
  const FeedMessage = await compileMessage();
  const { buffer } = new Uint8Array(bytes);
  return (onItem) => {
    const stream = new KaitaiStream(buffer);
    while (!stream.isEof()) {
      const message = new FeedMessage(stream);
      // Kaitai reads a single bit as a boolean.
      if (message.type === "O") message.body.side = Number(message.body.side);
      onItem(message);
    }
  };
}
