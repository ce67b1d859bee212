// The cells of a row of CSV. They may be set in any order, so they wait as values until the row ends.
import type { Value } from "../../../values/types.js";
import type { ByteOutput } from "../../byte-output.js";
import { stageBytes } from "../../stage.js";
import { SHORT_VALUE, writeShortValue, writeValue, type ValueForm } from "../../value-forms.js";

const bytes = stageBytes;
const [COMMA, LINE_FEED] = Array.from(",\n", (mark) => mark.charCodeAt(0));

export class Row {
  /** By column. A string is the text of its cell, with any quotes. */
  readonly values: (Value | undefined)[];
  private readonly forms: (ValueForm | undefined)[];

  constructor(columns: number) {
    this.values = Array.from({ length: columns });
    this.forms = Array.from({ length: columns });
  }

  set(column: number, form: ValueForm, value: Value): void {
    this.values[column] = value;
    this.forms[column] = form;
  }

  /** Writes its line, and is then empty. */
  writeTo(output: ByteOutput): void {
    const { values, forms } = this;
    // Readers pass over an empty line.
    if (values.length <= 1 && values[0] === undefined) return output.text('""\n');
    const last = values.length - 1;
    for (let column = 0; column <= last; column++) {
      const value = values[column];
      const mark = column === last ? LINE_FEED : COMMA;
      values[column] = undefined;
      let end = output.at + SHORT_VALUE < output.limit ? output.at : -1;
      if (end >= 0 && value !== undefined) end = writeShortValue(end, forms[column]!, value);
      if (end >= 0) {
        bytes[end] = mark;
        output.at = end + 1;
      } else {
        if (value !== undefined) writeValue(output, forms[column]!, value);
        output.byte(mark);
      }
    }
  }
}
