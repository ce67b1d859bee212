import { brand } from "./brand.js";

/** A place in a schema, infoset, configuration or test file. Lines count from 1. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
}

/** Where an error arose, as far as it is known. */
export interface ErrorPlace {
  /** The schema component or property concerned. */
  readonly location?: SourceLocation;
  /** The element, with the index of each array occurrence: `/feed/trade[3]/price`. */
  readonly path?: string;
  /** Bits from the start of the data. */
  readonly bitOffset?: number;
  /** The line of the XML or JSON infoset being unparsed. */
  readonly infosetLine?: number;
}

/** What a `ParseError` knows beyond its place. */
export interface DataFindings {
  readonly line?: number;
  readonly column?: number;
  readonly expected?: string;
  readonly found?: string;
  /** Further lines of the message. */
  readonly notes?: readonly string[];
  readonly hint?: string;
  readonly excerpt?: string;
}

/** Makes control characters visible, so that schema and data text cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n]|[\u2028-\u202e\u2066-\u2069\ufeff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Quotes schema or data text for a message, shortened if it is long. */
export function quote(text: string): string {
  return text.length > 80 ? `${JSON.stringify(text.slice(0, 80))}...` : JSON.stringify(text);
}

function describe(detail: string, place: ErrorPlace & DataFindings): string {
  const { location, path, bitOffset, infosetLine, line, column, notes = [], hint } = place;
  let message = location ? `${location.file}:${location.line}: ${detail}` : detail;
  if (path !== undefined) message += ` in ${path}`;
  if (bitOffset !== undefined) {
    message += ` at byte ${Math.floor(bitOffset / 8)}`;
    if (bitOffset % 8 !== 0) message += `, bit ${bitOffset % 8}`;
  }
  if (infosetLine !== undefined) message += ` (infoset line ${infosetLine})`;
  if (line !== undefined) message += ` (line ${line}, column ${column})`;
  return printable([message, ...notes, ...(hint ? [`likely cause: ${hint}`] : [])].join("\n  "));
}

/** The base of every error that bad data, a bad infoset or a bad schema can cause. */
export class DfdlError extends Error {
  override name = "DfdlError";
  readonly location?: SourceLocation;
  readonly path?: string;
  readonly byteOffset?: number;
  readonly bitOffset?: number;
  readonly infosetLine?: number;

  constructor(
    /** Stable between releases, unlike the message. */
    readonly code: string,
    /** The message without its place. */
    readonly detail: string,
    place: ErrorPlace = {},
  ) {
    super(describe(detail, place));
    this.location = place.location;
    this.path = place.path;
    this.bitOffset = place.bitOffset;
    this.byteOffset = place.bitOffset === undefined ? undefined : Math.floor(place.bitOffset / 8);
    this.infosetLine = place.infosetLine;
  }
}

/** §3.2: the schema is wrong. Some of these show only once there is data. */
export class SchemaDefinitionError extends DfdlError {
  override name = "SchemaDefinitionError";
  /** The line of the schema at `location`. */
  excerpt?: string;
  /** The errors that were found after this one. */
  others: readonly SchemaDefinitionError[] = [];

  constructor(detail: string, place?: ErrorPlace, code: "SCHEMA_DEFINITION" | "UNSUPPORTED" = "SCHEMA_DEFINITION") {
    super(code, detail, place);
  }

  /** Every error that was found in the schema, this one first. */
  get all(): readonly SchemaDefinitionError[] {
    return [this, ...this.others];
  }
}

/** §3.2: a processing error while parsing, which no point of uncertainty suppressed. */
export class ParseError extends DfdlError {
  override name = "ParseError";
  /** Where the format is text. They count from 1, and a line ends with LF. */
  readonly line?: number;
  readonly column?: number;
  /** In words, as in the message. */
  readonly expected?: string;
  readonly found?: string;
  /** The likely cause, where the data looks like a known mishap. */
  readonly hint?: string;
  /** The bytes around the failure, in rows of hex and text that are safe to print. */
  readonly excerpt?: string;

  constructor(code: string, detail: string, place: ErrorPlace & DataFindings = {}) {
    super(code, detail, place);
    this.line = place.line;
    this.column = place.column;
    this.expected = place.expected && printable(place.expected);
    this.found = place.found && printable(place.found);
    this.hint = place.hint;
    this.excerpt = place.excerpt;
  }
}

/** §3.2: a processing error while unparsing. */
export class UnparseError extends DfdlError {
  override name = "UnparseError";
}

/** §3.2: a validation error. It is reported, and the work goes on. */
export class ValidationError extends DfdlError {
  override name = "ValidationError";
}

/** An adjustable limit was passed. Always fatal: it never causes backtracking. */
export class LimitError extends DfdlError {
  override name = "LimitError";

  constructor(detail: string, place?: ErrorPlace) {
    super("LIMIT_EXCEEDED", detail, place);
  }
}

brand({ DfdlError, SchemaDefinitionError, ParseError, UnparseError, ValidationError, LimitError });

/** Something that does not stop the work. */
export interface Warning {
  /** Its kind, which is stable between releases, unlike the message. */
  readonly code: string;
  readonly message: string;
  readonly location?: SourceLocation;
  /** On a schema's warning that is given only with the option `allWarnings`. */
  readonly minor?: true;
  /** For a warning that sums up a whole parse or unparse: how many it stands for, and where the first is. */
  readonly count?: number;
  readonly byteOffset?: number;
}
