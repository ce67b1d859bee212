// A record whose first fields cannot fail, and are followed by a discriminator that is always true, holds no events.
import fc from "fast-check";
import t from "tap";
import { compile } from "../../dist/index.js";
import { agreeWithGeneral, outcomeOf } from "../support/outcomes.js";
import { appinfo, choice, complex, element, schemaOf, sequence, sized } from "../support/schemas.js";

const always = '<dfdl:discriminator test="{ fn:true() }"/>';
const small = '<dfdl:assert test="{ . lt 3 }"/>';
const byte = (name, statement) => element(name, "unsignedByte", "", statement);
const known = sequence(appinfo(always));
const rest = element("rest", "hexBinary", 'lengthKind="delimited" encoding="ISO-8859-1"');

/** The choice shows whether a discriminator reached beyond its record, and `rest` whether a record was given up. */
function formatOf(head, attributes = "") {
  const record = complex("m", `minOccurs="0" maxOccurs="unbounded" ${attributes}`, sequence(...head, byte("z", small)));
  const body = complex(
    "r",
    "",
    choice(complex("list", "", sequence(record, rest)), complex("other", "", sequence(rest))),
  );
  return compile({ text: schemaOf(body, 'representation="binary" lengthKind="implicit"') });
}

const heads = {
  "a sequence that discriminates": [[element("a", "unsignedShort"), byte("b"), known]],
  "a field that discriminates": [[byte("a"), byte("b", always)]],
  "a field with an assert": [[byte("a", small), known]],
  "a number as text": [[element("a", "int", `representation="text" ${sized(1)}`), known]],
  "a byte order that can fail": [
    [
      byte("a"),
      element("b", "short", `byteOrder="{ if (2 idiv ../a eq 1) then 'bigEndian' else 'littleEndian' }"`),
      known,
    ],
  ],
  "an initiator": [[byte("a"), known], 'initiator="1"'],
  "an initiator before the discriminator": [[byte("a"), sequence('initiator="1"', appinfo(always))]],
  "a length": [[element("a", "int"), known], sized(3)],
};
const inputs = fc.array(fc.constantFrom(0, 1, 2, 2, 1, 0x31), { maxLength: 14, size: "max" });

for (const [name, parts] of Object.entries(heads))
  t.test(`after ${name}`, async (t) => agreeWithGeneral(t, await formatOf(...parts), inputs));

t.test("a record is certain only once its first fields are whole", async (t) => {
  const format = await formatOf([element("a", "unsignedShort"), known]);
  t.same(await outcomeOf(format, [0, 1, 2, 7], 4), ["/r/list/m/a=1", "/r/list/m/z=2", "/r/list/rest=7"]);
  t.same(await outcomeOf(format, [0, 1, 2, 7, 8], 5), ["/r/other/rest=0,1,2,7,8"]);
});
