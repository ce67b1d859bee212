// Which warnings of a schema are shown, suppressed, or made errors.
import { printable, type Warning } from "../diagnostics/errors.js";
import { describePlace, refuse, toLocation, type Warn, type Weight } from "./problems.js";
import type { Tunables } from "./tunables.js";

const minor: Weight = { isMinor: true };
const advice: Weight = { isAdvice: true };

/** By kind. Any other is shown, and can be escalated. */
const weights: Readonly<Record<string, Weight | undefined>> = {
  deprecatedExpressionResultCoercion: minor,
  deprecatedLastUpStepToResolveToArray: minor,
  deprecatedPropertySeparatorPolicy: minor,
  emptyTextNumberPattern: minor,
  ignoreDFDLProperty: minor,
  ignoreImport: minor,
  implicitCast: minor,
  multipleChoiceBranches: minor,
  unboundedArrayNotLast: minor,
  whitespaceInQName: { ...minor, ...advice },
  backslashEscape: advice,
  bitFieldAligned: advice,
  invalidPattern: advice,
  optionalFieldShifts: advice,
  patternAnchor: advice,
};

export const isBuiltIn = (file: string): boolean => file.startsWith("built-in:");

/** Whether a file is not the user's to change: it is built in, in a jar, or one that IBM's tools supply. */
const isSupplied = (file: string): boolean => isBuiltIn(file) || /\.jar![/\\]|(^|[/\\])IBMdefined[/\\]/i.test(file);

/** Reports each warning once, unless the tunables suppress it or make it an error. */
export function warningReporter(tunables: Tunables, listener: (warning: Warning) => void): Warn {
  const suppressed = tunables.suppressSchemaDefinitionWarnings;
  const reported = new Set<string>();
  return (code, message, place, { isMinor, isAdvice } = weights[code] ?? {}) => {
    if (suppressed.includes("all") || suppressed.includes(code)) return;
    if (tunables.escalateWarningsToErrors && !isAdvice)
      refuse(place, `${message} (warning ${code}, escalated to an error)`);
    const key = `${describePlace(place)} ${message}`;
    if (reported.has(key)) return;
    reported.add(key);
    const location = toLocation(place);
    const warning = { code, message: printable(message), location };
    listener(isMinor || isSupplied(location.file) ? { ...warning, minor: true } : warning);
  };
}
