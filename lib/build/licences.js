// The licences of the packages that the bundles take in, which must go wherever their code does.
import { readdirSync, readFileSync } from "node:fs";

/** The innermost package that a path lies in. */
const packageFolder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+\//;

function licenceIn(folder) {
  const { name, version } = JSON.parse(readFileSync(new URL("package.json", folder), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} has no licence file`);
  return `${name} ${version}\n\n${readFileSync(new URL(file, folder), "utf8").trim()}\n`;
}

/**
 * @param {import("esbuild").Metafile[]} metafiles
 * @param {URL} home what their paths are relative to
 */
export function licencesOf(metafiles, home) {
  const paths = metafiles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(paths.flatMap((path) => path.match(packageFolder) ?? []));
  return [...folders]
    .sort()
    .map((folder) => licenceIn(new URL(folder, home)))
    .join(`\n${"-".repeat(80)}\n\n`);
}
