import { INITIAL, MEDIAL, presentationForms } from "./arabic-forms.js";
import type { Charset } from "./charset.js";
import { nationalPages } from "./ebcdic-tables.js";
import { TableCharset } from "./table.js";

/** Code page 037, sixteen bytes to a row. As in IBM's tables, 0x15 is NEL and 0x25 is LF. */
const common = [
  "\x00\x01\x02\x03\x9c\x09\x86\x7f\x97\x8d\x8e\x0b\x0c\x0d\x0e\x0f",
  "\x10\x11\x12\x13\x9d\x85\x08\x87\x18\x19\x92\x8f\x1c\x1d\x1e\x1f",
  "\x80\x81\x82\x83\x84\x0a\x17\x1b\x88\x89\x8a\x8b\x8c\x05\x06\x07",
  "\x90\x91\x16\x93\x94\x95\x96\x04\x98\x99\x9a\x9b\x14\x15\x9e\x1a",
  " \xa0âäàáãåçñ¢.<(+|",
  "&éêëèíîïìß!$*);¬",
  "-/ÂÄÀÁÃÅÇÑ¦,%_>?",
  "øÉÊËÈÍÎÏÌ`:#@'=\"",
  "Øabcdefghi«»ðýþ±",
  "°jklmnopqrªºæ¸Æ¤",
  "µ~stuvwxyz¡¿ÐÝÞ®",
  "^£¥·©§¶¼½¾[]¯¨´×",
  "{ABCDEFGHI\xadôöòóõ",
  "}JKLMNOPQR¹ûüùúÿ",
  "\\÷STUVWXYZ²ÔÖÒÓÕ",
  "0123456789³ÛÜÙÚ\x9f",
].join("");

/** The bytes at which the code pages differ. */
const variantBytes = [
  0x43, 0x44, 0x47, 0x48, 0x49, 0x4a, 0x4f, 0x51, 0x54, 0x58, 0x59, 0x5a, 0x5b, 0x5f, 0x63, 0x67, 0x69, 0x6a, 0x70,
  0x71, 0x79, 0x7b, 0x7c, 0x80, 0x8c, 0x8e, 0x90, 0x9c, 0x9e, 0x9f, 0xa0, 0xa1, 0xac, 0xad, 0xae, 0xb0, 0xb1, 0xb5,
  0xba, 0xbb, 0xbc, 0xbd, 0xbe, 0xc0, 0xcc, 0xcd, 0xd0, 0xdc, 0xdd, 0xe0, 0xec, 0xfc,
];

/** Each code page's characters at `variantBytes`. */
const variants = new Map<number, string>([
  [37, "äàåçñ¢|éèìß!$¬ÄÅÑ¦øÉ`#@Øðþ°æÆ¤µ~ÐÝÞ^£§[]¯¨´{öò}üù\\ÖÜ"],
  [273, "{àåçñÄ!éèì~Ü$^[ÅÑöøÉ`#§Øðþ°æÆ¤µßÐÝÞ¢£@¬|¯¨´ä¦òü}ùÖ\\]"],
  [277, "äà}çñ#!éèìß¤Å^Ä$Ñø¦É`ÆØ@ðþ°{[]µüÐÝÞ¢£§¬|¯¨´æöòå~ù\\ÖÜ"],
  [278, "{à}çñ§!`èìß¤Å^#$Ñöø\\éÄÖØðþ°æÆ]µüÐÝÞ¢£[¬|¯¨´ä¦òå~ùÉ@Ü"],
  [280, "ä{å\\ñ°!]}~ßé$^ÄÅÑòøÉù£§Øðþ[æÆ¤µìÐÝÞ¢#@¬|¯¨´àö¦èü`çÖÜ"],
  [284, "äàåç¦[|éèìß]$¬ÄÅ#ñøÉ`Ñ@Øðþ°æÆ¤µ¨ÐÝÞ¢£§^!¯~´{öò}üù\\ÖÜ"],
  [285, "äàåçñ$|éèìß!£¬ÄÅÑ¦øÉ`#@Øðþ°æÆ¤µ¯ÐÝÞ¢[§^]~¨´{öò}üù\\ÖÜ"],
  [297, "ä@å\\ñ°!{}ìß§$^ÄÅÑùøÉµ£àØðþ[æÆ¤`¨ÐÝÞ¢#]¬|¯~´éöòèü¦çÖÜ"],
  [500, "äàåçñ[!éèìß]$^ÄÅÑ¦øÉ`#@Øðþ°æÆ¤µ~ÐÝÞ¢£§¬|¯¨´{öò}üù\\ÖÜ"],
  [871, "äàåçñÞ!éèìßÆ$ÖÄÅÑ¦øÉð#ÐØ`{°}]¤µö@Ý[¢£§¬|¯¨\\þ~òæüù´^Ü"],
  [1047, "äàåçñ¢|éèìß!$^ÄÅÑ¦øÉ`#@Øðþ°æÆ¤µ~Ð[Þ¬£§Ý¨¯]´{öò}üù\\ÖÜ"],
]);

