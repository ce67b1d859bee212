// A parser that writes its rows straight into the columns must give the very bytes that its events would.
import t from "tap";
import { documentOf, workloadNamed } from "../../bench/workloads/index.js";
import { compile } from "../../dist/index.js";
import { DirectRows } from "../../dist/infoset/tables/direct-rows.js";
import { compiledCase } from "../generator/round-trip.js";
import { choice, complex, element, root, schemaOf, sequence, simpleType, sized } from "../support/schemas.js";
import { binary, everyType, opened, packed, rows, run, schemaOfRow } from "./formats.js";

const [firstSeed, lastSeed] = (process.env.SEEDS ?? "1-25").split("-").map(Number);

let directRows = 0;
const { endRow } = DirectRows.prototype;
DirectRows.prototype.endRow = function (isNil) {
  directRows++;
  return endRow.call(this, isNil);
};

/** A listener needs the events. */
const withListener = (format) => ({ createParser: (options) => format.createParser(options).on("value", () => {}) });

/** Gives the outcome, and whether any row was written directly. */
async function compare(t, name, format, data, options, chunkSizes = [2 ** 16, 3]) {
  const all = { infoset: "arrow", reject: () => {}, report: () => {}, ...options };
  const expected = await run(withListener(format), data, all);
  directRows = 0;
  for (const size of chunkSizes) {
    const { bytes, error } = await run(format, data, all, size);
    const isSame = bytes.equals(expected.bytes) && error?.message === expected.error?.message;
    t.ok(isSame, `${name}, in chunks of ${size}`, { found: error?.message, wanted: expected.error?.message });
  }
  return { ...expected, isDirect: directRows > 0 };
}

async function check(t, ...args) {
  const outcome = await compare(t, ...args);
  t.ok(outcome.isDirect, `${args[0]}: rows are written directly`);
  return outcome;
}

t.test("every type, with Spark's too", async (t) => {
  const { format, data } = await opened(everyType);
  for (const columnTypes of ["exact", "spark"]) await check(t, columnTypes, format, data, { ...rows, columnTypes });
  await check(t, "select", format, data, { ...rows, select: ["/r/u64", "/r/text"] });
});

t.test("batches end where they would, and keep the rows that were written ahead", async (t) => {
  for (const name of ["feed", "ebcdic"]) {
    const workload = workloadNamed(name);
    const [format, data] = [await compile(workload.schema, { root: workload.root }), documentOf(workload, 1.5e6)];
    const { items } = await check(t, name, format, data, { records: workload.records }, [2 ** 16, 1001]);
    t.ok(items.length > 3, "there are several batches");
  }
});

t.test("text of a fixed length", async (t) => {
  const padded = (length, side) => `${sized(length)} textTrimKind="padChar" textStringJustification="${side}"`;
  const lengths = [1, 3, 4, 5, 8, 9];
  const terms = lengths.flatMap((length) => [
    element(`plain${length}`, "string", sized(length)),
    ...["left", "right"].map((side) => element(side + length, "string", padded(length, side))),
  ]);
  const format = await compile({ text: schemaOfRow(terms) });
  const texts = ["", "a", " a", "a b", "ab  c", "a       b", "abcdefghi", "\0", "\xc3\xa9", "abcd\xff"];
  const data = texts.flatMap((text) => lengths.map((length) => text.padEnd(length).slice(0, length).repeat(3)));
  await check(t, "padding", format, Buffer.from(data.join(""), "latin1"), rows);
});

t.test("packed decimals", async (t) => {
  const signed = [element("a", "decimal", packed(1, 0)), element("b", "decimal", packed(8, 3))];
  const terms = [...signed, element("c", "decimal", `${packed(2, 5)} decimalSigned="no"`)];
  const format = await compile({ text: schemaOfRow(terms) });
  const good = ["9d999999999999999d123f", "0c000004294967296d000c", "0d000000000000001c999f"];
  const bad = ["ac000000000000001c999f", "1c0000000000000011999f", "1c00000000a000001c999f", "1c000000000000001c999d"];
  await check(t, "signs and digits", format, Buffer.from([...good, ...bad].join(""), "hex"), {
    ...rows,
    recover: true,
  });
});

