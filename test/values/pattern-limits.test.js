import fc from "fast-check";
import t from "tap";
import * as grammar from "../../dist/grammar/data-pattern.js";
import { compile, LimitError } from "../../dist/index.js";
import { takesLinearTime } from "../../dist/values/patterns/ambiguity.js";
import { Backtracker } from "../../dist/values/patterns/backtracker.js";
import { dataPattern, NEED_MORE, NO_MATCH, xsdPattern } from "../../dist/values/patterns/index.js";
import { javaDialect } from "../../dist/values/patterns/java-sets.js";
import { Program } from "../../dist/values/patterns/program.js";
import { element, root, schemaOf, simpleType } from "../support/schemas.js";

const r = String.raw;
const many = (text, count = 20_000) => text.repeat(count);

t.test("a pattern with very many paths gives its result", async (t) => {
  for (const [pattern, text, length] of [
    [r`(\w+ ?)+\.`, "the quick brown fox jumps over the lazy dog and runs home before dark!", NO_MATCH],
    [r`(\w+ ?)+\.|word`, many("word "), 4],
    ["(a+)+b", many("a"), NO_MATCH],
    ["(a*)*b", many("a"), NO_MATCH],
    ["(a|a)*?b", many("a"), NO_MATCH],
    ["(a{1,9}){1,60}b", many("a", 500), NO_MATCH],
    ["(a?){40}a{40}", many("a", 40), 40],
    [".*,.*,.*,.*;", many("a,"), NO_MATCH],
    ["(?=(a+)+b)|a", many("a"), 1],
    ["a*(?<=(a|a){40}b{0,9}c)", many("a", 60), NO_MATCH],
    [r`(\p{IsGreek}|\p{Lu})+!`, many("Ω"), NO_MATCH],
    [r`(')(\w+ ?)+\1`, `'${many("word ", 100)}`, NO_MATCH],
    [`${many("(?!", 40)}a${many(")", 40)}a`, "a", 1],
  ]) {
    t.equal(dataPattern(pattern).match(text, true), length, pattern);
  }
  t.equal(dataPattern("(((ab){999}){999}){999}").match("ab", false), NEED_MORE);
  t.notOk(xsdPattern("([a-z]+ ?)*").test(`${many("word ")}!`));
});

t.test("usual patterns are left to RegExp at any length", async (t) => {
  const isLinear = (pattern) => takesLinearTime(grammar.parse(pattern), javaDialect, "latin1");
  for (const pattern of [
    r`[^\r\n]*\r?\n`,
    r`.*?[^\\](?=,|$)`,
    r`"(?:[^"\\]|\\.)*"`,
    r`(?:\w+\s)*\.`,
    "[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*",
    r`(?:[^\xFF]|\xFF[\x00\xD0-\xD7])*`,
    "(?s)(?:(?!END).)*",
    r`(\w+ ?)+`,
  ]) {
    t.ok(isLinear(pattern), pattern);
  }
  for (const pattern of [".*,.*;", r`"(?:[^"]|\\.)*"`, "(?:(?=.*x).)*", "(?:a(?<=^a*))*", "(a{1,99})*b", "(a+)+$"]) {
    t.notOk(isLinear(pattern), pattern);
  }
});

t.test("the backtracker agrees with RegExp, before and after it starts to record its states", async (t) => {
  const counts = fc.constantFrom("", "*", "+", "?", "*?", "+?", "{2}", "{1,3}", "{2,}", "{0,2}?");
  const character = fc.constantFrom("a", "b", ".", "😀");
  const { sequence } = fc.letrec((tie) => ({
    piece: fc.oneof(
      { maxDepth: 2 },
      fc.tuple(character, counts).map((parts) => parts.join("")),
      fc.tuple(character, tie("sequence"), counts).map(([first, rest, count]) => `(?:${first}${rest}|a)${count}`),
      fc.tuple(fc.constantFrom("(?=", "(?!"), tie("sequence")).map(([open, body]) => `${open}${body})`),
    ),
    sequence: fc.array(tie("piece"), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join("")),
  }));
  const texts = fc.string({ unit: fc.constantFrom("a", "b", "😀"), maxLength: 9 });
  const agrees = fc.property(sequence, texts, (source, text) => {
    const expected = new RegExp(source, "uy").exec(text)?.[0].length ?? NO_MATCH;
    return [source, `${many("(?:|)", 12)}x|${source}`].every((variant) => {
      const backtracker = new Backtracker(new Program(grammar.parse(variant), javaDialect), variant);
      return backtracker.match(text, true) === expected;
    });
  });
  t.doesNotThrow(() => fc.assert(agrees, { seed: 19, numRuns: 200 }));
});

const formatOf = (body) => compile({ text: schemaOf(body) });

