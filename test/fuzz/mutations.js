// Ways to spoil bytes, text, schemas and objects. Each takes its choices from a seeded `Random`.
import { mutate } from "../../bench/support/mutate.js";

const times = (random, value, change) => {
  for (let count = random.pick([1, 1, 1, 2, 2, 4]); count > 0; count--) value = change(value);
  return value;
};

const edgeBytes = ["ff", "00", "80", "ffffffff", "7fffffff", "0000000000000000", "efbbbf", "fffe", "0d0a", "eda080"];

export const spoilBytes = (data, random) =>
  times(random, Buffer.from(data), (bytes) => {
    if (bytes.length > 0 && random.below(5) > 0) return mutate(bytes, random).data;
    const at = random.below(bytes.length);
    const edge = random.below(4) > 0 ? Buffer.from(random.pick(edgeBytes), "hex") : Buffer.from(random.pick(words));
    return Buffer.concat([bytes.subarray(0, at), edge, bytes.subarray(at + edge.length)]);
  });

const words = [
  ...["", " ", "0", "-1", "1", "7", "65", "4294967296", "9007199254740993", "1e999", "1E-99999", "0.5", "NaN", "-INF"],
  ...["__proto__", "constructor", "toString", "true", "null", "é", "\u{1F600}", "\ud800", "\u2028", "\0", "2024-02-30"],
  ...`' '' " \\ \` \${ */ { } {{ [ ] ( ) * + ? | . .. / : , ; # % %ES; %NL; %WSP*; %#r00; %#x110000; &amp; &#0;`.split(
    " ",
  ),
];

/** Replaces, drops, repeats or adds a token. New tokens are awkward words, or come from `donor`. */
export function spoilText(text, random, donor = text) {
  const tokensOf = (whole) => whole.match(/[\w.-]+|[^]/gu) ?? [""];
  const others = tokensOf(donor);
  return times(random, tokensOf(text), (tokens) => {
    const at = random.below(tokens.length);
    const token = random.pick(random.below(2) ? words : others);
    const run = tokens.slice(at, at + random.between(1, 12));
    const edits = [[1, token], [1, token], [0, token], [1], [run.length], [0, ...run]];
    return tokens.toSpliced(at, ...random.pick(edits));
  }).join("");
}

/** Rewrites one of the matches of `pattern`. */
function replaceOne(text, pattern, random, replace) {
  const match = random.pick([...text.matchAll(pattern)]);
  return match ? text.slice(0, match.index) + replace(...match) + text.slice(match.index + match[0].length) : text;
}

/** Spoils a value of an XML or JSON infoset, and leaves its syntax mostly whole. */
export const spoilValue = (text, random) =>
  replaceOne(text, /(?<=>)[^<\n]+(?=<\/)|(?<=: ?"?)[^"{}[\],\n]+(?="?[,}\n])/g, random, (value) =>
    random.below(2) ? random.pick(words) : spoilText(value, random),
  );

const escaped = (text) => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
const attribute = /(?<=\s)(?!xmlns|schemaLocation|source)([\w:]+)="([^"]*)"/g;

/** Mostly keeps the XML well-formed, so as to reach the compiler. `donor` is another schema. */
export function spoilSchema(schema, random, donor) {
  const all = [...`${schema}${donor}`.matchAll(attribute)];
  const sameName = (name) => all.filter((other) => other[1].replace("dfdl:", "") === name.replace("dfdl:", ""));
  const property = () => random.pick(all.filter(([, name]) => /^dfdl:|Occurs|nillable/.test(name)))?.[0] ?? "";
  const leaf = /<[\w:]+\s[^<>]*\/>/g;
  const changes = [
    (text) =>
      replaceOne(text, attribute, random, (_, name, value) => `${name}="${random.pick(sameName(name))?.[2] ?? value}"`),
    (text) => replaceOne(text, attribute, random, (_, name) => `${name}="${escaped(random.pick(words))}"`),
    (text) => replaceOne(text, attribute, random, (_, name, value) => `${name}="${escaped(spoilText(value, random))}"`),
    (text) => replaceOne(text, attribute, random, () => ""),
    (text) => replaceOne(text, /<\w+:(?:element|sequence|choice)\b/g, random, (tag) => `${tag} ${property()}`),
    (text) => replaceOne(text, /\{[^{}"<]+\}/g, random, (expression) => escaped(spoilText(expression, random))),
    (text) => replaceOne(text, leaf, random, (tag) => random.pick(["", tag + tag, random.pick(text.match(leaf))])),
    (text) => spoilText(text, random),
  ];
  return random.pick(changes)(random.below(3) ? schema : random.pick(changes)(schema));
}

const oddValues = [
  ...[undefined, null, true, -1, 0.5, -0, NaN, Infinity, 2 ** 53, 1e308, 2n ** 64n, -(10n ** 400n), Symbol("odd")],
  ...[[], [[]], [null], {}, Object.create(null), new Date(NaN), new Date(0), new Uint8Array(3), new Map(), () => {}],
];

/** A copy with one member, at any depth, replaced, dropped or added. */
export function spoilObject(value, random) {
  const odd = () => random.pick(random.below(2) ? oddValues : words);
  const isParent = Array.isArray(value) || value?.constructor === Object;
  if (!isParent || random.below(12) === 0) return odd();
  const entries = Object.entries(value);
  const at = random.below(entries.length);
  const choice = random.below(12);
  if (choice === 0 || entries.length === 0) entries.push([random.pick(words), entries[at]?.[1]]);
  else if (choice === 1) entries.splice(at, 1);
  else entries[at][1] = spoilObject(entries[at][1], random);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
