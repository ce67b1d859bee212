// A memo must answer as the matcher does, whatever it has met before.
import assert from "node:assert/strict";
import fc from "fast-check";
import t from "tap";
import { charsetNamed } from "../../dist/encodings/index.js";
import { MatchMemo } from "../../dist/runtime/text/match-memo.js";
import { Literal, matchLongest, MORE } from "../../dist/runtime/text/matching.js";
import { parseLiteralList } from "../../dist/values/string-literal.js";

const some = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength }).map((all) => all.join(""));
const lists = fc.array(some(["a", "B", "é", "%NL;", "%LF;", "%WSP;", "%WSP*;", "%WSP+;"], 4), {
  minLength: 1,
  maxLength: 3,
});
const texts = fc.array(some([..."aAbBéÉ\r\n \t"], 8), { minLength: 40, maxLength: 60 });

function literalsOf(list, encoding, ignoreCase) {
  const charset = charsetNamed(encoding, undefined, []);
  return { charset, literals: parseLiteralList(list).map((parts) => new Literal(parts, charset, ignoreCase)) };
}

t.test("it gives the matcher's answer, or none", async (t) => {
  const agrees = (list, encoding, ignoreCase, texts) => {
    const { charset, literals } = literalsOf(list.join(" "), encoding, ignoreCase);
    const memo = MatchMemo.ofLongest(literals);
    for (const units of texts.map((text) => charset.encode(text, true))) {
      const found = memo.at(units, 0, units.length);
      if (found === MORE) continue;
      for (const final of [false, true]) assert.equal(found, matchLongest(literals, units, 0, units.length, final));
    }
  };
  const property = fc.property(lists, fc.constantFrom("UTF-8", "UTF-16LE", "IBM037"), fc.boolean(), texts, agrees);
  t.doesNotThrow(() => fc.assert(property, { seed: 3, numRuns: 200 }));
});

t.test("it answers for the usual line endings, and not for more whitespace than it has room for", async (t) => {
  const memo = MatchMemo.ofLongest(literalsOf("%NL; %SP;%WSP*;", "UTF-8", false).literals);
  const at = (text) => memo.at(Buffer.from(text), 0, text.length);
  t.same(["\r\nx", "\rx", "\n", "x", "\r", "  x", `${" ".repeat(99)}x`].map(at), [2, 1, 1, -1, MORE, 2, MORE]);
});