t.test("a match that would take too long is a LimitError", async (t) => {
  const pattern = r`lengthKind="pattern" lengthPattern="(a*)(a*)(a*)(a*)\1\2\3\4b"`;
  const format = await formatOf(root(element("s", "string", pattern)));
  const error = await t.rejects(async () => format.parse(Buffer.from(many("a", 500))), /limit of \d+ steps/);
  t.type(error, LimitError);
});

t.test("facets and zero representations have their results too", async (t) => {
  const words = simpleType("words", "xs:string", "", '<xs:pattern value="([a-z]+ ?)*"/>');
  const checked = await formatOf(
    root(element("s", "#words", "", '<dfdl:assert test="{ dfdl:checkConstraints(.) }"/>')) + words,
  );
  await t.rejects(async () => checked.parse(Buffer.from(`${many("word ", 100)}!`)), /checkConstraints/);
  const zero = await formatOf(root(element("n", "int", `textStandardZeroRep="${many("%WSP*;", 12)}-"`)));
  t.same(await zero.parse(Buffer.from(`${many(" ", 200)}7`)), { r: { n: 7 } });
  t.same(await zero.parse(Buffer.from(`${many(" ", 200)}-`)), { r: { n: 0 } });
});

const headAndTail = (pattern, encoding, more = "") =>
  compile({
    text: schemaOf(
      root(element("head", "string", `lengthKind="pattern" lengthPattern="${pattern}"`), element("tail", "string")),
      `lengthKind="delimited" encoding="${encoding}" ${more}`,
    ),
  });

/** The first element of the data, when that comes in chunks of a size. */
async function headOf(format, bytes, size, options) {
  const parser = format.createParser({ records: "/r", ...options }).on("warning", () => {});
  for (let at = 0; at < bytes.length; at += size) parser.write(bytes.subarray(at, at + size));
  return (await parser.end().toArray())[0].head;
}

t.test("a pattern takes the same text in any encoding and any chunks", async (t) => {
  const long = many("lorem ipsum é ", 30);
  for (const [pattern, head, tail] of [
    ["[^;]+", long, ";x"],
    ["[^;]+", `${long}ж😀${long}`, ";x"],
    [r`.*?[^\\](?=,|$)`, r`${long}\,${long}`, ",x"],
    [r`.*?[^\\](?=,|$)`, long, "\r\n"],
    ["(?s).+?(?=éж€)", `${long}éж${long}`, "éж€x"],
    ["(?:(?!END).)+", `${long}EN`, "ENDx"],
    [r`(?:[^\r]|\r(?!\n)|\r\n )+`, `${long}\r\n ${long}\rx`, "\r\nx"],
    [r`.{5,20}\b`, "lorem ipsum é lorem ", "ipsum"],
    ["abcdef|ab", "ab", "cdex"],
    [r`(['#]).*?\1`, `#${long}'#`, "x#"],
    // These have more states than an automaton has room for.
    [".{3000}", many("é", 3000), "x"],
    [
      "[ab]*a[ab]{12}",
      Array.from({ length: 600 }, (_, n) => n.toString(2))
        .join("")
        .replace(/./g, (bit) => "ab"[bit]) + many("a", 13),
      "x",
    ],
  ]) {
    const encodings = { "UTF-8": "utf8", "UTF-16LE": "utf16le" };
    if (!/[^\0-\xff]/.test(head + tail)) encodings["ISO-8859-1"] = "latin1";
    for (const [encoding, name] of Object.entries(encodings)) {
      const format = await headAndTail(pattern, encoding);
      const bytes = Buffer.from(head + tail, name);
      for (const size of [7, 100, Infinity])
        t.equal(await headOf(format, bytes, size), head, `${pattern} in ${encoding}`);
    }
  }
});

t.test("malformed text is one character to a pattern, and an error only within the match", async (t) => {
  const bytes = Buffer.from("61e28262ff63", "hex");
  t.equal(await headOf(await headAndTail("a.b", "UTF-8"), bytes, 1), "a\ufffdb");
  const strict = await headAndTail("a.b", "UTF-8", 'encodingErrorPolicy="error"');
  await t.rejects(headOf(strict, bytes, 1), /the text that the pattern matches is not valid/);
});

t.test("patternCharacters counts characters, and not bytes", async (t) => {
  const format = await headAndTail("[^;]+", "UTF-8");
  const bytes = Buffer.from(`${many("ж", 99)};`);
  for (const size of [1, Infinity]) {
    t.equal(await headOf(format, bytes, size, { limits: { patternCharacters: 100 } }), many("ж", 99));
    await t.rejects(headOf(format, bytes, size, { limits: { patternCharacters: 99 } }), /patternCharacters/);
  }
});
