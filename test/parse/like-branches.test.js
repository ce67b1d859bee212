// Branches that test the same first field are chosen by a look-up, with the results and errors of trying each.
import t from "tap";
import { compile } from "../../dist/index.js";
import { agreeWithGeneral, outcomeOf, textOf } from "../support/outcomes.js";
import { choice, complex, element, root, schemaOf, sequence, sized } from "../support/schemas.js";

const discriminator = (test, more = "") => `<dfdl:discriminator test="{ ${test} }" ${more}/>`;
const assert = (test, more = "") => `<dfdl:assert test="{ ${test} }" ${more}/>`;

const branch = (name, statement, { type = "int", field = "", own = "", separator = "," } = {}) =>
  complex(name, own, sequence(`separator="${separator}"`, element("k", type, field, statement), element("v", "int")));

const formatOf = (...branches) => {
  const record = complex("m", 'minOccurs="0" maxOccurs="unbounded" terminator=";"', choice(...branches));
  return compile({ text: schemaOf(root(record)) });
};
const keyed = (keys, statement = discriminator) => keys.map((key) => branch(`b${key}`, statement(`. eq ${key}`)));
const records = textOf("1,1;", "3,1;", "4,1;", "5,1;", "6,1;", "9,1;", "4,x;", "4;", "x", "04,1;");

t.test("the branch of the key is taken, and a key that none has is an error", async (t) => {
  const format = await formatOf(...keyed([1, 2, 3, 4, 5, 6]));
  t.same(await outcomeOf(format, "5,7;", 1e6), ["/r/m/b5/k=5", "/r/m/b5/v=7"]);
  const [message] = await outcomeOf(format, "9,7;", 1e6);
  t.match(message, /\. eq 6 }" failed for the value 9/);
  t.match(message, /also tried k: .*\. eq 3 }" failed for the value 9/);
  t.match(message, /also tried 2 more alternatives/);
  await agreeWithGeneral(t, format, records);
});

t.test("asserts, messages, ranges, faults and a last branch for anything", async (t) => {
  const format = await formatOf(
    branch("a", assert(". eq 1", 'message="not one"')),
    branch("b", discriminator(". eq 2")),
    branch("c", assert(". gt 3 and . lt 6")),
    branch("d", discriminator("6 idiv (. - 6) eq 1", 'message="not twelve"')),
    branch("e", assert(". eq 4")),
    branch("f", discriminator(". eq 3")),
    element("other", "string", sized(3)),
  );
  t.same(await outcomeOf(format, "4,x;", 1e6), ["/r/m/other=4,x"]);
  await agreeWithGeneral(t, format, records);
});

t.test("a branch that reads its field in another way is tried", async (t) => {
  const unlike = [
    [{ type: "string" }, ". eq '04'", "04,1;"],
    [{ field: sized(1) }, ". eq 0", "0,1;"],
    [{ field: 'initiator="0"' }, ". eq 7", "07,1;"],
    [{ own: 'initiator="1"' }, ". eq 7", "17,1;"],
    [{ separator: "8" }, ". eq 7", "781;"],
    [{ field: 'textNumberRep="standard" textStandardBase="16"' }, ". eq 16", "10,1;"],
  ];
  for (const [how, test, data] of unlike) {
    const format = await formatOf(
      ...keyed([1, 2, 3]),
      branch("odd", discriminator(test), how),
      ...keyed([11, 12, 13, 14]),
    );
    t.match((await outcomeOf(format, data, 1e6))[0], /^\/r\/m\/odd\/k=/, JSON.stringify(how));
  }
});

t.test("a test that reads more than the field is evaluated each time", async (t) => {
  const branches = [1, 2, 3, 4].map((key) => branch(`b${key}`, discriminator(`. + dfdl:occursIndex() eq ${key + 1}`)));
  const values = await outcomeOf(await formatOf(...branches), "2,0;2,0;", 1e6);
  t.same(values, ["/r/m/b2/k=2", "/r/m/b2/v=0", "/r/m/b3/k=2", "/r/m/b3/v=0"]);
});
