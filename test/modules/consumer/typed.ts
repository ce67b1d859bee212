// Checked by tsc beside the compiled module shop.js. Each line that ends in "wrong" must fail, and no other.
import { createReadStream, createWriteStream } from "node:fs";
import { pipeline as pipelineWithCallback, Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { compile, nilRecord, type Format } from "dfdl-stream";
import shop, { withPlugIns, type Infoset, type Sale, type SaleInput } from "./shop.js";

const bytes = new Uint8Array(0);
const infoset: Infoset = withPlugIns({ layers: [] }).parse(bytes);
const [first] = infoset.shop.sale;
if (first) {
  first.units satisfies bigint | null;
  first.units satisfies bigint; // wrong
  first["item-name"] satisfies number; // wrong
  first.note satisfies string; // wrong
  first.unit; // wrong
  first.card.digits; // wrong
  (first.card ? first.card.digits : first.cash) satisfies string;
}
shop.parse(bytes, { select: ["/shop/count"] }).shop?.count satisfies number | undefined;
shop.parse(bytes, { select: ["/shop/count"] }).shop.count; // wrong
shop.parse(bytes, { select: ["/shop/total"] }); // wrong

for await (const sale of createReadStream("in").pipe(shop.createParser({ records: "/shop/sale" }))) {
  sale satisfies Sale;
  sale.code.toLowerCase();
  sale.price; // wrong
}
shop.createParser({ records: "/shop/sale/card" }).on("data", (card) => card.digits satisfies string);
shop.createParser({ records: "/shop/sale/card" }).on("data", (card) => card.digits satisfies number); // wrong
shop.createParser({ records: "/shop/sale/units" }).on("data", (units) => units satisfies bigint | typeof nilRecord);
shop.createParser({ records: "/shop/sale/units" }).on("data", (units) => units satisfies bigint); // wrong
shop.createParser({ records: "/shop/sale", infoset: "ndjson" }).on("data", (text) => text.toString("utf8"));
shop.createParser({ records: "/shop/sail" }); // wrong
shop.createParser({ records: "/shop/count/toFixed" }); // wrong
shop.createParser({ record: "/shop/sale" }); // wrong

const sale: SaleInput = { date: new Date(), "item-name": "tea", units: 1, cash: 0.25 };
shop.unparse(infoset);
shop.unparse({ shop: { sale: [sale] } });
shop.unparse({ shop: { sales: [sale] } }); // wrong
shop.unparse({ shop: { sale: [{ ...sale, units: true }] } }); // wrong
shop.unparse({ shop: { sale: [{ date: "", "item-name": "", units: null }] } }); // wrong
shop.unparse({ shop: { sale: [{ date: "", "item-name": "", units: null, cash: 1, card: { digits: "1" } }] } }); // wrong
const unparser = shop.createUnparser({ records: "/shop/sale", header: { shop: { count: 1 } } });
unparser.write(sale);
unparser.write({ ...sale, date: 1 }); // wrong
unparser.end({ units: 1 }); // wrong
shop.createUnparser({ records: "/shop/sale", header: { shop: { count: "many" } } }); // wrong

await pipeline(
  createReadStream("in"),
  shop.createParser({ records: "/shop/sale" }),
  unparser,
  createWriteStream("out"),
);
await pipeline(process.stdin, shop.createParser({ records: "/shop/sale" }), async (sales) => {
  for await (const { code } of sales) code.toLowerCase();
});
await pipeline(Readable.from([sale]), unparser, process.stdout);
pipelineWithCallback(process.stdin, shop.createParser(), shop.createUnparser(), process.stdout, () => {});
process.stdin.pipe(shop.createParser()).pipe(shop.createUnparser()).pipe(process.stdout);

const sales = new Blob([bytes]).stream().pipeThrough(shop.createWebParser({ records: "/shop/sale" }));
sales satisfies ReadableStream<Sale>;
sales.pipeThrough(shop.createWebUnparser({ records: "/shop/sale" })) satisfies ReadableStream<Uint8Array>;
sales.pipeThrough(shop.createWebUnparser({ records: "/shop/sale/card" })); // wrong

const untyped: Format = await compile("shop.dfdl.xsd");
untyped
  .createParser({ records: "/any/path", select: process.argv })
  .on("value", (element, value) => [element.path, value?.toString()])
  .on("startElement", (element) => element.nome) // wrong
  .once("validationError", (error) => error.code satisfies string)
  .on("end", () => {});
untyped.createParser().on("data", (event) => event.type === "value" && event.value);
untyped.createParser().on("data", (event) => event.value); // wrong
untyped.createParser({ positions: true }).on("data", (event) => event.position.start);
untyped.createParser().on("data", (event) => event.position); // wrong
untyped.createParser({ positions: true }).on("value", (element, value, { start }) => start);
untyped.createParser().on("value", (element, value, position) => position.start); // wrong
untyped.createUnparser().on("trace", (message) => message.toFixed()); // wrong
untyped.createUnparser().on("validationError", (error) => error.kode); // wrong
untyped.createUnparser({ records: "/a/b", header: { a: { c: 1 } } }).write({ anything: 1 });
await pipeline(createReadStream("in"), untyped.createParser({ infoset: "xml" }), untyped.createUnparser());
