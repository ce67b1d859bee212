import fc from "fast-check";
import t from "tap";
import { SchemaFault } from "../../dist/diagnostics/faults.js";
import { dataPattern, NEED_MORE, NO_MATCH, xsdPattern } from "../../dist/values/patterns/index.js";

const r = String.raw;

t.test("a data pattern matches at the start of the text", async (t) => {
  for (const [pattern, text, matched] of [
    ["ab", "abc", "ab"],
    ["b", "ab", undefined],
    ["a|ab", "ab", "a"],
    ["(?:x[^,])+", "xaxbx,", "xaxb"],
    [r`(?:x\D){2}`, "xaxb", "xaxb"],
    ["(?:x.)+", "xaxbx\n", "xaxb"],
    ["(?s).*", "a\nb", "a\nb"],
    [".", "😀", "😀"],
    ["a*+a", "aaa", undefined],
    ["(?>a|ab)c", "abc", undefined],
    ["a+?b??", "aab", "a"],
    ["a(?i)b(?-i)c", "aBc", "aBc"],
    ["a(?i:b)c", "aBC", undefined],
    ["(?i)é[p-r]", "ÉQ", "ÉQ"],
    ["(?i)[^a]", "A", undefined],
    ["(?x) a b # note\n c", "abc", "abc"],
    ["[a-z&&[^aeiou]]+", "xyza", "xyz"],
    ["[]a-]+", "]-ab", "]-a"],
    [r`\Q.*\E+`, ".**x", ".**"],
    [r`\x41\u0042\0103\x{1F600}\cA\e`, "ABC😀\x01\x1b", "ABC😀\x01\x1b"],
    [r`\d+`, "1٢x", "1٢"],
    [r`(?-U)\d+`, "1٢x", "1"],
    [r`\w+\b`, "añb c", "añb"],
    [r`\p{Lu}\p{IsGreek}\p{InCyrillic}\P{L}`, "Aβж1", "Aβж1"],
    [r`\p{Punct}+`, "!$«a", "!$«"],
    [r`(?<q>['"]).*?\k<q>`, `"it's" "x"`, `"it's"`],
    [r`(a)?b\1`, "b", undefined],
    [r`.*?(?<!\\)(?=,)`, r`a\,b,c`, r`a\,b`],
    ["a$", "a\r\n", "a"],
    ["a$", "a\nb", undefined],
    [r`(?m)a$\R^b`, "a\r\nb", "a\r\nb"],
    ["#(?:[0-9]*|[a-z]+)*", "#12ab", "#12"],
    ["(?:|a){2,}", "aa", ""],
    ["(?:a|ab){2}+c", "abac", undefined],
    [r`(?:(a)|b)+\1`, "aba", "aba"],
    [r`(a?)?b\1|(x?)c\1`, "c", undefined],
    [r`(?:\1b|(a))+`, "aab", "aab"],
    [r`(a)B(?i)\1`, "aBA", "aBA"],
    ["ab(?<=(?>a)b)", "ab", "ab"],
  ]) {
    t.equal(dataPattern(pattern).match(text, true), matched?.length ?? NO_MATCH, pattern);
  }
});

