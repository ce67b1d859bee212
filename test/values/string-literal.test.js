import t from "tap";
import { literalCharacter, literalText, parseLiteral, parseLiteralList } from "../../dist/values/string-literal.js";

const text = (text) => ({ kind: "text", text });
const named = (name) => ({ kind: "class", name });

t.test("entities become text, bytes and classes", async (t) => {
  t.strictSame(parseLiteral("a%%%SP;%#65;%#x1F600;%NUL;%US;%LS;"), [text("a% A😀\0\x1f\u2028")]);
  t.strictSame(parseLiteral("%WSP*;=%#rfF;%NL;"), [named("WSP*"), text("="), { kind: "byte", byte: 255 }, named("NL")]);
  t.strictSame(parseLiteral("%%LF;"), [text("%LF;")]);
  t.strictSame(parseLiteral(""), []);
});

t.test("%ES; is a part only on its own", async (t) => {
  t.strictSame(parseLiteral("%ES;"), [named("ES")]);
  t.strictSame(parseLiteral("a%ES;b"), [text("ab")]);
});

t.test("a list is split at XML whitespace alone", async (t) => {
  t.strictSame(parseLiteralList(" a\u00a0b\n\t%SP; %ES; "), [[text("a\u00a0b")], [text(" ")], [named("ES")]]);
  t.strictSame(parseLiteralList(" "), []);
});

t.test("illegal literals are schema faults", async (t) => {
  for (const bad of ["%", "5%", "%LF", "%lf;", "%TAB;", "%#;", "%#1f;", "%#r1;", "%#r123;", "%#x110000;", "%NL+;"]) {
    t.throws(() => parseLiteral(bad), /Invalid DFDL entity/, bad);
  }
  for (const bad of ["a b", " ", "a\t", "\n"]) t.throws(() => parseLiteral(bad), /whitespace/);
  t.throws(() => parseLiteralList("a %"), /Invalid DFDL entity/);
});

t.test("plain text and single characters", async (t) => {
  t.equal(literalText("%CR;%LF;"), "\r\n");
  t.equal(literalCharacter("%#x1F600;"), "😀");
  for (const bad of ["%NL;", "a%ES;", "%#r00;"]) t.throws(() => literalText(bad), /not allowed/);
  for (const bad of ["", "ab"]) t.throws(() => literalCharacter(bad), /one character/);
});
