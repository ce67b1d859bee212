import type { Charset, Encoding } from "./charset.js";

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

const SUB = 0x3f;

/** The EBCDIC code page with this CCSID, if we carry it. */
export function ebcdicEncoding(ccsid: number): Encoding | undefined {
  const original: number | undefined = beforeEuro[ccsid - 1140];
  const variant = variants.get(original ?? ccsid);
  if (variant === undefined) return undefined;
  const characters = [...common];
  variantBytes.forEach((byte, index) => (characters[byte] = variant[index]));
  if (original !== undefined) characters[characters.indexOf("¤")] = "€";
  const name = `IBM${String(ccsid).padStart(original === undefined ? 3 : 5, "0")}`;
  return { name, characters: characters.join(""), substitute: SUB };
}

/** Whether letters and digits have their EBCDIC codes, which decides the form of a zoned sign (§13.6). */
export function isEbcdic({ table }: Charset): boolean {
  return table !== undefined && table[0xc1] === 0x41 && table[0xf0] === 0x30;
}
