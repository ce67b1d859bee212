// A generated case as a TDML file.
import { PREFIXES } from "./schema.js";

/** A parser case if there is `data`, and otherwise an unparser case whose document is left to be filled in. */
export function tdmlOf({ plan, content }, { infoset = "", data }) {
  const kind = data ? "parserTestCase" : "unparserTestCase";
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
