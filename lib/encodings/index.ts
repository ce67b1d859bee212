import { SchemaFault } from "../diagnostics/faults.js";
import type { Charset, Encoding } from "./charset.js";
import { ebcdicEncoding } from "./ebcdic.js";
import { iconvCharset } from "./iconv.js";
import { ccsidOf, keyOf, preferredName } from "./names.js";
import { TableCharset } from "./table.js";
import { tableEncodings } from "./tables.js";
import { utf8 } from "./utf8.js";
import { Utf16, Utf32 } from "./wide.js";

export type { BitOrder, Charset, Encoding } from "./charset.js";
export { isEbcdic } from "./ebcdic.js";

export interface CharsetOptions {
  /** §11. The default is "variable". */
  utf16Width?: "fixed" | "variable";
}

/** Names can come from the data, so the spellings that we remember are bounded. */
const MAX_SPELLINGS = 1024;

const bySpelling = { fixed: new Map<string, Charset>(), variable: new Map<string, Charset>() };
const byKey = new Map<string, Charset>();
const plugIns = new WeakMap<Encoding, Charset>();

function create(name: string, width: "fixed" | "variable"): Charset | undefined {
  if (name === "UTF-8") return utf8;
  if (/^UTF-16([BL]E)?$/.test(name)) return new Utf16(name, width);
  if (/^UTF-32([BL]E)?$/.test(name)) return new Utf32(name);
  const key = keyOf(name);
  const ccsid = ccsidOf(name);
  const table = ccsid === undefined ? tableEncodings.find((each) => keyOf(each.name) === key) : ebcdicEncoding(ccsid);
  if (table) return new TableCharset(table);
  if (ccsid !== undefined) return iconvCharset(name) ?? iconvCharset(String(ccsid));
  // iconv-lite would skip any other character, and so take "utf 8!" for a name.
  return /^[a-z0-9]+$/.test(key) ? iconvCharset(name) : undefined;
}

function builtIn(spelling: string, width: "fixed" | "variable"): Charset {
  const name = preferredName(spelling);
  const key = name.startsWith("UTF-16") ? `${name} ${width}` : String(ccsidOf(name) ?? keyOf(name));
  const charset = byKey.get(key) ?? create(name, width);
  if (!charset) throw new SchemaFault(`Unsupported encoding ${JSON.stringify(spelling)}`);
  byKey.set(key, charset);
  return charset;
}

function plugIn(encoding: Encoding): Charset {
  let charset = plugIns.get(encoding);
  if (!charset) plugIns.set(encoding, (charset = new TableCharset(encoding)));
  return charset;
}

/** §11: the encoding with this IANA name, CCSID or DFDL name, in any case. One of `extra` hides a built-in one. */
export function charsetNamed(name: string, options?: CharsetOptions, extra?: readonly Encoding[]): Charset {
  const own = extra?.find((encoding) => encoding.name.toUpperCase() === name.toUpperCase());
  if (own) return plugIn(own);
  const width = options?.utf16Width ?? "variable";
  const known = bySpelling[width];
  let charset = known.get(name);
  if (!charset) {
    charset = builtIn(name, width);
    if (known.size < MAX_SPELLINGS) known.set(name, charset);
  }
  return charset;
}
