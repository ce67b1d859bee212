// The parser reads at bit offsets that it works out in advance, and the unparser counts them as it goes. Over random
// layouts, each must undo the other, wherever the chunks end.
import { Readable } from "node:stream";
import fc from "fast-check";
import t from "tap";
import { formatOf } from "../diagnostics/formats.js";
import { choice, complex, element, sequence } from "../support/schemas.js";
import { binary, length, lsbFirst, string, type } from "./cases.js";

const rarely = (...values) => fc.oneof({ arbitrary: fc.constant(values[0]), weight: 3 }, fc.constantFrom(...values));

const skips = fc
  .record({ before: rarely(0, 1, 5, 8), after: rarely(0, 3, 8) })
  .map(({ before, after }) => `leadingSkip="${before}" trailingSkip="${after}"`);
const framing = fc
  .tuple(skips, rarely(1, 2, 3, 4, 8, 16), rarely("", "("), rarely("", ")"))
  .map(
    ([around, alignment, open, close]) =>
      `${around} alignment="${alignment}" initiator="${open}" terminator="${close}"`,
  );

// A layout is a function from a source of names to a term and the members of the infoset that it has.
const leaf = (make, value) => (fresh) => {
  const name = fresh();
  return [make(name), { [name]: value }];
};

const integer = fc
  .tuple(framing, fc.integer({ min: 2, max: 64 }), fc.bigInt(0n, 2n ** 64n))
  .map(([frame, count, n]) =>
    leaf((name) => element(name, "long", `${binary} ${length(count, "bits")} ${frame}`), BigInt.asIntN(count, n)),
  );

const text = fc
  .tuple(
    skips,
    fc.constantFrom(
      length(2, "characters"),
      'lengthKind="delimited" terminator=";"',
      'lengthKind="pattern" lengthPattern="[A-Z]{2}"',
      'lengthKind="prefixed" prefixLengthType="size" prefixIncludesPrefixLength="no" lengthUnits="characters"',
    ),
    fc.constantFrom("ASCII", "UTF-8", "UTF-16LE", "X-DFDL-US-ASCII-7-BIT-PACKED"),
  )
  .map(([around, kind, encoding]) =>
    leaf((name) => string(name, `${around} ${kind} encoding="${encoding}" alignment="implicit"`), "AB"),
  );

function together(layouts, fresh) {
  const parts = layouts.map((each) => each(fresh));
  return [parts.map(([term]) => term), Object.assign({}, ...parts.map(([, members]) => members))];
}

const { layout } = fc.letrec((tie) => ({
  layout: fc.oneof({ maxDepth: 3 }, integer, text, tie("group"), tie("array"), tie("branches")),
  group: fc
    .tuple(framing, rarely("", ","), fc.array(tie("layout"), { minLength: 1, maxLength: 3 }))
    .map(([frame, separator, layouts]) => (fresh) => {
      const [terms, members] = together(layouts, fresh);
      return [sequence(`${frame} separator="${separator}"`, ...terms), members];
    }),
  array: fc
    .tuple(
      framing,
      fc.integer({ min: 0, max: 3 }),
      rarely(
        "",
        length(9001, "bits"),
        'lengthKind="prefixed" prefixLengthType="size" prefixIncludesPrefixLength="no" lengthUnits="bits"',
      ),
      tie("layout"),
    )
    .map(([frame, count, size, child]) => (fresh) => {
      const [name, [term, members]] = [fresh(), child(fresh)];
      const occurs = `minOccurs="0" maxOccurs="unbounded" occursCountKind="expression" occursCount="{ ${count} }"`;
      return [complex(name, `${frame} ${occurs} ${size}`, sequence("", term)), { [name]: Array(count).fill(members) }];
    }),
  branches: fc.tuple(framing, fc.nat(1), tie("layout"), tie("layout")).map(([frame, key, ...layouts]) => (fresh) => {
    const parts = layouts.map((each) => [fresh(), ...each(fresh)]);
    const terms = parts.map(([name, term], index) => complex(name, `choiceBranchKey="${index}"`, sequence("", term)));
    return [choice(`${frame} choiceDispatchKey="{ '${key}' }"`, ...terms), { [parts[key][0]]: parts[key][2] }];
  }),
}));

async function roundTrip(layouts, lsb) {
  let count = 0;
  const [terms, value] = together(layouts, () => `e${count++}`);
  let body = complex("r", "", sequence("", ...terms)) + type("size", "int", `${binary} ${length(21, "bits")}`);
  if (!lsb) body = body.replaceAll("X-DFDL-US-ASCII-7-BIT-PACKED", "IBM037");
  const format = await formatOf(body, `alignmentUnits="bits" fillByte="%#rA5;" ${lsb ? lsbFirst : ""}`);
  let bytes;
  try {
    bytes = format.unparse({ r: value });
  } catch (error) {
    fc.pre(!/but the length is 9001/.test(error.message));
    throw error;
  }
  const shown = (root) => JSON.stringify(root, (_, each) => (typeof each === "bigint" ? String(each) : each));
  const pieces = Readable.from([...bytes].map((byte) => Buffer.of(byte)));
  const [record] = await pieces.pipe(format.createParser({ records: "/r" })).toArray();
  for (const found of [format.parse(bytes).r, record]) {
    if (shown(found) !== shown(value)) throw new Error(`${shown(found)} is not ${shown(value)}`);
  }
}

await t.resolves(
  fc.assert(fc.asyncProperty(fc.array(layout, { minLength: 1, maxLength: 4 }), fc.boolean(), roundTrip), {
    seed: 240,
    numRuns: 60,
  }),
  "random layouts of bits, text, skips and delimiters",
);
