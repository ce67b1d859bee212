// The four bytes before a variable record or a block: two for its length, and two of zeros.
import { DESCRIPTOR_BYTES, type Descriptor } from "../settings.js";
import type { Definitions } from "./definitions.js";
import { byteOrderOf } from "./format.js";
import { annotation, dfdl, tag, type Xml } from "./xml.js";

/** No name in a copybook has a period. */
const LENGTH = "descriptor.length";

/** What the descriptor word adds to the length of the data. */
export const ownBytes = ({ countsItself }: Descriptor): number => (countsItself ? DESCRIPTOR_BYTES : 0);

/** An expression for the bytes that follow the descriptor word. @param start the path to its parent */
export function descriptorValue({ countsItself }: Descriptor, start: string): string {
  return `xs:int(${start}${LENGTH})${countsItself ? ` - ${DESCRIPTOR_BYTES}` : ""}`;
}

export function halfwordType({ byteOrder }: Descriptor, definitions: Definitions): string {
  const properties = { representation: "binary", byteOrder: byteOrderOf(byteOrder), length: 2 };
  return definitions.type({ name: "halfword", base: "unsignedShort", properties });
}

export function zeroHalfword(descriptor: Descriptor, definitions: Definitions): Xml {
  const other = descriptor.lengthBytes === "first" ? "last" : "first";
  const message =
    `the ${other} two bytes of the descriptor word are not zeros: ` +
    "dfdl copybook --data finds the form that the file has";
  const type = halfwordType(descriptor, definitions);
  return tag("xs:element", { name: "descriptor.zeros", type, ...dfdl({ outputValueCalc: "{ 0 }" }) }, [
    annotation(tag("dfdl:assert", { test: "{ . eq 0 }", message })),
  ]);
}

/** @param length the expression for the length that is written */
export function descriptorWord(owner: string, length: string, descriptor: Descriptor, definitions: Definitions): Xml {
  const type = halfwordType(descriptor, definitions);
  const halves = [
    tag("xs:element", { name: LENGTH, type, ...dfdl({ outputValueCalc: `{ ${length} }` }) }),
    zeroHalfword(descriptor, definitions),
  ];
  return definitions.hidden(`${owner}.descriptor`, descriptor.lengthBytes === "first" ? halves : halves.reverse());
}
