export type FailureCode =
  | "UNEXPECTED_END"
  | "DELIMITER_NOT_FOUND"
  | "INVALID_VALUE"
  | "INVALID_ENCODING"
  | "INVALID_LENGTH"
  | "ASSERTION_FAILED"
  | "EXPRESSION_FAILED"
  | "NO_MATCHING_BRANCH"
  | "INVALID_OCCURRENCES"
  | "LAYER_FAILED"
  | "LEFT_OVER_DATA";

/** A place in the generated parser where it can fail. The text is for people, and nothing is decided by it. */
export type Site = readonly [code: FailureCode, text: string, file: string, line: number, isDiscriminator?: boolean];
