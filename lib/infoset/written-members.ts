// The text that the JSON writer puts around each element.
import type { ElementInfo } from "../runtime/elements.js";
import { Fragment } from "./fragment.js";
import { jsonFormOf, type JsonForm } from "./json-values.js";

export interface JsonOptions {
  readonly lines: boolean;
  readonly bigNumbersAsStrings?: boolean;
}

/** An element always has the same ancestors, so this is worked out once. */
export interface Member extends JsonForm {
  /** Its key, and for an array the opening bracket: as its parent's first member, and as a later one. */
  readonly first: Fragment;
  readonly later: Fragment;
  /** Between two occurrences. */
  readonly again: Fragment;
  /** After the last occurrence: empty unless it is an array or at the top. */
  readonly after: Fragment;
  /** The closing brace of a complex element that has members. */
  readonly close: Fragment;
  /** The indentation level of its value. */
  readonly level: number;
  readonly mayRepeat: boolean;
  /** No event writes more bytes of this member's text, or of its child's `after`. */
  readonly room: number;
}

/** @param parent undefined for an element at the top of the output */
export function memberOf(element: ElementInfo, parent: Member | undefined, options: JsonOptions): Member {
  const { lines, bigNumbersAsStrings = false } = options;
  const newLine = (level: number): string => (lines ? "" : `\n${"  ".repeat(level)}`);
  const key = JSON.stringify(element.row.key) + (lines ? ":" : ": ");
  const { isArray, mayRepeat } = element.row;
  let level = 0;
  let first = "";
  let after = "\n";
  if (parent) {
    const keyLevel = parent.level + 1;
    level = isArray ? keyLevel + 1 : keyLevel;
    first = newLine(keyLevel) + key + (isArray ? `[${newLine(level)}` : "");
    after = isArray ? `${newLine(keyLevel)}]` : "";
  } else if (element.parent === undefined) {
    level = 1;
    first = `{${newLine(1)}${key}`;
    after = `${newLine(0)}}\n`;
  }
  const later = new Fragment(`,${first}`);
  const { form, isQuoted } = jsonFormOf(element.type, bigNumbersAsStrings);
  return {
    first: new Fragment(first),
    later,
    again: new Fragment(`,${newLine(level)}`),
    after: new Fragment(after),
    close: new Fragment(`${newLine(level)}}`),
    level,
    mayRepeat: mayRepeat === true && parent !== undefined,
    room: later.length + after.length + 2 * `${newLine(level + 1)}]"`.length,
    form,
    isQuoted,
  };
}
