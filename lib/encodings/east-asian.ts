// What the East Asian encodings have beyond iconv-lite's tables, or lack of them. The codes are those of Java's.

/** A block of user-defined characters, by its corners. They stand for those of the Private Use Area in order. */
type UserDefined = readonly [firstCode: number, lastCode: number, firstCharacter: number];

export interface Amendments {
  /** Characters that are written as a code which is read as a variant of them. */
  readonly variants?: Readonly<Record<string, number>>;
  /** Characters that iconv-lite lacks, with their codes. */
  readonly additions?: Readonly<Record<string, number>>;
  readonly userDefined?: readonly UserDefined[];
  /** The second bytes that its blocks leave out, from the first to the last. By default, 0x7F alone. */
  readonly skipped?: readonly [number, number];
  /** iconv-lite has Microsoft's superset. This tells the standard's own codes, of one byte or two. */
  readonly isStandard?: (code: number) => boolean;
  /** As `variants`, where the superset has another code for the character. */
  readonly standardVariants?: Readonly<Record<string, number>>;
}

const within = (value: number, low: number, high: number): boolean => value >= low && value <= high;
const isEuc = (code: number): boolean => code < 0x80 || (code >>> 8 >= 0xa1 && (code & 0xff) >= 0xa1);

const windows31j: Amendments = {
  variants: { "¢": 0x8191, "£": 0x8192, "¬": 0x81ca },
  userDefined: [[0xf040, 0xf9fc, 0xe000]],
};

const windows949: Amendments = {
  userDefined: [
    [0xc9a1, 0xc9fe, 0xe000],
    [0xfea1, 0xfefe, 0xe05e],
  ],
};

const windows936: Amendments = {
  userDefined: [
    [0xaaa1, 0xaffe, 0xe000],
    [0xf8a1, 0xfefe, 0xe234],
    [0xa140, 0xa7a0, 0xe4c6],
  ],
};

const big5: Amendments = {
  variants: {
    "¢": 0xa246,
    "£": 0xa247,
    "¥": 0xa244,
    "\u2022": 0xa145,
    "\u203e": 0xa1c2,
    "\u223c": 0xa1e3,
    "\u2609": 0xa1f3,
    "\u2641": 0xa1f2,
    "\uff64": 0xa14e,
  },
};

/** Windows-936 has these among the codes of GB 2312. */
const isAddedToGb2312 = (code: number): boolean =>
  within(code, 0xa2a1, 0xa2aa) || within(code, 0xa6e0, 0xa6f5) || within(code, 0xa8bb, 0xa8c0);

/** By preferred name. */
export const amendments: Record<string, Amendments | undefined> = {
  Shift_JIS: {
    ...windows31j,
    variants: { ...windows31j.variants, "\u2014": 0x815c, "\u301c": 0x8160, "\u2016": 0x8161, "\u2212": 0x817c },
  },
  "windows-31j": windows31j,
  "EUC-JP": {
    variants: {
      "¢": 0xa1f1,
      "£": 0xa1f2,
      "¬": 0xa2cc,
      "\u2014": 0xa1bd,
      "\u301c": 0xa1c1,
      "\u2016": 0xa1c2,
      "\u2212": 0xa1dd,
    },
  },
  "EUC-KR": { additions: { "\u327e": 0xa2e8 }, isStandard: isEuc },
  "windows-949": windows949,
  GB2312: {
    variants: { "\u30fb": 0xa1a4 },
    standardVariants: { "\u2015": 0xa1aa },
    isStandard: (code) => isEuc(code) && !isAddedToGb2312(code),
  },
  "windows-936": windows936,
  GBK: { variants: { "\ue7c7": 0xa8bc } },
  Big5: big5,
  "Big5-HKSCS": big5,
  "windows-950": {
    userDefined: [
      [0xfa40, 0xfefe, 0xe000],
      [0x8e40, 0xa0fe, 0xe311],
      [0x8140, 0x8dfe, 0xeeb8],
      [0xc6a1, 0xc6fe, 0xf6b1],
      [0xc740, 0xc8fe, 0xf70f],
    ],
    skipped: [0x7f, 0xa0],
  },
};

/** The characters that an encoding has both ways and iconv-lite may lack, with their codes. */
export function addedCodes({
  additions = {},
  userDefined = [],
  skipped = [0x7f, 0x7f],
}: Amendments): Map<string, number> {
  const codes = new Map(Object.entries(additions));
  for (const [first, last, firstCharacter] of userDefined) {
    let character = firstCharacter;
    for (let code = first; code <= last; code++) {
      const second = code & 0xff;
      const isUsed = within(second, first & 0xff, last & 0xff) && !within(second, ...skipped);
      if (isUsed) codes.set(String.fromCharCode(character++), code);
    }
  }
  return codes;
}
