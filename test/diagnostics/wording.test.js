// Messages that must not mislead.
import { Readable } from "node:stream";
import t from "tap";
import { compile } from "../../dist/index.js";
import { complex, element, root, schemaOf, sequence, simpleType, sized } from "../support/schemas.js";
import { chunksOf, failure } from "../support/streams.js";

/** The error, which must be the same for any chunks. */
async function errorOf(t, body, text, defaults, options) {
  const format = await compile({ text: schemaOf(body, defaults) });
  const data = Buffer.from(text, "latin1");
  const parse = (size) => failure(Readable.from(chunksOf(data, size)).pipe(format.createParser(options)).toArray());
  const [whole, cut] = [await parse(data.length), await parse(1)];
  t.same([cut.message, cut.excerpt], [whole.message, whole.excerpt]);
  return whole;
}

const binary = 'representation="binary"';

await t.test("an enclosing length does not pass for data that is there", async (t) => {
  const box = complex("box", sized("{ ../n }"), sequence("", element("x", "hexBinary", sized(70000))));
  const { message } = await errorOf(t, root(element("n", "unsignedShort"), box), "\xf0\xedabc", binary);
  t.match(message, /leaves room for 61677 bytes\).*\n.*the data itself has only 3 bytes left/s);
  t.notMatch(message, "61677 bytes left");
});

await t.test("a negative length or count is bad data", async (t) => {
  for (const body of [
    root(element("n", "byte"), element("x", "hexBinary", sized("{ ../n }"))),
    root(
      element("n", "byte"),
      element("x", "byte", 'maxOccurs="9" occursCountKind="expression" occursCount="{ ../n }"'),
    ),
    root(element("x", "hexBinary", 'lengthKind="prefixed" prefixLengthType="p" prefixIncludesPrefixLength="no"')) +
      simpleType("p", "xs:byte"),
  ]) {
    t.match(await errorOf(t, body, "\xf0a", binary), { code: "SCHEMA_DEFINITION", detail: /^bad data: .*-16/ });
  }
});

await t.test("what is shown reaches the difference", async (t) => {
  const tag = "Transaction-Reference-Number-Of-The-Original-Message:";
  const error = await errorOf(t, root(element("a", "int", `initiator="${tag}"`)), `${tag.replace("Mes", "Mas")}1`);
  t.match(error, { found: /Original-Ma"$/, message: /first difference is at byte 46/, excerpt: /Original-Ma$/ });
  t.match(await errorOf(t, root(element("a", "int")), `${"1".repeat(100)}x`), { found: /^"1+"\.\.\."1+x"$/ });
});

await t.test("data is said to be left over only where nothing of a record was found", async (t) => {
  const row = complex("row", 'maxOccurs="unbounded" initiator="#" terminator=";"', sequence("", element("n", "int")));
  t.notMatch((await errorOf(t, root(row), "#1;#x;")).message, "left over");
  t.match(await errorOf(t, root(row), "#1;junk"), { code: "LEFT_OVER_DATA", message: /left over/ });
});

await t.test("a byte order mark is not answered with the encoding that is already set", async (t) => {
  const body = root(element("a", "string", 'initiator="A"'));
  const hintOf = async (encoding, options) =>
    (await errorOf(t, body, "\xef\xbb\xbfAx", `lengthKind="delimited" encoding="${encoding}"`, options)).hint;
  t.match(await hintOf("US-ASCII"), /set dfdl:encoding to UTF-8$/);
  t.match(await hintOf("{ $dfdl:encoding }"), /remove it: .*is the constant "UTF-8"/);
  t.match(await hintOf("UTF-8", { byteOrderMark: "keep" }), /remove it: .*"keep"/);
});

await t.test("an excerpt is in the encoding of the element", async (t) => {
  const terms = [element("n", "int", binary), element("a", "int", sized(4))];
  const data = "\0\0\0\0\x40\x40\xc1\xc2";
  t.match((await errorOf(t, root(...terms), data, 'encoding="IBM037"')).excerpt, "....  AB\n");
  const byVariable = [root(...terms), data, 'encoding="{ $dfdl:encoding }"', { variables: { encoding: "IBM037" } }];
  t.match((await errorOf(t, ...byVariable)).excerpt, "....  AB\n");
  const mixed = root(
    element("s", "string", sized(2)),
    element("t", "string", sized(2)),
    terms[1].replace("<xs:element", '$& dfdl:encoding="IBM037"'),
  );
  t.match((await errorOf(t, mixed, data)).excerpt, "....  AB\n");
});
