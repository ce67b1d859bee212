import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import t from "tap";
import { element } from "../support/schemas.js";
import { complex, formatOf, many, sequence } from "./formats.js";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

const lengthOf = (path) =>
  element("size", "int", { terminator: ":", outputValueCalc: `{ dfdl:valueLength(${path}, 'bytes') }` });
const word = element("word", "string", { terminator: ";" });
const counted = sequence({}, lengthOf("../word"), word);

for (const [name, content] of Object.entries({ plain: sequence({}, word), "with a gap of its own": counted })) {
  t.test(`a header whose length is never asked for keeps no record in memory: ${name}`, async (t) => {
    const tail = complex("tail", { minOccurs: 0 }, sequence({}, lengthOf("../../head")));
    const format = await formatOf(sequence({}, complex("head", {}, content), complex("record", many, counted), tail));
    const unparser = format.createUnparser({ records: "/r/record", header: { r: { head: { word: "h" } } } }).resume();
    const heapAfter = async (records) => {
      for (let n = 0; n < records; n++) await new Promise((done) => unparser.write({ word: "abc" }, done));
      await new Promise(setImmediate);
      collect();
      return process.memoryUsage().heapUsed;
    };
    const before = await heapAfter(5000);
    const growth = (await heapAfter(30_000)) - before;
    unparser.destroy();
    t.ok(growth < 2e6, "the heap stays as it was", { growth });
  });
}
