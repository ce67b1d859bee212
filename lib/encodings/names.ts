/** A name without its case, its punctuation or a final year (":1987"). */
export function keyOf(name: string): string {
  return name.toLowerCase().replace(/:\d{4}$|[-_.:+]/g, "");
}

/** The other names of an encoding: IANA's, and CCSIDs. iconv-lite knows most names of its own encodings. */
const otherNames: Record<string, string> = {
  "UTF-8": "1208 1209 csUTF8 unicode-1-1-utf-8",
  "UTF-16": "1204 1205 csUTF16",
  "UTF-16BE": "1200 1201 13488 17584 csUTF16BE UnicodeBigUnmarked UCS-2 ISO-10646-UCS-2 csUnicode",
  "UTF-16LE": "1202 1203 csUTF16LE UnicodeLittleUnmarked",
  "UTF-32": "1236 1237 csUTF32",
  "UTF-32BE": "1232 1233 csUTF32BE UCS-4 UCS-4BE ISO-10646-UCS-4 csUCS4",
  "UTF-32LE": "1234 1235 csUTF32LE UCS-4LE",
  "CESU-8": "9400 csCESU8",
  "US-ASCII": "367 ASCII us csASCII ANSI_X3.4-1968 ANSI_X3.4-1986 iso-ir-6 ISO646-US ISO_646.irv:1991",
  "ISO-8859-1": "819 latin1 l1 csISOLatin1 iso-ir-100 ISO_8859-1:1987",
  "ISO-8859-2": "912",
  "ISO-8859-3": "913",
  "ISO-8859-4": "914",
  "ISO-8859-5": "915",
  "ISO-8859-6": "1089 ISO-8859-6-E ISO-8859-6-I",
  "ISO-8859-7": "813 9005",
  "ISO-8859-8": "916 5012 ISO-8859-8-E ISO-8859-8-I",
  "ISO-8859-9": "920",
  "ISO-8859-13": "921",
  "ISO-8859-15": "923",
  "windows-1250": "5346",
  "windows-1251": "5347",
  "windows-1252": "5348",
  "windows-1253": "5349",
  "windows-1254": "5350",
  "windows-1255": "5351 9447",
  "windows-1256": "5352 9448",
  "windows-1257": "5353 9449",
  "windows-1258": "5354",
  "KOI8-R": "878",
  "KOI8-U": "1168",
  macintosh: "1275",
  "hp-roman8": "1051",
  Shift_JIS: "943 csShiftJIS MS_Kanji SJIS x-sjis",
  "windows-31j": "932 csWindows31J MS31J MS932 windows-932 x-ms-cp932",
  "EUC-JP": "954 33722 x-euc-jp eucjis ujis csEUCPkdFmtJapanese Extended_UNIX_Code_Packed_Format_for_Japanese",
  "EUC-KR": "970 csEUCKR",
  "windows-949": "949 1363 MS949 x-windows-949 UHC korean KSC5601 KS_C_5601-1987 KS_C_5601-1989 iso-ir-149",
  GB2312: "1383 csGB2312 EUC-CN x-EUC-CN GB_2312-80 GB2312-1980 csISO58GB231280",
  "windows-936": "936 MS936 x-mswin-936",
  GBK: "1386 csGBK x-gbk",
  Big5: "csBig5 cn-big5 x-x-big5",
  "windows-950": "950 MS950 x-windows-950",
  GB18030: "1392 5488 csGB18030",
  "Big5-HKSCS": "1375 csBig5HKSCS",
  IBM037: "ebcdic-cp-us ebcdic-cp-ca ebcdic-cp-wt ebcdic-cp-nl",
  IBM274: "EBCDIC-BE",
  IBM275: "EBCDIC-BR",
  IBM277: "ebcdic-cp-dk ebcdic-cp-no",
  IBM278: "ebcdic-cp-fi ebcdic-cp-se",
  IBM280: "ebcdic-cp-it",
  IBM284: "ebcdic-cp-es",
  IBM285: "ebcdic-cp-gb",
  IBM290: "EBCDIC-JP-kana",
  IBM297: "ebcdic-cp-fr",
  IBM420: "ebcdic-cp-ar1",
  IBM424: "ebcdic-cp-he",
  IBM500: "ebcdic-cp-be ebcdic-cp-ch",
  IBM838: "9030 IBM-Thai csIBMThai",
  IBM870: "ebcdic-cp-roece ebcdic-cp-yu",
  IBM871: "ebcdic-cp-is",
  IBM00924: "ebcdic-Latin9--euro",
  IBM930: "5026 x-IBM930A",
  IBM939: "5035 931 x-IBM939A",
  IBM1388: "9580",
  IBM01140: "ebcdic-us-37+euro",
  IBM01141: "ebcdic-de-273+euro",
  IBM01142: "ebcdic-dk-277+euro ebcdic-no-277+euro",
  IBM01143: "ebcdic-fi-278+euro ebcdic-se-278+euro",
  IBM01144: "ebcdic-it-280+euro",
  IBM01145: "ebcdic-es-284+euro",
  IBM01146: "ebcdic-gb-285+euro",
  IBM01147: "ebcdic-fr-297+euro",
  IBM01148: "ebcdic-international-500+euro",
  IBM01149: "ebcdic-is-871+euro",
  "X-DFDL-US-ASCII-7-BIT-PACKED": "US-ASCII-7-BIT-PACKED",
  "X-DFDL-US-ASCII-6-BIT-PACKED": "US-ASCII-6-BIT-PACKED",
};

const preferredNames = new Map<string, string>(
  Object.entries(otherNames).flatMap(([name, others]) =>
    [name, ...others.split(" ")].map((other): [string, string] => [keyOf(other), name]),
  ),
);

/** The names above, but for the bare numbers. */
export const listedNames = (): string[] =>
  Object.entries(otherNames)
    .flatMap(([name, others]) => [name, ...others.split(" ")])
    .filter((name) => !/^\d+$/.test(name));

/** The CCSID in a name such as "37", "IBM-037", "cp500", "CCSID01140" or ICU's "ibm-930_P120-1999". */
export function ccsidOf(name: string): number | undefined {
  const digits = /^(?:(?:x|cs)?ibm|cp|ccsid)?(\d{1,5})$/.exec(keyOf(name.replace(/_[PX]\d{3}-\d{4}$/i, "")))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The name under which we look an encoding up. */
export function preferredName(name: string): string {
  const ccsid = ccsidOf(name);
  if (ccsid === undefined) return preferredNames.get(keyOf(name)) ?? name;
  return preferredNames.get(String(ccsid)) ?? `CP${ccsid}`;
}
