// Makes the cell of a string that cannot be written just as it is.
import { quote, type Warning } from "../../../diagnostics/errors.js";
import type { ElementInfo } from "../../../runtime/elements.js";
import { misfitError } from "../table-form.js";
import { cellOf, isFormula } from "./cells.js";

export class TextGuard {
  private formulas: { count: number; readonly first: string } | undefined = undefined;

  constructor(private readonly verbatimFormulas: boolean) {}

  cellFor(text: string, element: ElementInfo, row: number): string {
    if (/\p{Surrogate}/u.test(text)) {
      throw misfitError(`the value ${quote(text)} does not fit a column of UTF-8 text`, element, row);
    }
    if (this.verbatimFormulas || !isFormula(text)) return cellOf(text);
    (this.formulas ??= { count: 0, first: `${element.path} of row ${row}` }).count++;
    return cellOf(`'${text}`);
  }

  /** About the formulas since the last call. */
  takeWarning(): Warning | undefined {
    if (!this.formulas) return undefined;
    const { count, first } = this.formulas;
    this.formulas = undefined;
    const strings = count === 1 ? "1 string" : `${count} strings`;
    const remedy = "verbatimFormulas (--verbatim-formulas) writes them as they are";
    const message = `an apostrophe was put before ${strings} that a spreadsheet would run as a formula, first in ${first}; ${remedy}`;
    return { code: "formulaGuarded", message, count };
  }
}