t.test("a match waits only while more text could change it", async (t) => {
  for (const [pattern, text, expected] of [
    ["abc", "ab", NEED_MORE],
    ["abc", "abc", 3],
    ["abc", "ax", NO_MATCH],
    [r`\d{3}`, "123", 3],
    [r`\d{1,3}`, "12", NEED_MORE],
    [r`\d{1,3}`, "123", 3],
    [r`\d+`, "12", NEED_MORE],
    [r`\d+`, "12;", 2],
    [r`[^\n]*\n`, "line\n", 5],
    [r`.*\r?\n`, "line\r\n", 6],
    [r`(?s).*?\r\n\r\n`, "a\r\nb\r\n\r\n", 8],
    ["(?s).*;", "a;", NEED_MORE],
    ["(?:[^;]|;;)*+", "a;", NEED_MORE],
    ["(?:ab){1,2}", "abab", 4],
    ["a|ab", "a", 1],
    ["ab|a", "a", NEED_MORE],
    [".*?(?=END)", "xEN", NEED_MORE],
    [".*?(?=END)", "xEND", 1],
    ["a(?!bc)", "ab", NEED_MORE],
    ["a(?!bc)", "abd", 1],
    [r`a\b`, "a", NEED_MORE],
    ["a$", "a\n", NEED_MORE],
    [r`(ab)\1`, "aba", NEED_MORE],
    [r`(ab)\1`, "abb", NO_MATCH],
    [".", "\ud83d", NEED_MORE],
    [r`a\x00`, "a", NEED_MORE],
  ]) {
    t.equal(dataPattern(pattern).match(text, false), expected, `${pattern} on ${JSON.stringify(text)}`);
  }
});

t.test("an answer for part of the text is the answer for all of it", async (t) => {
  const { sequence } = fc.letrec((tie) => ({
    piece: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("a", "b", ".", "[^a]", r`\n`, r`\R`, "$", r`\b`, r`\z`, "(?<=a)"),
      fc
        .tuple(
          fc.constantFrom("(", "(?>", "(?=", "(?!", "(?m:", "(a|"),
          tie("sequence"),
          fc.constantFrom("", "*", "+", "?", "*?", "++", "{2}", "{1,2}"),
        )
        .map(([open, body, count]) => `${open}${body})${count}`),
    ),
    sequence: fc.array(tie("piece"), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join("")),
  }));
  const texts = fc.string({ unit: fc.constantFrom("a", "b", "\r", "\n", "\0"), maxLength: 6 });
  const agrees = fc.property(sequence, texts, (source, text) => {
    const pattern = dataPattern(source);
    const answers = Array.from({ length: text.length + 1 }, (_, end) => pattern.match(text.slice(0, end), false));
    return answers.every((answer) => answer === NEED_MORE || answer === pattern.match(text, true));
  });
  t.doesNotThrow(() => fc.assert(agrees, { seed: 19, numRuns: 250 }));
});

t.test("a bad data pattern is a schema fault", async (t) => {
  const onlyInIcu = [r`\X`, r`\N{DIGIT ONE}`, r`\U0001F600`, "(?#note)", "(?w)a"];
  for (const pattern of ["(a", "a)", "[a", "*a", "a{2,1}", "a{", "[b-a]", r`\p{Nothing}`, r`\k<x>`, ...onlyInIcu]) {
    t.type(
      t.throws(() => dataPattern(pattern)),
      SchemaFault,
      pattern,
    );
  }
});

t.test("an XSD pattern matches a whole value", async (t) => {
  for (const [pattern, valid, invalid] of [
    ["a|bc", "bc", "abc"],
    ["[a-z-[aeiou]]+", "xyz", "xa"],
    ["(x[^,])+", "xaxb", "x,"],
    [r`\i\c*`, "a-1", "1a"],
    [r`\d{2}\s\w`, "1٢ é", "12 !"],
    [r`\p{IsBasicLatin}\P{Lu}`, "aé", "aÉ"],
    ["a.", "a😀", "a\n"],
    ["a^b$c", "a^b$c", "abc"],
    ["^ab$", "^ab$", "ab"],
    [r`\w+`, "a+$é", "a_b"],
    [r`\W`, "_", "+"],
    [r`\p{IsPrivateUse}+`, "\ue100\u{f0001}", "a"],
    ["[\ue000-\ue008]", "\x01", "\t"],
  ]) {
    t.strictSame([xsdPattern(pattern).test(valid), xsdPattern(pattern).test(invalid)], [true, false], pattern);
  }
  for (const pattern of ["a(?=b)", "a*?", r`(a)\1`, r`\b`, "[a", r`\p{Alpha}`]) {
    t.type(
      t.throws(() => xsdPattern(pattern)),
      SchemaFault,
      pattern,
    );
  }
});
