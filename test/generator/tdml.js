// A generated case as a TDML file.
import { PREFIXES } from "./schema.js";

/** A parser case, or one that `unparses`. The infoset or the data is left empty if it is not known. */
export function tdmlOf({ plan, content }, { infoset = "", data, unparses }) {
  const kind = unparses ? "unparserTestCase" : "parserTestCase";
  return `<tdml:testSuite xmlns:tdml="http://www.ibm.com/xmlns/dfdl/testData" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/" ${PREFIXES}>
<tdml:defineSchema name="generated" elementFormDefault="unqualified" useDefaultNamespace="false">
${content.annotations}
${content.components}
</tdml:defineSchema>
<tdml:${kind} name="seed${plan.seed}" model="generated" root="root" roundTrip="none">
  <tdml:document><tdml:documentPart type="byte">${data?.toString("hex") ?? ""}</tdml:documentPart></tdml:document>
  <tdml:infoset><tdml:dfdlInfoset>${infoset}</tdml:dfdlInfoset></tdml:infoset>
</tdml:${kind}>
</tdml:testSuite>
`;
}
