// §11: where the bit order changes, the rest of the byte is skipped or filled.
import t from "tap";
import { compile } from "../../dist/index.js";
import { complex, element, root, schemaOf, sequence } from "../support/schemas.js";
import { byteByByte } from "../support/streams.js";

const defaults = 'representation="binary" lengthUnits="bits" alignmentUnits="bits" fillByte="%#r00;"';
const leastFirst = 'bitOrder="leastSignificantBitFirst" byteOrder="littleEndian"';
const bits = (name, length, more = "") =>
  element(name, "unsignedInt", `lengthKind="explicit" length="${length}" ${more}`);
const packed = `encoding="X-DFDL-US-ASCII-7-BIT-PACKED" bitOrder="leastSignificantBitFirst"`;

const cases = {
  "at a terminator of seven bits": [
    [sequence(`${packed} terminator="]"`, bits("a", 3)), bits("b", 3)],
    "a05de0",
    { a: 5, b: 7 },
  ],
  "after an initiator of seven bits": [[sequence(`${packed} initiator="["`, bits("a", 3))], "5ba0", { a: 5 }],
  ...Object.fromEntries(
    Object.entries({ infix: "a02ce0", prefix: "2ca02ce0", postfix: "a02ce02c" }).map(([position, hex]) => [
      `at ${position} separators of seven bits`,
      [
        [
          sequence(
            `${packed} separator="," separatorPosition="${position}"`,
            bits("a", 3),
            bits("b", 3, 'minOccurs="0"'),
          ),
        ],
        hex,
        { a: 5, b: 7 },
      ],
    ]),
  ),
  "not at a separator that is missing": [
    [sequence(`${packed} separator=","`, bits("a", 3), bits("b", 3, 'minOccurs="0"')), bits("c", 5)],
    "a1",
    { a: 5, c: 1 },
  ],
  "there and back": [[bits("a", 3), bits("b", 3, leastFirst), bits("c", 8)], "200507", { a: 1, b: 5, c: 7 }],
  "only where it does change": [
    [bits("a", 3), bits("b", 3, leastFirst), bits("c", 5, leastFirst)],
    "200d",
    { a: 1, b: 5, c: 1 },
  ],
  "before a leading skip": [[bits("a", 3), bits("b", 6, `${leastFirst} leadingSkip="2"`)], "2014", { a: 1, b: 5 }],
  "in each occurrence of a complex element": [
    [complex("p", 'minOccurs="2" maxOccurs="2"', sequence(bits("a", 1), bits("b", 1, leastFirst)))],
    "80000001",
    {
      p: [
        { a: 1, b: 0 },
        { a: 0, b: 1 },
      ],
    },
  ],
  "after a length that is computed from later data": [
    [
      bits("n", 4, 'outputValueCalc="{ ../b }"'),
      element("a", "unsignedInt", 'lengthKind="explicit" length="{ ../n }"'),
      bits("b", 8, leastFirst),
    ],
    "2402",
    { n: 2, a: 1, b: 2 },
  ],
};

for (const [title, [terms, hex, r]] of Object.entries(cases)) {
  t.test(title, async (t) => {
    const format = await compile({ text: schemaOf(root(...terms), defaults) });
    const data = Buffer.from(hex, "hex");
    t.strictSame(format.parse(data), { r });
    t.strictSame(
      await byteByByte(data)
        .pipe(format.createParser({ records: "/r" }))
        .toArray(),
      [r],
    );
    t.equal(Buffer.from(format.unparse({ r })).toString("hex"), hex);
  });
}
