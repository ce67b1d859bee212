// Checked with the types of the DOM, and none of Node.js.
import shop from "./shop.js";

const { body } = await fetch("shop.txt");
for await (const sale of body!.pipeThrough(shop.createWebParser({ records: "/shop/sale" }))) {
  document.title = sale.code;
  document.title = sale.units; // wrong
}
