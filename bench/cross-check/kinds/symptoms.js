// Patterns for the summary of a difference.

export const refusal = (step, message) => new RegExp(`^${step}: Daffodil refuses: .*(${message})`);
export const anyOf = (...symptoms) => new RegExp(symptoms.map(({ source }) => source).join("|"));
export const OTHER_BYTES = /^unparse: outputs differ/;
export const MISREAD = /^parse: (outputs differ|Daffodil refuses)/;
export const MISREAD_OR_OTHER_BYTES = anyOf(MISREAD, OTHER_BYTES);
export const READ_OTHERWISE = anyOf(MISREAD, /^parse: we refuse/);
export const BIT_ORDER_FAILURES = "Can only change dfdl:bitOrder|isWritable|bit order change";
