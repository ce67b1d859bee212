// Pieces of TDML for tests to put together.

export const schemaBody = `
  <xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
  <xs:element name="list">
    <xs:complexType>
      <xs:sequence dfdl:separator="," dfdl:terminator=";">
        <xs:element name="label" type="xs:string" nillable="true" dfdl:nilValue="-"/>
        <xs:element name="n" maxOccurs="unbounded" dfdl:textNumberPattern="0">
          <xs:simpleType><xs:restriction base="xs:int"><xs:maxInclusive value="99"/></xs:restriction></xs:simpleType>
        </xs:element>
      </xs:sequence>
    </xs:complexType>
  </xs:element>`;

export const format = '<dfdl:format ref="ex:GeneralFormat" lengthKind="delimited" nilKind="literalValue"/>';

export const namespaces = `xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:ex="http://example.com"
  xmlns:dfdlx="http://www.ogf.org/dfdl/dfdl-1.0/extensions"`;

export const suite = (content, attributes = "") =>
  `<testSuite xmlns="http://www.ibm.com/xmlns/dfdl/testData" ${namespaces} ${attributes}>${content}</testSuite>`;

export const defineSchema = (name, body) =>
  `<defineSchema name="${name}" elementFormDefault="unqualified">${format}${body}</defineSchema>`;

export const infoset = (content, root = "list") =>
  `<infoset><dfdlInfoset><ex:${root}>${content}</ex:${root}></dfdlInfoset></infoset>`;

export const errors = (...strings) => `<errors>${strings.map((text) => `<error>${text}</error>`).join("")}</errors>`;

const testCase =
  (tag) =>
  (name, document, expectation, attributes = 'model="s" root="list"') =>
    `<${tag} name="${name}" ${attributes}><document>${document}</document>${expectation}</${tag}>`;

export const parserCase = testCase("parserTestCase");
export const unparserCase = testCase("unparserTestCase");
