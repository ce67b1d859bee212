// Ranges whose bounds are guessed give what one job does, whether the guesses are right or wrong.
import { writeFileSync } from "node:fs";
import path from "node:path";
import t from "tap";
import { Random } from "../../bench/support/random.js";
import { compile } from "../../dist/index.js";
import { outputOf } from "../../dist/parallel/output.js";
import { Pool } from "../../dist/parallel/pool.js";
import { annotated, field, lines, many, quoting, row, sequence, sized, sourceOf } from "./formats.js";

const file = path.join(t.testdir(), "data");
// One thread takes the ranges of any number of jobs, and one schema after another.
const pool = new Pool(1, []);
t.teardown(() => pool.close());

let started = [];
const start = pool.start.bind(pool);
pool.start = (piece) => {
  started.push(piece.range);
  return start(piece);
};
/** A guessed range is given the index of the one before it. */
const guessCount = () => started.filter(({ index }, at) => index === started[at - 1]?.index).length;

const described = (error) => error && [error.message, { ...error }];

async function outcomeOf(run) {
  const outcome = { output: "", rejects: [], error: undefined };
  try {
    const reject = ({ offset, cause }) => outcome.rejects.push([offset, described(cause)]);
    for await (const bytes of run(reject)) outcome.output += Buffer.from(bytes);
  } catch (error) {
    outcome.error = described(error);
  }
  return outcome;
}

async function checker(t, schema, options) {
  const format = await compile(schema);
  const parser = { ...options, infoset: "ndjson" };
  const setUp = { parser, givesOutput: true, decompress: false };
  pool.compile({ schema, compile: {} });
  pool.prepare(setUp);
  return async (name, data, jobs) => {
    writeFileSync(file, data);
    started = [];
    const found = await outcomeOf((reject) => {
      const listener = { beginFile() {}, report: ({ event, value }) => event === "reject" && reject(value) };
      return outputOf(pool, { format, setUp, jobs, isLone: true }, [file], listener);
    });
    t.strictSame(found, await outcomeOf((reject) => format.createParser({ ...parser, reject }).end(data)), name);
    return found;
  };
}

const records = "/r/row";
const pair = sequence(field("n", "int") + field("s", "string", 'dfdl:escapeSchemeRef="quotes"'), 'dfdl:separator=","');
const prefixed = sequence(
  field("size", "int", sized(1)) +
    field("n", "int", sized("{ ../size }")) +
    field("e", "string", 'dfdl:terminator="."'),
);
const total = field("total", "int", 'dfdl:initiator="="', annotated('<dfdl:assert test="{ . eq fn:count(../row) }"/>'));
const quotedRow = (n) => `${n},${["é", '"a\n1,b"', '"""\n"', ""][n % 4]}`;
const prefixedRow = (n) => `${String(n).length}${n}.`;

const formats = {
  "quoted lines": {
    schema: sourceOf(sequence(field("head", "string") + row(pair), lines("postfix")), quoting, 'encoding="UTF-8"'),
    whole: (rows) => `n,s\n${rows.join("\n")}\n`,
    record: quotedRow,
    odd: ["x,y", "", `1,"${"2,looks like a record\n".repeat(150)}"`],
  },
  "one long line": {
    schema: sourceOf(sequence(row(pair), 'dfdl:separator=";"'), quoting, 'encoding="UTF-8"'),
    whole: (rows) => rows.join(";"),
    record: (n) => `${n},é`,
    odd: ["x,y", ""],
  },
  "lengths, and a count in the trailer": {
    schema: sourceOf(sequence(row(prefixed, `${many} dfdl:initiator="+"`) + total)),
    whole: (rows) => `+${rows.join("+")}=${rows.length}`,
    record: prefixedRow,
    odd: ["2xx.", `11${"+11!".repeat(400)}.`],
  },
  messages: {
    schema: sourceOf(prefixed),
    options: { repeat: true },
    whole: (rows) => rows.join(""),
    record: prefixedRow,
    odd: ["2xx."],
  },
};

for (const [name, { schema, options = { records }, whole, record, odd }] of Object.entries(formats)) {
  for (const recover of [false, true]) {
    t.test(`${name}${recover ? ", with recover" : ""}`, async (t) => {
      const check = await checker(t, schema, { ...options, recover });
      const random = new Random(16);
      const rows = Array.from({ length: 900 }, () => record(random.below(10_000)));
      const { error } = await check("good data", Buffer.from(whole(rows)), 3);
      t.strictSame([error, guessCount() > 5], [undefined, true], "which is cut by guesses");
      for (const each of [...odd, ...odd]) {
        const at = random.between(200, rows.length);
        await check(`an odd record at ${at}`, Buffer.from(whole(rows.toSpliced(at, 0, each))), random.between(1, 4));
      }
      await check("an odd end", Buffer.from(`${whole(rows)}7x`), 2);
    });
  }
}

t.test("nothing is guessed where a record may need its index", async (t) => {
  const index = field("at", "long", 'dfdl:inputValueCalc="{ dfdl:occursIndex() }"');
  for (const content of [
    row(sequence(field("n", "int") + index)),
    field("row", "int", 'minOccurs="0" maxOccurs="700"'),
    field("row", "int", 'minOccurs="2000" maxOccurs="unbounded"'),
  ]) {
    const check = await checker(t, sourceOf(sequence(content, lines("postfix"))), { records });
    await check("the same", Buffer.from("12345\n".repeat(900)), 2);
    t.ok(guessCount() <= 1, "but for a range that is parsed again");
  }
});
