// Parses an invoice with Smooks' EDIFACT schemas, unedited and from their jars, and writes it back. It needs Maven.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { builtOnce } from "../../../bench/support/cache.js";
import { compile } from "../../../dist/index.js";

const pom = fileURLToPath(new URL("pom.xml", import.meta.url));
const jars = builtOnce("smooks", [pom], (folder) => {
  const goal = ["dependency:copy-dependencies", "-DexcludeTransitive", `-DoutputDirectory=${folder}`];
  execFileSync("mvn", ["-B", "-q", "-f", pom, ...goal], { cwd: folder, stdio: ["ignore", 2, 2] });
});

const segments = [
  "UNA:+,?*",
  "UNB+UNOC:4+MILL:14+BAKERY:14+20240305:0930+77",
  "UNH+1+INVOIC:D:03B:UN",
  "BGM+380+R-1042+9",
  "DTM+137:20240305:102",
  "NAD+SE+++Mill ?+ Sons",
  "NAD+BY+++O?'Hara Bakery",
  "CUX+2:EUR:4",
  "LIN+1++4000000000017:SRV",
  "QTY+47:12",
  "MOA+203:1234,875",
  "PRI+AAA:102,90625",
  "UNS+S",
  "MOA+86:-0,5",
  "UNT+13+1",
  "UNZ+1+77",
];
const invoice = segments.map((segment) => `${segment}'\r\n`).join("");

/** Every value of the elements with this name. */
const valuesOf = (node, name) =>
  Object.entries(node).flatMap(([key, value]) => {
    if (key === name) return value;
    return typeof value === "object" && value !== null ? valuesOf(value, name) : [];
  });

for (const dialect of ["auto", "daffodil"]) {
  const options = { root: "Interchange", includePaths: [jars], dialect };
  const format = await compile("/d03b/EDIFACT-Interchange.dfdl.xsd", options);
  const infoset = format.parse(Buffer.from(invoice));
  assert.deepEqual(valuesOf(infoset, "E5004"), ["1234.875", "-0.5"]);
  assert.deepEqual(valuesOf(infoset, "E5118"), ["102.90625"]);
  assert.deepEqual(valuesOf(infoset, "E3036"), ["Mill + Sons", "O'Hara Bakery"]);
  assert.equal(Buffer.from(format.unparse(infoset)).toString(), invoice);
  console.log(`dialect ${dialect}: the invoice was parsed and written back`);
}
