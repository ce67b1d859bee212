// §9.2, §9.4, §14.2: occurrences that are absent, empty, nil or left out, where features meet.
import t from "tap";
import { compile } from "../../dist/index.js";
import { choice, complex, element, schemaOf, sequence, sized } from "../support/schemas.js";
import { byteByByte } from "../support/streams.js";

const defaults = 'lengthKind="delimited" textNumberPattern="0" nilKind="literalValue" useNilForDefault="no"';
const optional = 'minOccurs="0"';
const string = (name, attributes) => element(name, "string", attributes);
const int = (name, attributes) => element(name, "int", attributes);

/** Each row is data and what it parses to, whole and a byte at a time, or data alone if it must be refused. */
function parses(title, group, ...rows) {
  t.test(title, async (t) => {
    const format = await compile({ text: schemaOf(complex("r", "", group), defaults) });
    for (const [data, expected] of rows) {
      if (!expected) {
        t.throws(() => format.parse(Buffer.from(data)), { name: "ParseError" }, data);
        continue;
      }
      t.strictSame(format.parse(Buffer.from(data)).r, expected, data);
      const records = byteByByte(data).pipe(format.createParser({ records: "/r" }));
      t.strictSame(await records.toArray(), [expected], `${data}, a byte at a time`);
    }
  });
}

function unparses(title, group, ...rows) {
  t.test(title, async (t) => {
    const format = await compile({ text: schemaOf(complex("r", "", group), defaults) });
    for (const [r, data] of rows) t.equal(String(Buffer.from(format.unparse({ r }))), data);
  });
}

const trailingEmpty = 'separator="," separatorSuppressionPolicy="trailingEmpty"';
const marked = sequence(string("mark", sized(1)), string("text", 'initiator="M"'));

for (const [title, content] of [
  ["a choice", choice(string("plain", 'initiator="P"'), complex("marked", "", marked))],
  ["a sequence", marked],
]) {
  parses(
    `${title} at an empty field is absent, however far it got`,
    sequence(trailingEmpty, string("a"), complex("b", `${optional} maxOccurs="2"`, content), string("c")),
    ["x,,,yyy", { a: "x", b: [], c: "yyy" }],
  );
}

parses(
  "an occurrence that lacks its initiator leaves the field to the next child, though other data could follow",
  sequence(
    sequence(
      trailingEmpty,
      string("a"),
      string("b", `${optional} initiator="B"`),
      complex("c", optional, sequence(string("d"))),
    ),
    string("rest"),
  ),
  ["A,C", { a: "A", c: { d: "C" }, rest: "" }],
);

const under = (policy, last) =>
  sequence(`separator="," separatorSuppressionPolicy="${policy}"`, string("a"), string("b", optional), last);
const calculated = int("c", 'inputValueCalc="{ 1 }"');

parses("never holds before a delimited element", under("never", string("c", optional)), ["x"], ["x,,", { a: "x" }]);
for (const [title, last, more] of [
  ["an element of fixed length", string("c", `${optional} ${sized(1)}`)],
  ["a complex element of implicit length", complex("c", `${optional} lengthKind="implicit"`, sequence(string("d")))],
  ["a calculated element", calculated, { c: 1 }],
]) {
  parses(`as in Daffodil, never does not hold before ${title}`, under("never", last), ["x", { a: "x", ...more }]);
}
parses("nor does trailingEmptyStrict before a calculated element", under("trailingEmptyStrict", calculated), [
  "x,",
  { a: "x", c: 1 },
]);

const wrapped = (...terms) => sequence(complex("wrap", "", sequence(...terms)));

parses(
  "an optional occurrence of zero length that holds only empty wrappers adds nothing",
  sequence('separator=","', string("a"), complex("b", optional, wrapped(string("c", `${optional} initiator="C"`)))),
  ["x,", { a: "x" }],
  ["x,Cy", { a: "x", b: { wrap: { c: "y" } } }],
);

parses(
  "one that holds a value is kept, as in Daffodil",
  sequence('separator=","', string("a"), complex("b", optional, wrapped(string("c")))),
  ["x,", { a: "x", b: { wrap: { c: "" } } }],
);

parses(
  "so is one that holds a counted array of values",
  sequence(
    'separator=";" separatorPosition="postfix"',
    int("columns"),
    complex(
      "row",
      `${optional} maxOccurs="unbounded"`,
      sequence(string("field", 'maxOccurs="9" occursCountKind="expression" occursCount="{ ../../columns }"')),
    ),
  ),
  ["1;a;;b;", { columns: 1, row: [{ field: ["a"] }, { field: [""] }, { field: ["b"] }] }],
);

parses(
  "but not one whose nil would have needed a separator",
  sequence(
    'separator=","',
    string("a"),
    complex(
      "b",
      optional,
      sequence(
        'separator="|" separatorPosition="postfix"',
        int("c", `${optional} nillable="true" nilValue="%ES;" nilValueDelimiterPolicy="none"`),
      ),
    ),
  ),
  ["x,", { a: "x" }],
  ["x,|", { a: "x", b: { c: null } }],
);

