// Choices, arrays and sequences.
import { BINARY, choice, complex, digits, element, integer, joined, line, LINE, MANY } from "./row.js";
import { noise, OPTIONAL, QUALIFIED, row, sequence, several, sized, WHOLE, word } from "./row.js";

const KEYS = several(12, (at) => `k${String.fromCharCode(97 + at)}`);
const tagged = (attributes = "") => KEYS.map((key) => element(key, "string", `initiator="${key}=" ${attributes}`));
const pair = (random, key) => `${key}=${word(random)}`;
const someKeys = (random) => KEYS.filter((key, at) => at === 0 || random.below(2));
const numbers = (random, count) => several(count, () => random.below(1e5));

export const groups = [
  row("choice-dispatch", {
    format: BINARY,
    content: sequence(
      element("kind", "unsignedByte"),
      choice(
        'choiceDispatchKey="{ xs:string(kind) }"',
        ...KEYS.map((key, at) => element(key, at % 2 ? "int" : "unsignedInt", `choiceBranchKey="${at}"`)),
      ),
    ),
    record: (random) => joined(integer(8, random.below(KEYS.length)), noise(random, 4)),
    size: 5e4,
  }),
  row("choice-initiated", {
    content: choice('initiatedContent="yes" terminator="%LF;"', ...tagged()),
    record: (random) => line(pair(random, random.pick(KEYS))),
    size: 5e4,
  }),
  row("choice-backtracking", {
    content: choice(
      ...["!", "?", "."].map((end, at) =>
        complex(
          `form${at}`,
          `${WHOLE} terminator="${end}%LF;"`,
          sequence('separator=","', element("name", "string"), element("number", "int", sized(4))),
        ),
      ),
    ),
    record: (random) => line(word(random), digits(random, 4) + random.pick("!?.")),
    size: 3e4,
  }),
  row("choice-explicit", {
    format: 'lengthKind="implicit" textNumberPattern="0" fillByte="%SP;"',
    content: choice(
      'choiceLengthKind="explicit" choiceLength="8"',
      element("number", "int", sized(6)),
      element("code", "string", sized(3)),
    ),
    record: (random) => random.pick([digits(random, 6), `X${random.letters(2)}`]).padEnd(8),
    size: 3e4,
  }),
  row("array-counted", {
    format: BINARY,
    content: sequence(
      element("count", "unsignedByte", 'outputValueCalc="{ fn:count(../item) }"'),
      element("item", "short", `${OPTIONAL} ${MANY} occursCountKind="expression" occursCount="{ ../count }"`),
    ),
    record(random) {
      const count = random.below(20);
      return joined(integer(8, count), noise(random, 2 * count));
    },
    size: 5e4,
  }),
  row("array-separated", {
    content: sequence(LINE, element("item", "int", MANY)),
    record: (random) => line(numbers(random, random.between(1, 20))),
  }),
  row("array-parsed", {
    content: sequence(
      'terminator="%LF;"',
      element("item", "int", `${MANY} occursCountKind="parsed" initiator="(" terminator=")"`),
    ),
    record: (random) => `(${numbers(random, random.between(1, 9)).join(")(")})\n`,
    size: 5e4,
  }),
  row("optional-tagged", {
    content: sequence(LINE, ...tagged(OPTIONAL)),
    record: (random) => line(someKeys(random).map((key) => pair(random, key))),
    size: 5e4,
  }),
  row("unordered", {
    content: sequence(`${LINE} sequenceKind="unordered"`, ...tagged(`${OPTIONAL} occursCountKind="parsed"`)),
    record: (random) =>
      line(
        someKeys(random)
          .reverse()
          .map((key) => pair(random, key)),
      ),
    size: 3e4,
  }),
  row("deep-and-qualified", {
    namespaces: QUALIFIED,
    content: KEYS.slice(0, 6).reduce(
      (inner, key) => sequence(complex(key, WHOLE, inner)),
      sequence(LINE, element("name", "string"), element("number", "int")),
    ),
    record: (random) => line(word(random), random.below(1e5)),
    size: 3e4,
  }),
];
