// Takes the margins, comments and continuations out of a copybook. Every line keeps its number.

/**
 * In the fixed format, columns 1 to 6 are a sequence number, 7 is the indicator, and those after 72 are ignored.
 * The wide format is the same without that right margin.
 */
export type ReferenceFormat = "free" | "fixed" | "wide";

const INDICATOR_AT = 6;
const RIGHT_MARGIN = 72;
const TAB_STOP = 8;

/** Lines for the compiler that say nothing about data. */
const directive = /^\s*(>>\s*(SOURCE|PAGE|D)\b|\$\s*SET\b|TITLE\s+["'])/i;
const literalOrComment = /"[^"]*"?|'[^']*'?|\*>.*/g;

export function linesOf(text: string): string[] {
  return text
    .replaceAll("\ufeff", "")
    .replace(/[^\P{Cc}\t\r\n]|\p{Zs}/gu, " ")
    .split(/\r*\n|\r/);
}

function expandTabs(line: string): string {
  return line.split("\t").reduce((done, next) => done + " ".repeat(TAB_STOP - (done.length % TAB_STOP)) + next);
}

/** What the fixed format ignores at the end of a line, unless that is part of a comment. */
export function rightMarginOf(line: string): string {
  return withoutInlineComment(expandTabs(line)).slice(RIGHT_MARGIN).trim();
}

function withoutInlineComment(code: string): string {
  return code.replace(literalOrComment, (found) => (found.startsWith("*") ? "" : found));
}

/** The quotation mark of a literal that is still open at the end of the line. */
function openQuote(code: string): string | undefined {
  return /["']/.exec(code.replace(/"[^"]*"|'[^']*'|(["']).*/g, "$1"))?.[0];
}

function continued(start: string, rest: string): string {
  const quote = openQuote(start);
  const text = rest.trimStart();
  if (quote === undefined) return start.trimEnd() + text;
  return start + (text.startsWith(quote) ? text.slice(1) : text);
}

function freeCode(line: string): string {
  return /^\s*(\*|\/(\s|\*|$))/.test(line) || directive.test(line) ? "" : withoutInlineComment(line);
}

function codeInColumns(lines: readonly string[], rightMargin: number): string[] {
  const code = lines.map(() => "");
  let last = 0;
  for (const [at, written] of lines.entries()) {
    const line = expandTabs(written).slice(0, rightMargin);
    const indicator = line.charAt(INDICATOR_AT);
    if (/[*/]/.test(indicator) || /^D(?![\w-])/i.test(line.slice(INDICATOR_AT))) continue;
    if (indicator === "-") code[last] = withoutInlineComment(continued(code[last], line.slice(INDICATOR_AT + 1)));
    else code[at] = freeCode(line.slice(INDICATOR_AT));
    if (code[at].trim() !== "") last = at;
  }
  return code;
}

/** @param isCertain the user named the format, so an asterisk in the sequence area starts no comment */
export function codeOf(lines: readonly string[], format: ReferenceFormat, isCertain: boolean): string {
  if (format === "free") return lines.map(freeCode).join("\n");
  const kept = lines.map((line) => (!isCertain && (/^ {0,5}\*/.test(line) || directive.test(line)) ? "" : line));
  return codeInColumns(kept, format === "fixed" ? RIGHT_MARGIN : Infinity).join("\n");
}
