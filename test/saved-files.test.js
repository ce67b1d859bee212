// Schemas, configurations, infosets and TDML, as editors on any system save them.
import path from "node:path";
import iconv from "iconv-lite";
import t from "tap";
import { compile } from "../dist/index.js";
import { dfdl } from "./support/command.js";
import { appinfo, element, schemaOf, schemaText } from "./support/schemas.js";

const variants = [
  ["UTF-8", {}],
  ["UTF-8", { addBOM: true, crlf: true }],
  ["UTF-16LE", { addBOM: true, crlf: true, declared: "UTF-16" }],
  ["UTF-16BE", { addBOM: true }],
  ["windows-1252", { crlf: true, declared: "windows-1252" }],
];

const variable = '<dfdl:defineVariable name="end" type="xs:string" external="true" defaultValue="?"/>';
const texts = {
  "main.xsd": schemaText('<xs:include schemaLocation="part.xsd"/>'),
  "part.xsd": schemaOf(
    appinfo(variable) + element("é", "string", 'dfdl:initiator="€\nE" dfdl:terminator="{\n$end }"'),
    'lengthKind="delimited" encoding="UTF-8"',
  ),
  "config.xml": `<dfdlConfig>\n<externalVariableBindings>\n<bind name="end">§</bind></externalVariableBindings></dfdlConfig>\n`,
  "infoset.xml": "<é>ü\nß</é>\n",
  "infoset.json": '{\n"é": "ü\\nß"\n}\n',
  "suite.tdml": `<testSuite xmlns="http://www.ibm.com/xmlns/dfdl/testData" defaultConfig="config.xml" defaultRoundTrip="onePass">
<parserTestCase name="c" model="main.xsd" root="é"><document>€ü\nß§</document>
<infoset><dfdlInfoset type="file">\ninfoset.xml\n</dfdlInfoset></infoset></parserTestCase></testSuite>`,
};
const data = "€ü\nß§";

/** JSON cannot declare an encoding, so it has no legacy one. */
function saved(name, encoding, { addBOM = false, crlf, declared }) {
  const isJson = name.endsWith(".json");
  const text = (declared && !isJson ? `<?xml version="1.0" encoding="${declared}"?>\n` : "") + texts[name];
  const as = isJson && !encoding.startsWith("UTF") ? "UTF-8" : encoding;
  return iconv.encode(crlf ? text.replaceAll("\n", "\r\n") : text, as, { addBOM });
}

const folderOf = (encoding, how) =>
  Object.fromEntries(Object.keys(texts).map((name) => [name, saved(name, encoding, how)]));
const folders = variants.map((variant) => folderOf(...variant));
const cwd = t.testdir({ ...folders });

t.test("through the API", async (t) => {
  const variables = { end: "§" };
  for (const [index, files] of folders.entries()) {
    const format = await compile(path.join(cwd, `${index}/main.xsd`), { root: "é" });
    t.strictSame(format.parse(Buffer.from(data), { variables }), { é: "ü\nß" });
    for (const infoset of ["xml", "json"]) {
      const unparser = format.createUnparser({ infoset, variables });
      for (const byte of files[`infoset.${infoset}`]) unparser.write(Uint8Array.of(byte));
      t.equal(String(Buffer.concat(await unparser.end().toArray())), data, `${variants[index][0]} ${infoset}`);
    }
  }
});

t.test("through the command", async (t) => {
  const printed = (line) => dfdl(cwd, line).then(({ stdout, stderr }) => stdout + stderr);
  const outputs = folders.map((_, i) => printed(`unparse -s ${i}/main.xsd -r é -c ${i}/config.xml ${i}/infoset.xml`));
  t.strictSame(await Promise.all(outputs), Array(folders.length).fill(data));
  t.match(await printed("test ."), new RegExp(`${folders.length} passed, 0 failed`));
});
