// Alternatives that start with initiators are found by a look-up, with the results and errors of trying each.
import t from "tap";
import { compile } from "../../dist/index.js";
import { agreeWithGeneral, outcomeOf, textOf } from "../support/outcomes.js";
import { choice, complex, element, root, schemaOf, sequence } from "../support/schemas.js";

const MANY = 'minOccurs="0" maxOccurs="unbounded"';
const tagged = (name, initiator, more = "") => element(name, "int", `initiator="${initiator}" ${more}`);
const formatOf = (group) => compile({ text: schemaOf(root(complex("m", `${MANY} terminator=";"`, group))) });

const branches = [
  tagged("a", "A"),
  tagged("ab", "AB"),
  tagged("c", "c", 'ignoreCase="yes"'),
  complex("deep", "", sequence(tagged("d", "D E%WSP*;F", 'maxOccurs="2" terminator="."'))),
  sequence('initiator="G"', element("g", "int")),
  element("ax", "string", 'initiator="A"'),
  tagged("h", "H"),
];
const records = textOf("A1;", "AB2;", "C3;", "D4.;", "E F5.;", "G6;", "Ax;", "H7;", "Gx;", "E", "A", "Z", ";");

t.test("the first branch that parses is taken", async (t) => {
  const format = await formatOf(choice(...branches));
  const values = ["/r/m/ab=2", "/r/m/deep/d=5", "/r/m/g=6", "/r/m/ax=x", "/r/m/h=7"];
  t.same(await outcomeOf(format, "AB2;E F5.;G6;Ax;H7;", 1e6), values);
  const [message] = await outcomeOf(format, "Z;", 1e6);
  t.match(message, /"H"/);
  t.match(message, /"AB"/, "an error names the initiators that were passed over");
  await agreeWithGeneral(t, format, records);
});

t.test("with initiatedContent, and with a branch between that has no initiator", async (t) => {
  const simple = [..."ABCDEFGH"].map((letter) => tagged(letter.toLowerCase(), letter));
  await agreeWithGeneral(t, await formatOf(choice('initiatedContent="yes"', ...simple)), records);
  const mixed = [...simple.slice(0, 4), element("bare", "int"), ...simple.slice(4)];
  await agreeWithGeneral(t, await formatOf(choice(...mixed)), textOf("A1;", "D1;", "1;", "G1;", "H1;", "Gx;", "Z"));
});

t.test("the members of an unordered sequence", async (t) => {
  const parsed = 'minOccurs="0" occursCountKind="parsed"';
  const members = [..."ABCDE"].map((letter, at) =>
    tagged(letter.toLowerCase(), letter, `${parsed} maxOccurs="${1 + (at % 2)}"`),
  );
  for (const separator of ['separator=","', 'separator=""']) {
    const ended = members.map((member) =>
      separator.includes(",") ? member : member.replace("dfdl:initiator", 'dfdl:terminator="," $&'),
    );
    const format = await formatOf(sequence(`sequenceKind="unordered" ${separator}`, ...ended));
    t.same(await outcomeOf(format, `D4,A1,D5${separator.includes(",") ? "" : ","};`, 1e6), [
      "/r/m/a=1",
      "/r/m/d=4",
      "/r/m/d=5",
    ]);
    await agreeWithGeneral(t, format, textOf("A1,", "B2,", "C3,", "D4,", "E5,", "D4;", "Dx,", "Z", ",", ";"));
  }
});
