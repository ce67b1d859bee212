// The CPU time of `format.parse` and `format.unparse` for a 40-byte message, beside the message's share of a stream.
import { finished } from "node:stream/promises";
import { compile } from "dfdl-stream";
import { complex, element, root, schemaOf, sequence, sized } from "../test/support/schemas.js";
import { median, startTable } from "./support/table.js";

/** How many times its share of a stream a message may cost. */
const MOST = 10;
const ROUNDS = 15;
const COUNT = Number(process.argv[2] ?? 20_000);

const fields = (types) => types.map((type, index) => element(`f${index}`, type));
const messages = {
  binary: {
    schema: schemaOf(
      root(...fields(["long", "long", "int", "int", "int", "short", "short"]), element("s", "string", sized(8))),
      'representation="binary"',
    ),
    data: Buffer.from("\0\0\0\0abcd\0\0\0\0efgh\0ijk\0lmn\0opqrstuSYMBOL01", "latin1"),
  },
  text: {
    schema: schemaOf(
      complex(
        "r",
        'terminator=";"',
        sequence('separator=","', ...fields(["int", "string", "string", "int", "decimal"])),
      ),
      'lengthKind="delimited" textNumberPattern="0.##"',
    ),
    data: Buffer.from("1234567,Ada Lovelace,London,1200,129.25;"),
  },
};

async function nanoseconds(work, count) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return ((user + system) * 1000) / count;
}

function throughStream(stream, inputs) {
  stream.on("data", () => {});
  for (const input of inputs) stream.write(input);
  return finished(stream.end());
}

function repeatedly(call) {
  for (let count = 0; count < COUNT; count++) call();
}

const row = startTable("Message", "Call", "Alone, ns", "In a stream, ns", "Ratio");
for (const [name, { schema, data }] of Object.entries(messages)) {
  const format = await compile({ text: schema });
  const infoset = format.parse(data);
  if (data.length !== 40 || !data.equals(format.unparse(infoset))) throw new Error(`The ${name} message is wrong`);
  const options = { repeat: true, records: "/r" };
  const chunks = Array(Math.ceil(COUNT / 100)).fill(Buffer.concat(Array(1000).fill(data)));
  const records = Array(COUNT).fill(infoset.r);
  const works = {
    parse: [() => format.parse(data), () => throughStream(format.createParser(options), chunks), chunks.length * 1000],
    unparse: [() => format.unparse(infoset), () => throughStream(format.createUnparser(options), records), COUNT],
  };
  for (const [direction, [call, stream, streamed]] of Object.entries(works)) {
    const times = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      times[0].push(await nanoseconds(() => repeatedly(call), COUNT));
      times[1].push(await nanoseconds(stream, streamed));
    }
    const [alone, share] = times.map(median);
    if (alone > MOST * share) process.exitCode = 1;
    row(name, direction, alone.toFixed(0), share.toFixed(0), (alone / share).toFixed(1));
  }
}
