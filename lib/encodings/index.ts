import type { Charset, Encoding } from "./charset.js";
import { amendments } from "./east-asian.js";
import { ebcdicCharset } from "./ebcdic.js";
import { iconvCharset } from "./iconv.js";
import { mixedCharset } from "./mixed-pages.js";
import { ccsidOf, keyOf, preferredName } from "./names.js";
import { TableCharset } from "./table.js";
import { tableEncodings } from "./tables.js";
import { unknownEncoding } from "./unknown.js";
import { utf8 } from "./utf8.js";
import { Utf16, Utf32 } from "./wide.js";

export type { BitOrder, Charset, Encoding } from "./charset.js";
export { isEbcdic, zoneCharacters } from "./ebcdic.js";

export interface CharsetOptions {
  /** §11. The default is "variable". */
  utf16Width?: "fixed" | "variable";
  /** Whether encodingErrorPolicy is "error", under which EUC-KR and GB2312 lack what only their supersets have. */
  strict?: boolean;
}

/** Names can come from the data, so the spellings that we remember are bounded. */
const MAX_SPELLINGS = 1024;

/** One map for each combination of the options. */
const bySpelling = Array.from({ length: 4 }, () => new Map<string, Charset>());
const byKey = new Map<string, Charset>();
const plugIns = new WeakMap<Encoding, Charset>();

function create(name: string, { utf16Width = "variable", strict }: CharsetOptions): Charset | undefined {
  if (name === "UTF-8") return utf8;
  if (/^UTF-16([BL]E)?$/.test(name)) return new Utf16(name, utf16Width);
  if (/^UTF-32([BL]E)?$/.test(name)) return new Utf32(name);
  const key = keyOf(name);
  const ccsid = ccsidOf(name);
  if (ccsid !== undefined)
    return ebcdicCharset(ccsid) ?? mixedCharset(ccsid) ?? iconvCharset(name) ?? iconvCharset(String(ccsid));
  const table = tableEncodings.find((each) => keyOf(each.name) === key);
  if (table) return new TableCharset(table);
  // iconv-lite would skip any other character, and so take "utf 8!" for a name.
  return /^[a-z0-9]+$/.test(key) ? iconvCharset(name, strict) : undefined;
}

/** The same for all names and options that give the same charset. */
function identityOf(name: string, { utf16Width = "variable", strict }: CharsetOptions): string {
  if (name.startsWith("UTF-16")) return `${name} ${utf16Width}`;
  if (strict && amendments[name]?.isStandard) return `${name} strict`;
  return String(ccsidOf(name) ?? keyOf(name));
}

function builtIn(spelling: string, options: CharsetOptions): Charset | undefined {
  const name = preferredName(spelling);
  const key = identityOf(name, options);
  const charset = byKey.get(key) ?? create(name, options);
  if (charset) byKey.set(key, charset);
  return charset;
}

function plugIn(encoding: Encoding): Charset {
  let charset = plugIns.get(encoding);
  if (!charset) plugIns.set(encoding, (charset = new TableCharset(encoding)));
  return charset;
}

export function builtInCharset(name: string, options: CharsetOptions = {}): Charset | undefined {
  const known = bySpelling[(options.utf16Width === "fixed" ? 2 : 0) + (options.strict ? 1 : 0)];
  let charset = known.get(name);
  if (!charset) {
    charset = builtIn(name, options);
    if (charset && known.size < MAX_SPELLINGS) known.set(name, charset);
  }
  return charset;
}

/** §11: the encoding with this IANA name, CCSID or DFDL name, in any case. One of `extra` hides a built-in one. */
export function charsetNamed(name: string, options?: CharsetOptions, extra: readonly Encoding[] = []): Charset {
  const own = extra.find((encoding) => encoding.name.toUpperCase() === name.toUpperCase());
  const charset = own ? plugIn(own) : builtInCharset(name, options);
  if (!charset) throw unknownEncoding(name, extra);
  return charset;
}
