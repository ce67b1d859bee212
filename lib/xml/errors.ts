import { DfdlError, type SourceLocation } from "../diagnostics/errors.js";

/** The text is not well-formed XML, or is XML that we refuse: a DOCTYPE, or nesting beyond the limit. */
export class XmlError extends DfdlError {
  override name = "XmlError";

  constructor(detail: string, location?: SourceLocation) {
    super("XML_SYNTAX", detail, { location });
  }
}
