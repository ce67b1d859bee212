import { quote } from "../diagnostics/errors.js";
import { SchemaFault } from "../diagnostics/faults.js";
import { editDistance } from "../diagnostics/suggestion.js";
import type { Encoding } from "./charset.js";
import { ebcdicPages } from "./ebcdic.js";
import { iconvNames } from "./iconv.js";
import { mixedPages } from "./mixed-pages.js";
import { ccsidOf, listedNames, preferredName } from "./names.js";
import { tableEncodings } from "./tables.js";

const MOST_NAMES = 3;
/** A name can come from the data. */
const LONGEST_NAME = 60;

const bare = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, "");

/** The names that take the fewest edits, and few enough for their length. Of those for one encoding, the first. */
function nearNames(name: string, plugIns: readonly Encoding[]): string[] {
  const ccsid = ccsidOf(name);
  const wanted = ccsid === undefined ? bare(name) : `ibm${String(ccsid).padStart(3, "0")}`;
  if (wanted.length > LONGEST_NAME) return [];
  const pages = [...ebcdicPages, ...mixedPages.keys()].map((page) => `IBM${String(page).padStart(3, "0")}`);
  const own = [...plugIns, ...tableEncodings].map((encoding) => encoding.name);
  const near = new Map<string, string>();
  let fewest = Math.min(3, Math.floor(wanted.length / 3));
  for (const candidate of [...own, ...listedNames(), ...pages, ...iconvNames()]) {
    const edits = editDistance(wanted, bare(candidate));
    if (edits < fewest) near.clear();
    fewest = Math.min(fewest, edits);
    const identity = ccsidOf(preferredName(candidate)) ?? bare(preferredName(candidate));
    if (edits === fewest && !near.has(String(identity))) near.set(String(identity), candidate);
  }
  return [...near.values()].slice(0, MOST_NAMES);
}

export function unknownEncoding(name: string, plugIns: readonly Encoding[]): SchemaFault {
  const near = /^ebcdic$/i.test(name) ? ["IBM037", "IBM500", "IBM1047"] : nearNames(name, plugIns);
  const guess = near.length > 0 ? `; did you mean ${near.map((each) => quote(each)).join(" or ")}?` : ".";
  const remedy = 'A plug-in can add an encoding: see the option "encodings", or --plugin';
  return new SchemaFault(`Unsupported encoding ${quote(name)}${guess} ${remedy}`);
}
