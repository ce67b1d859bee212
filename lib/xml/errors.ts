import { DfdlError, type SourceLocation } from "../diagnostics/errors.js";

/** The text is not well-formed XML, or has a DOCTYPE, which we refuse. */
export class XmlError extends DfdlError {
  override name = "XmlError";

  constructor(detail: string, location?: SourceLocation) {
    super("XML_SYNTAX", detail, { location });
  }
}