const money = simpleType("money", "xs:decimal", "", '<xs:totalDigits value="1"/><xs:fractionDigits value="0"/>');
const triple = `${binary()} minOccurs="3" maxOccurs="3"`;
const item = (name, end, more = "") =>
  complex(
    name,
    `terminator="${end}" ${more}`,
    sequence(element("s", "string", sized(2)), element("m", "#money", sized(3)), element("flag", "byte", binary())),
  );

t.test("what a failed attempt wrote is taken back, with any value that did not fit", async (t) => {
  const terms = [choice(item("a", "!"), element("b", "string", sized(7))), item("o", "?", 'minOccurs="0"')];
  const format = await compile({ text: schemaOfRow([...terms, element("z", "string", sized(1))], money) });
  const data = ["xy001f!", "xy1.5f.", "ab002g!cd003h?"].map((record) => `${record}z`).join("");
  const { error } = await check(t, "branches", format, data.repeat(12_000), rows, [2 ** 16]);
  t.equal(error, undefined);
  const failed = await check(t, "a misfit", format, `${data}xy1.5f!z${data}`, rows);
  t.match(failed.error, { code: "COLUMN_TYPE", message: 'row 4: the value "1.5"' });
});

t.test("lists, with items and whole lists that are taken back", async (t) => {
  const tag = (name) => element(name, "string", sized(1), `<dfdl:assert test="{ . eq '${name}' }"/>`);
  const inner = sequence(element("s", "string", sized(1)), element("n", "byte", triple), tag("i"));
  const list = complex("l", 'lengthKind="implicit" minOccurs="0" maxOccurs="2"', inner);
  const other = sequence(element("rest", "string", sized(5)), tag("y"));
  const text = schemaOf(root(choice(sequence(list, tag("x")), other)), 'lengthKind="implicit"');
  const data = ["x", "a123ix", "a123ib456ix", "a123iy", "a123jy"].join("").repeat(3);
  t.equal((await check(t, "lists", await compile({ text }), data, rows)).error, undefined);
});

t.test("whole rows are taken back with the branch that they lie in", async (t) => {
  const row = complex("row", 'initiator="#" minOccurs="0" maxOccurs="9"', sequence(element("s", "string", sized(2))));
  const groups = choice(complex("kept", 'terminator="!"', sequence(row)), element("lost", "string", 'terminator="."'));
  const format = await compile({ text: schemaOfRow([groups]) });
  await check(t, "groups", format, "#ab#cd!#ef#gh.#ij!#kl.", { repeat: true, records: "/r/kept/row" });
});

t.test("a record that takes several functions", async (t) => {
  const types = [
    ["int", binary()],
    ["string", sized(4)],
    ["long", binary()],
    ["decimal", packed(4, 1)],
  ];
  const terms = Array.from({ length: 400 }, (_, at) => element(`f${at}`, ...types[at % 4]));
  const format = await compile({ text: schemaOfRow([...terms, element("last", "string", 'terminator=";"')]) });
  const record = `${"1234abcd12345678\x01\x23\x45\x6d".repeat(100)}end;`;
  t.equal((await check(t, "wide", format, record.repeat(3), rows, [2 ** 16, 500])).error, undefined);
});

t.test("generated schemas", async (t) => {
  let direct = 0;
  for (let seed = firstSeed; seed <= lastSeed; seed++) {
    const { format, samples } = await compiledCase(seed);
    const quiet = { ok: (isSame, ...rest) => isSame || t.fail(...rest) };
    for (const { data } of samples.slice(0, 3))
      direct += Number((await compare(quiet, `seed ${seed}`, format, data, { records: "/root" })).isDirect);
  }
  t.ok(direct > (lastSeed - firstSeed) / 2, `${direct} are written directly`);
});
