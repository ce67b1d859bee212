import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import t from "tap";
import { compile } from "../../dist/index.js";
import { binary, formatOf, many, run } from "../recovery/formats.js";
import { choice, complex, element, sequence, sized } from "../support/schemas.js";

const line = ({ type, element, region, position: { start, end } }) =>
  `${region ?? type} ${element.name} ${start / 8}-${end / 8}`;
const example = (name) => new URL(`../../docs/examples/${name}`, import.meta.url);

await t.test("every kind of framing", async (t) => {
  const padded = 'dfdl:textTrimKind="padChar" dfdl:textStringJustification="center" dfdl:textStringPadCharacter="*"';
  const format = await formatOf(
    complex(
      "f",
      'dfdl:initiator="["',
      sequence(
        'dfdl:separator=","',
        element(
          "a",
          "string",
          `dfdl:leadingSkip="1" dfdl:alignment="4" dfdl:initiator="(" dfdl:terminator=")" dfdl:trailingSkip="1" ${padded}`,
        ),
        element(
          "b",
          "string",
          'dfdl:lengthKind="prefixed" dfdl:prefixLengthType="p" dfdl:prefixIncludesPrefixLength="no"',
        ),
        element("no", "int", 'minOccurs="0"'),
        complex("c", sized(3), sequence("", element("d", "byte", binary))),
      ),
    ) + `<xs:simpleType name="p" ${binary}><xs:restriction base="xs:unsignedByte"/></xs:simpleType>`,
  );
  for (const size of [1, Infinity]) {
    const { items, error } = await run(format, "[_..(*x*)_,\x02hi,d??", { positions: true }, size);
    t.error(error);
    t.same(
      items.map(line).join(),
      [
        "startElement f 0-0,initiator f 0-1",
        "startElement a 1-1,leadingSkip a 1-2,alignmentFill a 2-4,initiator a 4-5,padding a 5-6,value a 6-7,padding a 7-8",
        "terminator a 8-9,trailingSkip a 9-10,endElement a 1-10,separator f 10-11",
        "startElement b 11-11,prefixLength b 11-12,value b 12-14,endElement b 11-14,separator f 14-15",
        "startElement c 15-15,startElement d 15-15,value d 15-16,endElement d 15-16,unused c 16-18,endElement c 15-18",
        "endElement f 0-18",
      ].join(),
    );
  }
});

await t.test("in the examples, values and framing cover each bit once, and the events unparse", async (t) => {
  for (const name of ["csv/orders.csv", "ebcdic/accounts.bin", "feed/feed.bin", "header/header.bin"]) {
    const format = await compile(example(name.replace(/\.\w+$/, ".dfdl.xsd")));
    const data = readFileSync(example(name));
    const [plain, { items }] = await Promise.all([run(format, data, {}), run(format, data, { positions: true }, 7)]);
    const spans = items.filter(({ type }) => type === "value" || type === "framing").map(({ position }) => position);
    t.same([...spans.map(({ start }) => start), data.length * 8], [0, ...spans.map(({ end }) => end)], name);
    const bare = ({ type, element, value }) => [type, element.path, value];
    t.same(items.filter(({ type }) => type !== "framing").map(bare), plain.items.map(bare));
    t.same(await buffer(Readable.from(items).pipe(format.createUnparser())), data);
  }
});

await t.test("listeners get positions, beside any other output", async (t) => {
  const format = await formatOf(complex("f", "", sequence('dfdl:separator=","', element("n", "int", many))));
  const parser = format.createParser({ positions: true, records: "/f/n" });
  const heard = [];
  for (const name of ["value", "framing"]) parser.on(name, (element, ...rest) => heard.push([element.name, ...rest]));
  parser.on("endElement", (element, { index }) => index && heard.push(index));
  const records = [];
  for await (const record of parser.end("7,89")) records.push(record);
  t.same(records, [7, 89]);
  t.same(heard, [
    ["n", 7, { start: 0, end: 8 }],
    1,
    ["f", "separator", { start: 8, end: 16 }],
    ["n", 89, { start: 16, end: 32 }],
    2,
  ]);
});

await t.test("the attempt is what led to the failure, though it was backtracked", async (t) => {
  const branch = (name, ...rest) =>
    complex(name, `dfdl:initiator="${name}"`, sequence('dfdl:separator=","', element("n", "int"), ...rest));
  const format = await formatOf(
    complex(
      "f",
      "",
      sequence('dfdl:separator=";"', complex("r", many, choice("", branch("a", element("m", "int")), branch("b")))),
    ),
  );
  for (const size of [1, Infinity]) {
    const { attempt } = await run(format, "b1;a2,x;b3", { positions: true }, size);
    t.same(
      attempt.map(line).join(),
      [
        "startElement r 3-3,startElement a 3-3,initiator a 3-4,startElement n 4-4,value n 4-5,endElement n 4-5",
        "separator a 5-6,startElement m 6-6,content m 6-7",
      ].join(),
    );
  }
});
