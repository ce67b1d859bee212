// The built-in layers.
import { gzipSync } from "node:zlib";
import { appinfo, BINARY, complex, element, integer, joined, line, LINE, MANY, noise, row } from "./row.js";
import { sequence, several, simpleType, TEXT, WHOLE, word, words } from "./row.js";

/** What a schema needs to use these groups of layers. Each group's name is its prefix. */
export function using(...groups) {
  const namespace = (group) => `urn:org.apache.daffodil.layers.${group}`;
  const location = (group) => `/org/apache/daffodil/layers/xsd/${group}Layer.dfdl.xsd`;
  return {
    namespaces: groups.map((group) => `xmlns:${group}="${namespace(group)}"`).join(" "),
    imports: groups
      .map((group) => `<xs:import namespace="${namespace(group)}" schemaLocation="${location(group)}"/>`)
      .join(""),
  };
}

export const layer = (name, ...terms) => sequence(`dfdlx:layer="${name}"`, ...terms);

export function withVariables(variables, term) {
  const instance = ([name, value]) => `<dfdl:newVariableInstance ref="${name}" defaultValue="${value}"/>`;
  return sequence(appinfo(Object.entries(variables).map(instance).join("")), term);
}

export const upTo = (mark, term) =>
  withVariables(
    { "boundaryMark:boundaryMark": mark, "boundaryMark:layerEncoding": "ISO-8859-1" },
    layer("boundaryMark:boundaryMark", term),
  );

const entries = complex(
  "entry",
  `${WHOLE} ${MANY}`,
  sequence(LINE, element("name", "string"), element("number", "int")),
);
const entryLines = (random, count) => several(count, () => line(word(random), random.below(1e5))).join("");

export const layers = [
  row("base64", {
    ...using("boundaryMark", "base64_MIME"),
    content: sequence(
      'initiator="--begin--"',
      upTo("--end--", layer("base64_MIME:base64_MIME", element("body", "string"))),
    ),
    record: (random) => `--begin--${btoa(words(random, 150)).replace(/.{76}(?=.)/g, "$&\r\n")}--end--`,
    size: 2e5,
  }),
  row("gzip", {
    ...using("gzip"),
    format: `${TEXT} prefixIncludesPrefixLength="no"`,
    globals: simpleType("size", "xs:unsignedInt", BINARY),
    content: sequence(
      complex("member", 'lengthKind="prefixed" prefixLengthType="size"', layer("gzip:gzip", sequence(entries))),
    ),
    record(random) {
      const member = gzipSync(entryLines(random, 500));
      return joined(integer(32, member.length), member);
    },
    size: 3e4,
  }),
  row("byte-swap", {
    ...using("fixedLength", "byteSwap"),
    format: BINARY,
    content: withVariables(
      { "fixedLength:fixedLength": 64 },
      layer(
        "fixedLength:fixedLength",
        layer("byteSwap:fourbyteswap", element("word", "int", 'minOccurs="16" maxOccurs="16" occursCountKind="fixed"')),
      ),
    ),
    record: (random) => noise(random, 64),
  }),
];
