import { createHash } from "node:crypto";
import { existsSync, lstatSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";

const digest = (bytes) => createHash("sha256").update(bytes).digest("hex").slice(0, 12);

/** A folder under the system's temporary one, for data and installed peers. Code runs from it, so it is private. */
export function cacheFolder(name) {
  const { uid, username } = userInfo();
  const root = join(tmpdir(), `dfdl-stream-bench-${username}`);
  mkdirSync(root, { recursive: true, mode: 0o700 });
  if (uid >= 0 && lstatSync(root).uid !== uid) throw new Error(`${root} belongs to another user`);
  const folder = join(root, name);
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** A file that holds the bytes. It is named for its content, so a changed generator never meets stale data. */
export function fileOf(name, bytes, extension = "") {
  const file = join(cacheFolder("data"), `${name}-${digest(bytes)}${extension}`);
  if (!existsSync(file)) {
    writeFileSync(`${file}.${process.pid}`, bytes);
    renameSync(`${file}.${process.pid}`, file);
  }
  return file;
}

/** The folder that `build` fills. It runs again only when a source file changes. */
export function builtOnce(name, sources, build) {
  const folder = cacheFolder(`${name}-${digest(Buffer.concat(sources.map((file) => readFileSync(file))))}`);
  const done = join(folder, "done");
  if (!existsSync(done)) {
    build(folder);
    writeFileSync(done, "");
  }
  return folder;
}
