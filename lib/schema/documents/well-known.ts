// The schema documents that other processors supply, at the locations where schemas expect them.
import { appinfoSource, dfdlNamespace, xsdNamespace } from "../namespaces.js";
import { daffodilGeneralFormat, ibmBlockEscapeScheme, ibmGeneralFormat } from "./general-formats.js";

type Attributes = Readonly<Record<string, string>>;

function tag(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${value.replaceAll('"', "&quot;")}"`);
  return `<${name}${written.join("")}>\n${children.join("")}</${name}>\n`;
}

function schema(targetNamespace: string, includes: string[], definitions: string[]): string {
  const target: Attributes = targetNamespace === "" ? {} : { targetNamespace, "xmlns:tns": targetNamespace };
  return tag(
    "xs:schema",
    { "xmlns:xs": xsdNamespace, "xmlns:dfdl": dfdlNamespace, ...target },
    ...includes.map((schemaLocation) => tag("xs:include", { schemaLocation })),
    tag("xs:annotation", {}, tag("xs:appinfo", { source: appinfoSource }, ...definitions)),
  );
}

const format = (name: string, properties: Attributes): string =>
  tag("dfdl:defineFormat", { name }, tag("dfdl:format", properties));

const ibmLocation = "IBMdefined/GeneralPurposeFormat.xsd";
const ibmNamespace = "http://www.ibm.com/dfdl/GeneralPurposeFormat";
const baseLocation = "org/apache/daffodil/xsd/DFDLGeneralFormatBase.dfdl.xsd";

const generalLocation = "org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd";

export const generalFormatInclude = `<xs:include schemaLocation="/${generalLocation}"/>`;

/** For each format that is built in, what a schema needs in order to refer to it. */
export const formatSources: ReadonlyMap<string, string> = new Map([
  ["GeneralFormat", generalFormatInclude],
  ["GeneralPurposeFormat", `<xs:import namespace="${ibmNamespace}" schemaLocation="${ibmLocation}"/>`],
]);

const generalFormat = (properties: Attributes): string =>
  schema("", [`/${baseLocation}`], [format("GeneralFormat", { ref: "GeneralFormatBase", ...properties })]);

function layer(name: string, ...variables: Attributes[]): [string, string] {
  const definitions = variables.map((variable) => tag("dfdl:defineVariable", variable));
  const text = schema(`urn:org.apache.daffodil.layers.${name}`, [], definitions);
  return [`org/apache/daffodil/layers/xsd/${name}Layer.dfdl.xsd`, text];
}

/** Location, with no first slash, to text. */
export const wellKnownSchemas: ReadonlyMap<string, string> = new Map([
  [baseLocation, schema("", [], [format("GeneralFormatBase", daffodilGeneralFormat)])],
  [generalLocation, generalFormat({ emptyElementParsePolicy: "treatAsEmpty" })],
  [
    "org/apache/daffodil/xsd/DFDLGeneralFormatPortable.dfdl.xsd",
    generalFormat({ calendarTimeZone: "UTC", encodingErrorPolicy: "error" }),
  ],
  [
    ibmLocation,
    schema(
      ibmNamespace,
      [],
      [
        format("GeneralPurposeFormat", ibmGeneralFormat),
        tag(
          "dfdl:defineEscapeScheme",
          { name: "GeneralBlockEscapeScheme" },
          tag("dfdl:escapeScheme", ibmBlockEscapeScheme),
        ),
      ],
    ),
  ],
  layer("base64_MIME"),
  layer("boundaryMark", { name: "boundaryMark" }, { name: "layerEncoding" }),
  layer("byteSwap", { name: "requireLengthInWholeWords", defaultValue: "no" }),
  layer("fixedLength", { name: "fixedLength", type: "xs:unsignedInt" }),
  layer("gzip", { name: "compressionLevel", type: "xs:int", defaultValue: "-1", external: "true" }),
  layer("lineFolded"),
]);
