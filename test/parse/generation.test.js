// Ways of generating code that only some schemas bring about.
import t from "tap";
import { compile } from "../../dist/index.js";
import { complex, element, root, schemaOf, sequence, sized } from "../support/schemas.js";

const formatOf = (...parts) => compile({ text: schemaOf(...parts) });

t.test("a group too large for one function", async (t) => {
  const segment = (n) =>
    complex(
      `s${n}`,
      `minOccurs="${n === 20 ? 1 : 0}" maxOccurs="${n % 2 ? 3 : 1}" dfdl:initiator="S${n}:" dfdl:terminator=";"`,
      sequence("", element("v", "int"), element("sum", "int", 'dfdl:inputValueCalc="{ ../v + ../../base }"')),
    );
  const segments = sequence('dfdl:initiatedContent="yes"', ...Array.from({ length: 22 }, (_, n) => segment(n)));
  const format = await formatOf(root(element("base", "int", sized(1)), segments));
  const { r } = format.parse(Buffer.from("5S2:1;S3:2;S3:3;S20:4;"));
  t.match(r, { s1: [], s2: { sum: 6 }, s3: [{ sum: 7 }, { sum: 8 }], s20: { v: 4 }, s21: [] });
  t.notOk("s0" in r);
  t.throws(() => format.parse(Buffer.from("5S3:2;S3:x;S20:4;")), { path: "/r/s3[2]/v", byteOffset: 9 });
  t.throws(() => format.parse(Buffer.from("5S2:1;")), { code: "DELIMITER_NOT_FOUND", byteOffset: 6 });
});

t.test("any number of values of a variable that nothing sets", async (t) => {
  const format = await formatOf(root(element("s", "string", 'dfdl:encoding="{ $dfdl:encoding }"')));
  const expected = {
    "UTF-8": "é",
    "ISO-8859-1": "Ã©",
    IBM037: "Cz",
    "KOI8-R": "ц╘",
    "UTF-16LE": "\ua9c3",
    IBM437: "├⌐",
  };
  for (const [encoding, s] of [...Object.entries(expected), ...Object.entries(expected)]) {
    const variables = { "dfdl:encoding": encoding };
    t.same(format.parse(Buffer.of(0xc3, 0xa9), { variables }), { r: { s } });
    t.same([...format.unparse({ r: { s } }, { variables })], [0xc3, 0xa9]);
  }
});

t.test("a variable's value is wrong only for the data that uses it", async (t) => {
  const rarely = element(
    "s",
    "string",
    'minOccurs="0" dfdl:occursCountKind="expression" dfdl:occursCount="{ ../n }" dfdl:encoding="{ $dfdl:encoding }"',
  );
  const format = await formatOf(root(element("n", "int", sized(1)), rarely));
  const variables = { encoding: "no-such-encoding" };
  t.same(format.parse(Buffer.from("0"), { variables }), { r: { n: 0 } });
  t.throws(() => format.parse(Buffer.from("1a"), { variables }), { name: "SchemaDefinitionError" });
});

t.test("in a schema written for IBM DFDL, a step may be in the default namespace", async (t) => {
  const body = root(element("n", "int", sized(1)), element("s", "string", sized("{ ../n }")));
  const qualified = 'targetNamespace="urn:t" xmlns="urn:t" elementFormDefault="qualified"';
  await t.rejects(formatOf(body, undefined, { namespaces: qualified }), /no element matches the step n/);
  const format = await formatOf(body, undefined, {
    namespaces: `${qualified} xmlns:ibm="http://www.ibm.com/dfdl/extensions"`,
  });
  t.same(format.parse(Buffer.from("2ab")), { r: { n: 2, s: "ab" } });
});