parses(
  "nor one whose nil is not its first field",
  sequence(
    'separator=";"',
    string("a"),
    complex(
      "b",
      optional,
      sequence(
        trailingEmpty,
        int("c", optional),
        int("d", `${optional} nillable="true" nilValue="%ES;" nilValueDelimiterPolicy="none"`),
      ),
    ),
  ),
  ["x;", { a: "x" }],
  ["x;,", { a: "x", b: { d: null } }],
);

const nil = (value, terminator = ";") =>
  `nillable="true" nilValue="${value}" nilValueDelimiterPolicy="none" terminator="${terminator}"`;

parses(
  "a terminator that a nil lacks shows that the occurrence is not nil",
  sequence(
    'separator=","',
    string("a", nil("%ES;")),
    string("b", `${nil("-")} ${sized(1)}`),
    complex("c", nil("%ES;"), sequence(int("d", optional))),
  ),
  [";,-;,;", { a: "", b: "-", c: {} }],
  [",-,", { a: null, b: null, c: null }],
);

parses("unless it can be an enclosing delimiter", sequence('separator=";"', string("a", nil("%ES;")), string("b")), [
  ";x",
  { a: null, b: "x" },
]);

parses("or the content can only be a nil", sequence(int("a", nil("%ES;")), string("b", 'terminator=";"')), [
  ";",
  { a: null, b: "" },
]);

for (const [position, before, after] of [
  ["infix", "", ""],
  ["prefix", ";", ""],
  ["postfix", "", ";"],
]) {
  const anyEmpty = `separator=";" separatorPosition="${position}"`;
  const fields = (text) => `${before}${text}${after}`;
  parses(
    `under anyEmpty, an empty number keeps its ${position} separator where a field is to spare`,
    sequence(anyEmpty, string("key"), int("size", `${optional} maxOccurs="3"`), string("label")),
    [fields("k;;box"), { key: "k", size: [], label: "box" }],
    [fields("k;1;;2;box"), { key: "k", size: [1, 2], label: "box" }],
    [fields("k;;"), { key: "k", size: [], label: "" }],
    [fields("k;"), { key: "k", size: [], label: "" }],
    [fields("k;;;;;box")],
  );
  parses(
    `and where no later child can take it, with ${position} separators`,
    sequence(anyEmpty, int("a", optional), complex("b", 'initiator="B"', sequence(int("c")))),
    [fields(";B1"), { b: { c: 1 } }],
  );
}

parses(
  "the fields of the next record are not to spare",
  sequence(
    complex(
      "entry",
      'maxOccurs="2"',
      sequence('separator=";" separatorPosition="postfix"', string("key"), int("size", optional), string("label")),
    ),
  ),
  [
    "k;;j;box;",
    {
      entry: [
        { key: "k", label: "" },
        { key: "j", label: "box" },
      ],
    },
  ],
);

const item = (occurs, ...terms) => complex("item", `minOccurs="2" maxOccurs="5" ${occurs}`, sequence(...terms));
const counted = 'occursCountKind="expression" occursCount="{ 2 }"';
const defaulted = string("code", `default="--" ${sized(2)}`);

for (const occurs of [counted, 'occursCountKind="parsed"']) {
  unparses(
    `required complex occurrences that are left out come from defaults, with ${occurs}`,
    sequence('separator=","', item(occurs, defaulted), string("end")),
    [{ end: "e" }, "--,--,e"],
    [{ item: [{ code: "ab" }], end: "e" }, "ab,--,e"],
  );
}

unparses(
  "under parsed, none is made of delimiters alone",
  sequence(item('occursCountKind="parsed" initiator="I"', int("a", optional)), string("end")),
  [{ end: "e" }, "e"],
);

unparses(
  "trailing empty occurrences of a delimited complex array lose their separators",
  sequence(trailingEmpty, complex("box", 'maxOccurs="unbounded"', sequence(string("a")))),
  [{ box: [{ a: "x" }, { a: "" }, { a: "" }] }, "x"],
  [{ box: [{ a: "x" }, { a: "" }, { a: "y" }] }, "x,,y"],
);

t.test("in IBM's dialect, the last occurrence under never is absent whatever follows the sequence", async (t) => {
  const never = 'separator="," separatorSuppressionPolicy="never"';
  const fields = sequence(never, int("a", sized(1)), int("b", `${optional} maxOccurs="2" initiator="B" ${sized(1)}`));
  const text = schemaOf(complex("r", "", sequence(fields, string("c"))), defaults);
  const format = await compile({ text }, { dialect: "ibm" });
  t.strictSame(format.parse(Buffer.from("1,B2,x")).r, { a: 1, b: [2], c: "x" });
  t.throws(() => format.parse(Buffer.from("1,x")), { name: "ParseError" });
});
