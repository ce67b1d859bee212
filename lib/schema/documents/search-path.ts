// The folders and jars in which files are looked for. A file in a jar is named as in Java: `lib/edi.jar!/a/b.xsd`.
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import type { Jar } from "./jars.js";

const isJar = (file: string): boolean => /\.jar$/i.test(file);

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function jarsIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter(isJar).sort();
    return names.map((name) => path.join(folder, name)).filter(isFile);
  } catch {
    return [];
  }
}

/** Each folder followed by the jars in it, and each jar as the folder `NAME.jar!`. */
export function foldersOf(includePaths: readonly string[]): string[] {
  return includePaths.flatMap((each) =>
    isJar(each) && isFile(each) ? [`${each}!`] : [each, ...jarsIn(each).map((jar) => `${jar}!`)],
  );
}

/** Undefined for a file that is not in a jar. */
export function placeInJar(file: string): { jar: string; entry: string } | undefined {
  const parts = /^(.*?\.jar)![/\\](.*)$/is.exec(file);
  return parts && isFile(parts[1]) ? { jar: parts[1], entry: parts[2].replaceAll(path.sep, "/") } : undefined;
}

/** Files on disk and in jars. Each jar is read once. */
export class Files {
  /** Why each jar that `has` passed over could not be read. */
  readonly problems = new Set<string>();
  private readonly jars = new Map<string, Jar>();

  constructor(private readonly openJar: (file: string) => Jar) {}

  has(file: string): boolean {
    const place = placeInJar(file);
    if (!place) return isFile(file);
    try {
      return this.jar(place.jar).has(place.entry);
    } catch (error) {
      this.problems.add(`${place.jar} cannot be read as a jar: ${(error as Error).message}`);
      return false;
    }
  }

  read(file: string): Uint8Array {
    const place = placeInJar(file);
    return place ? this.jar(place.jar).read(place.entry) : readFileSync(file);
  }

  private jar(file: string): Jar {
    const jar = this.jars.get(file) ?? this.openJar(file);
    this.jars.set(file, jar);
    return jar;
  }
}
