// A number with both a decimal point and a sign in its last digit. DFDL's zoned numbers have no point, so the value
// is computed from two hidden elements: the last character, and all before it.
import { isEbcdic, zoneCharacters } from "../../encodings/index.js";
import type { DisplayStorage } from "../layout/storage.js";
import type { Settings } from "../settings.js";
import type { Definitions } from "./definitions.js";
import { stringLiteral } from "./expressions.js";
import { logicalType } from "./simple-types.js";
import { annotation, dfdl, tag, type Xml } from "./xml.js";

const DIGITS = "0123456789";

/** The ten positive digits, the ten negative ones, and the ten without a sign. */
function lastCharacters({ charset, zonedSign }: Settings): string {
  if (isEbcdic(charset)) return zoneCharacters(charset, 0xc0) + zoneCharacters(charset, 0xd0) + DIGITS;
  return (zonedSign === "ascii" ? `${DIGITS}pqrstuvwxy` : "{ABCDEFGHI}JKLMNOPQR") + DIGITS;
}

export function punchedPoint(
  name: string,
  storage: DisplayStorage,
  settings: Settings,
  definitions: Definitions,
): Xml[] {
  const { picture, size } = storage;
  const characters = stringLiteral(lastCharacters(settings));
  const power = `1${"0".repeat(picture.scale)}`;
  const units = `fn:abs(../${name}) * ${power}`;
  const index = `fn:string-length(fn:substring-before(${characters}, ../${name}.last))`;
  const lastIndex = `xs:integer(${units}) mod 10 + (if (../${name} lt 0) then 11 else 1)`;
  const tooPrecise = `fn:error('copybook', 'the number has too many decimal places', ../${name})`;
  const start = dfdl({
    length: size - 1,
    textNumberPattern: picture.symbols.slice(1, -1).replaceAll("9", "0"),
    decimalSigned: "no",
    outputValueCalc: `{ if (${units} eq fn:floor(${units})) then fn:floor(${units} div 10) * 10 div ${power} else ${tooPrecise} }`,
  });
  const last = dfdl({ length: 1, outputValueCalc: `{ fn:substring(${characters}, ${lastIndex}, 1) }` });
  const isDigit = tag("dfdl:assert", {
    test: `{ fn:contains(${characters}, .) }`,
    message: "the last character is not a digit with a sign",
  });
  const value = `(../${name}.start + xs:decimal(${index} mod 10) div ${power}) * (if (${index} idiv 10 eq 1) then -1 else 1)`;
  return [
    definitions.hidden(`${name}.text`, [
      tag("xs:element", { name: `${name}.start`, type: "xs:decimal", ...start }),
      tag("xs:element", { name: `${name}.last`, type: "xs:string", ...last }, [annotation(isDigit)]),
    ]),
    tag("xs:element", {
      name,
      type: definitions.type({ name: "computed", ...logicalType(picture), properties: {} }),
      ...dfdl({ inputValueCalc: `{ ${value} }` }),
    }),
  ];
}
