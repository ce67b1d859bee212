// Checked by tsc. Each line that ends in "wrong" must fail, and no other.
import { compile, type Format } from "dfdl-stream";

interface Log {
  log: { count: number; reading: { place: string; celsius: number }[] };
}

const format = await compile<Log>("log.dfdl.xsd");
const { log } = format.parse(new Uint8Array(0));
log.reading[0].celsius satisfies number;
log.reading[0].celsius satisfies string; // wrong
format.unparse({ log: { reading: log.reading } });
format.unparse({ log: { count: "three" } }); // wrong
for await (const { place } of format.createParser({ records: "/log/reading" })) place satisfies string;
format.createParser({ records: "/log/readings" }); // wrong

const untyped: Format = await compile("log.dfdl.xsd");
untyped.unparse({ anything: 1 });
for await (const record of untyped.createParser({ records: "/any/path" })) record satisfies object; // wrong
