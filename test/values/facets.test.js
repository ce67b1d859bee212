import t from "tap";
import { SchemaFault } from "../../dist/diagnostics/faults.js";
import { facetCheck } from "../../dist/values/facets.js";

t.test("each facet passes the value at its edge and names itself for the next", async (t) => {
  for (const [type, facets, valid, invalid, message] of [
    ["string", { maxLength: 2 }, "😀😀", "abc", /more than maxLength 2/],
    ["hexBinary", { minLength: 2 }, new Uint8Array(2), new Uint8Array(1), /less than minLength 2/],
    ["string", { patterns: [["a.", "b."], [".x"]] }, "bx", "by", /pattern "\.x"/],
    ["string", { enumeration: ["a", "b"] }, "b", "B", /enumeration "a", "b"/],
    ["decimal", { enumeration: ["1.50"] }, "1.5", "1.51", /enumeration/],
    ["int", { minInclusive: "3" }, 3, 2, /less than minInclusive 3/],
    ["long", { maxExclusive: "9007199254740993" }, 9007199254740992n, 9007199254740993n, /maxExclusive/],
    ["double", { maxInclusive: "INF" }, Infinity, NaN, /maxInclusive/],
    ["date", { minExclusive: "2020-02-28" }, "2020-02-29", "2020-02-28", /minExclusive/],
    ["decimal", { totalDigits: 3 }, "-0.125", "10.25", /totalDigits 3/],
    ["decimal", { fractionDigits: 1 }, "100.5", "0.25", /fractionDigits 1/],
    ["int", { union: [{ maxInclusive: "1" }, { enumeration: ["9"] }] }, 9, 2, /no member of the union/],
  ]) {
    const check = facetCheck(type, facets);
    t.equal(check(valid), undefined, JSON.stringify(facets));
    t.match(check(invalid), message);
  }
  t.type(
    t.throws(() => facetCheck("byte", { maxInclusive: "128" })),
    SchemaFault,
  );
});