/** Code pages 1140 to 1149 are these, with the euro sign in place of the currency sign. */
const beforeEuro = [37, 273, 277, 278, 280, 284, 285, 297, 500, 871];

/** These differ in a few bytes from a page above. From IBM's mappings in ICU's data repository; see NOTICE. */
const amended: Record<number, readonly [original: number, bytes: string, characters: string] | undefined> = {
  274: [500, "44 48 51 54 6a 7c a1 bd c0 d0 dd e0", "@\\{}ùà¨~éè¦ç"],
  275: [500, "46 48 4a 51 5a 5b 66 68 6a 71 79 7b 7c c0 cf d0 ef", "`¦É}$Ç@]ç[ãÕÃõ{é#"],
  924: [1047, "4a 6a 9d 9f b0 b7 b8 b9 ba bb be", "ÝŠž€¢ŒœŸ¬šŽ"],
};

const national: Record<number, { rows: string[]; readOnly: number[] } | undefined> = nationalPages;

export const ebcdicPages = [
  ...variants.keys(),
  ...beforeEuro.map((_, index) => 1140 + index),
  ...Object.keys({ ...amended, ...national }).map(Number),
];

const SUB = 0x3f;
const controls = common.slice(0, 0x40);

/** All 256 characters of a page for the Latin alphabet of Western Europe. */
function westernCharacters(ccsid: number): string[] | undefined {
  const original: number | undefined = beforeEuro[ccsid - 1140];
  if (original !== undefined) return westernCharacters(original)!.map((each) => (each === "¤" ? "€" : each));
  if (amended[ccsid]) {
    const [base, bytes, changed] = amended[ccsid];
    const characters = westernCharacters(base)!;
    bytes.split(" ").forEach((byte, index) => (characters[parseInt(byte, 16)] = changed[index]));
    return characters;
  }
  const variant = variants.get(ccsid);
  if (variant === undefined) return undefined;
  const characters = [...common];
  variantBytes.forEach((byte, index) => (characters[byte] = variant[index]));
  return characters;
}

/** In code page 420, the code of a letter serves for the forms that have none, and an initial form for the medial. */
function sharedArabicForms(characters: string): Map<number, number> {
  const written = new Map<number, number>();
  for (const [letter, forms] of presentationForms()) {
    forms.forEach((form, position) => {
      const candidates = position === MEDIAL ? [form, forms[INITIAL], letter] : [form, letter];
      const found = candidates.find((each) => each.length === 1 && characters.includes(each));
      if (found !== undefined) written.set(form.charCodeAt(0), characters.indexOf(found));
    });
  }
  return written;
}

/**
 * @param rows the characters from 0x40 up
 * @param readOnly the bytes whose character is written with another byte
 */
export function ebcdicCharsetOf(ccsid: number, rows: readonly string[], readOnly: readonly number[] = []): Charset {
  const characters = controls + rows.join("");
  const written = ccsid === 420 ? sharedArabicForms(characters) : new Map<number, number>();
  for (const byte of readOnly) {
    const other = [...characters].findIndex((each, at) => each === characters[byte] && at !== byte);
    written.set(characters.charCodeAt(byte), other);
  }
  const hasLongName = ccsid === 924 || beforeEuro[ccsid - 1140] !== undefined;
  const name = `IBM${String(ccsid).padStart(hasLongName ? 5 : 3, "0")}`;
  return new TableCharset({ name, characters, substitute: SUB }, written);
}

/** The single-byte EBCDIC code page with this CCSID, if we carry it. */
export function ebcdicCharset(ccsid: number): Charset | undefined {
  const rows = national[ccsid]?.rows ?? westernCharacters(ccsid)?.slice(controls.length);
  return rows && ebcdicCharsetOf(ccsid, rows, national[ccsid]?.readOnly);
}

/** Whether letters and digits have their EBCDIC codes, which decides the form of a zoned sign (§13.6). */
export function isEbcdic(charset: Charset): boolean {
  const { table } = charset.singleByte ?? charset;
  return table !== undefined && table[0xc1] === 0x41 && table[0xf0] === 0x30;
}

/** The characters of the ten bytes of an EBCDIC zone, such as 0xC0. A byte that has none gives a noncharacter. */
export function zoneCharacters(charset: Charset, zone: number): string {
  const { table } = charset.singleByte ?? charset;
  return String.fromCharCode(...table!.subarray(zone, zone + 10)).replaceAll("\ufffd", "\uffff");
}
