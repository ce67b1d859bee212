import fc from "fast-check";
import t from "tap";
import { isDeepStrictEqual } from "node:util";
import { GeneralReader } from "../../dist/xml/general-reader.js";
import { TreeBuilder } from "../../dist/xml/tree-builder.js";
import { UsualReader } from "../../dist/xml/usual-reader.js";

function outcomeOf(Reader, text) {
  try {
    return new Reader(new TreeBuilder({ file: "f.xml", text }, { depth: 4, name: "of 4" })).read();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

const joined = (...parts) => fc.tuple(...parts).map((each) => each.flat().join(""));
const few = (part) => fc.array(part, { maxLength: 3 });
const space = fc.constantFrom("", "", " ", "\n", "\t\n ");
const name = fc.constantFrom("a", "b", "p:c", "d-1.e", "_f", "script", "__proto__");
const references = ["&lt;", "&amp;", "&quot;", "&apos;", "&gt;", "&#10;", "&#x9;", "&#0065;", "&#x1F600;", "&#13;"];
const characters = few(fc.constantFrom("x", " ", "\n", "\t", "é", "😀", ">", "]", "-", "=", ...references));
const attribute = fc
  .tuple(name, space, fc.constantFrom('"', "'"), characters)
  .map(([key, gap, quote, value]) => `${gap || " "}${key}${gap}=${gap}${quote}${value.join("")}${quote}`);
const attributes = fc.uniqueArray(attribute, { maxLength: 3, selector: (each) => /[^\s=]+/.exec(each)[0] });
const aside = fc.constantFrom("<!---->", "<!-- a-b\n<c> -->", "<?p?>", '<?xml version="1.0"?>', "<?p\n>?>", "\n");
const cdata = joined(fc.constant("<![CDATA["), few(fc.constantFrom("<", "&", "]", "]]", "\n")), fc.constant("]]>"));
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(name, attributes, space, few(fc.oneof({ maxDepth: 3 }, joined(characters), aside, cdata, tie("element"))))
    .map(([tag, list, gap, content]) => {
      const rest = content.length === 0 ? "/>" : `>${content.join("")}</${tag}${gap}>`;
      return `<${tag}${list.join("")}${gap}${rest}`;
    }),
}));
const documents = joined(few(aside), fc.constant('<r xmlns:p="urn:p">'), few(element), fc.constant("</r>"), few(aside));

const splinters = [..."<>/&;#\"'=?!-]: \nxé\0\ufeff\uffff", "", "--", "]]>", "<a>", "</a>", "<a/>", ' a="1"', "&#0;"];
const edits = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...splinters, "&#xD800;", "&LT;", "<!DOCTYPE a>", "q:"));
const edited = (text, [place, removed, added]) =>
  text.slice(0, place % text.length) + added + text.slice((place % text.length) + removed);

const runs = { seed: 1, numRuns: Number(process.env.RUNS ?? 2000) };

t.test("usual XML is read without sax, to the tree that sax gives", async (t) => {
  const agrees = (text) => isDeepStrictEqual(outcomeOf(UsualReader, text), outcomeOf(GeneralReader, text));
  t.doesNotThrow(() => fc.assert(fc.property(documents, agrees), runs));
});

t.test("damaged XML is left to sax, or else has the outcome that sax gives it", async (t) => {
  let taken = 0;
  const agrees = (document, edit) => {
    const text = edited(document, edit);
    const outcome = outcomeOf(UsualReader, text);
    if (outcome !== undefined) taken++;
    return outcome === undefined || isDeepStrictEqual(outcome, outcomeOf(GeneralReader, text));
  };
  t.doesNotThrow(() => fc.assert(fc.property(documents, edits, agrees), runs));
  t.ok(taken > 0 && taken < runs.numRuns, "both readers had their turns");
});
