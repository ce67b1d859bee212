/** The options that take one of a few values. The command's help lists them without loading anything else. */
export const optionChoices = {
  recordFormat: ["fixed", "variable", "blocked", "lines"],
  occurs: ["padded", "variable"],
  descriptorByteOrder: ["big", "little"],
  descriptorLengthBytes: ["first", "last"],
  newline: ["lf", "crlf", "nel"],
  leftJustified: ["spaces", "low-values"],
  floatFormat: ["ibm", "ieee"],
  byteOrder: ["big", "little"],
  nativeByteOrder: ["big", "little"],
  zonedSign: ["ebcdic", "ascii"],
  compiler: ["ibm", "gnucobol"],
  pointerSize: [4, 8],
  sourceFormat: ["fixed", "free"],
} as const;

export const nilChoices = ["spaces", "low-values", "high-values"] as const;
