import type { BitOrder, Encoding } from "./charset.js";

const LSB = "leastSignificantBitFirst";
const MSB = "mostSignificantBitFirst";
const EITHER = undefined;

const latin1 = String.fromCharCode(...Array(256).keys());
const ascii = latin1.slice(0, 0x80);
const letters = ascii.slice(0x41, 0x5b);
const digits = "0123456789";
const sixBitAscii = ascii.slice(0x40, 0x60) + ascii.slice(0x20, 0x40);
const octalAndLetters = "01234567ABCDEFGHJKLMNPQRSTUVWXYZ";
const unused = (count: number): string => "\ufffd".repeat(count);
const callSign = `\u00a0${letters}${unused(5)} ${unused(15)}${digits}`;

function packed(
  name: string,
  unitBits: number,
  bitOrder: BitOrder | undefined,
  characters: string,
  substitute?: string,
): Encoding {
  const encoding = { name: `X-DFDL-${name}`, unitBits, bitOrder, characters };
  return substitute === undefined ? encoding : { ...encoding, substitute: characters.indexOf(substitute) };
}

/** The table encodings that we carry, EBCDIC aside. */
export const tableEncodings: Encoding[] = [
  { name: "US-ASCII", characters: ascii },
  { name: "ISO-8859-1", characters: latin1 },

  // Appendix D
  packed("US-ASCII-7-BIT-PACKED", 7, EITHER, ascii),
  packed("US-ASCII-6-BIT-PACKED", 6, EITHER, sixBitAscii, "_"),

  // Daffodil's additions
  packed("US-ASCII-6-BIT-PACKED-LSB-FIRST", 6, LSB, sixBitAscii, "_"),
  packed("US-ASCII-6-BIT-PACKED-MSB-FIRST", 6, MSB, sixBitAscii, "_"),
  packed("ISO-88591-8-BIT-PACKED-LSB-FIRST", 8, LSB, latin1),
  packed("ISO-88591-8-BIT-PACKED-MSB-FIRST", 8, MSB, latin1),
  packed("BITS-LSBF", 1, LSB, "01"),
  packed("BITS-MSBF", 1, MSB, "01"),
  packed("BASE4-LSBF", 2, LSB, "0123"),
  packed("BASE4-MSBF", 2, MSB, "0123"),
  packed("OCTAL-LSBF", 3, LSB, "01234567"),
  packed("OCTAL-MSBF", 3, MSB, "01234567"),
  packed("HEX-LSBF", 4, LSB, `${digits}ABCDEF`),
  packed("HEX-MSBF", 4, MSB, `${digits}ABCDEF`),
  packed("5-BIT-PACKED-LSBF", 5, LSB, octalAndLetters, "X"),
  packed("6-BIT-ICAO-AIRCRAFT-ID", 6, MSB, callSign),

  // Daffodil's, named for the data fields (DFI) and uses (DUI) of MIL-STD-6016
  packed("3-BIT-DFI-336-DUI-001", 3, LSB, "12345678"),
  packed("3-BIT-DFI-746-DUI-002", 3, LSB, "ABCDEFGH"),
  packed("3-BIT-DFI-747-DUI-001", 3, LSB, "AEGHJKLM"),
  packed("4-BIT-DFI-746-DUI-002", 4, LSB, "ABCDEFGHIJKLMNPQ"),
  packed("5-BIT-DFI-769-DUI-002", 5, LSB, octalAndLetters),
  packed("5-BIT-DFI-1661-DUI-001", 5, LSB, `\u00a0${letters}`),
  packed("6-BIT-DFI-264-DUI-001", 6, LSB, ` 123456789${letters}${unused(27)}0`),
  packed("6-BIT-DFI-311-DUI-002", 6, LSB, callSign),
];
