// The encoding in which to show the data of an element, in an error or an explanation.
import { SchemaFault } from "../../diagnostics/faults.js";
import { builtInCharset, type Charset } from "../../encodings/index.js";
import type { ElementInfo } from "../elements.js";

export interface ElementEncodings {
  /** That of most of the format's text. It also stands for elements that have no text, or no constant encoding. */
  readonly usual: string;
  /** By `placeKey`. */
  readonly others: Readonly<Record<string, string | undefined>>;
}

/** @param content the index of the parent's content; undefined for the root */
export const placeKey = (content: number | undefined, offset: number): string => `${content ?? ""}+${offset}`;

/** Data in a plug-in encoding is shown as bytes. */
export function charsetToShow(name: string): Charset | undefined {
  try {
    return builtInCharset(name);
  } catch (error) {
    if (error instanceof SchemaFault) return undefined;
    throw error;
  }
}

/** Undefined unless its characters are made of whole bytes. */
export function charsetOf({ id, parent }: ElementInfo, encodings: ElementEncodings | undefined): Charset | undefined {
  if (!encodings) return undefined;
  const charset = charsetToShow(
    encodings.others[placeKey(parent?.row.content, id - (parent?.id ?? 0))] ?? encodings.usual,
  );
  return charset?.unitBits === 8 ? charset : undefined;
}
