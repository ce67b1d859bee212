import t from "tap";
import { element } from "../support/schemas.js";
import { formatOf, sequence } from "./formats.js";

const annotations = `<dfdl:defineEscapeScheme name="e"><dfdl:escapeScheme escapeKind="escapeCharacter"
  escapeCharacter="/" escapeEscapeCharacter="/" extraEscapedCharacters=""/></dfdl:defineEscapeScheme>`;
const encoders = {
  "UTF-8": (text) => Buffer.from(text),
  "ISO-8859-1": (text) => Buffer.from(text, "latin1"),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
};

t.test("a delimiter is found wherever it is in a value of any length", async (t) => {
  for (const [encoding, encode] of Object.entries(encoders)) {
    const formatWith = (properties) =>
      formatOf(sequence({ terminator: "; §" }, element("s", "string", properties)), {
        annotations,
        defaults: { encoding },
      });
    const [escaping, plain] = [await formatWith({ escapeSchemeRef: "e" }), await formatWith({})];
    const wrong = [];
    for (const [before, after] of [0, 1, 50, 3000].flatMap((count) => [
      [count, 0],
      [count, 700],
    ])) {
      for (const mark of ["", ";", "§", "é"]) {
        const around = (middle) => "x".repeat(before) + middle + "y".repeat(after);
        const infoset = { r: { s: around(mark) } };
        const isDelimiter = mark === ";" || mark === "§";
        const warnings = [];
        plain.unparse(infoset, { warn: (warning) => warnings.push(warning) });
        const isRight = encode(`${around(isDelimiter ? `/${mark}` : mark)};`).equals(escaping.unparse(infoset));
        if (!isRight || warnings.length !== Number(isDelimiter)) wrong.push([before, mark, after]);
      }
    }
    t.same(wrong, [], encoding);
  }
});
