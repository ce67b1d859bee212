// The text of CSV's cells (RFC 4180).

/** Semicolons and tabs are separators to a spreadsheet in some locales. Some readers trim spaces that are not quoted. */
const needsQuotes = /[",\r\n;\t]|^\s|\s$|^$/;
/** Spreadsheets take the full-width signs for the usual ones. */
const startsFormula = /^(?:[\t\r]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/;
/** Most strings have nothing of all that, and no character that UTF-8 could lack. */
const mayNeedCare = /[",\r\n;\t\ud800-\uffff]|^[\s=+\-@]|\s$|^$/;
const isNumber = /^ *[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)? *$/;

export const isOwnCell = (text: string): boolean => !mayNeedCare.test(text);

/** An empty string is quoted, and so differs from null, which is an empty cell. */
export const cellOf = (text: string): string => (needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

export const isFormula = (text: string): boolean => startsFormula.test(text) && !isNumber.test(text);

/** Readers pass over an empty line, so a header of no names has quotes. */
export const lineOf = (cells: readonly string[]): string => `${cells.join(",") || '""'}\n`;
