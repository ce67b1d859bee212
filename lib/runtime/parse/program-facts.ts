import type { ElementEncodings } from "./element-encodings.js";
import type { Site } from "./sites.js";

/** What a generated parser tells of itself. */
export interface ProgramFacts {
  readonly sites: readonly Site[];
  /** The most arrays that lie one within another. */
  readonly arrayDepth: number;
  /** Of a format that is text, whose errors give a line and a column. */
  readonly textEncoding?: string;
  readonly encodings?: ElementEncodings;
}
