// The REPLACING phrase of COPY.

export interface Replacement {
  /** Where only a part of a word is to match. */
  readonly part: "leading" | "trailing" | undefined;
  readonly from: string;
  readonly to: string;
}

const literal = String.raw`"[^"\n]*"|'[^'\n]*'`;
const textWord = RegExp(String.raw`${literal}|[\w-]+|\S`, "g");

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** Text matches word by word, whatever its case and spacing. */
function patternOf({ part, from }: Replacement): string {
  const words = from.match(textWord) ?? [];
  if (words.length === 0) return "(?!)";
  const pieces = words.map((word, at) => {
    if (!/^[\w-]/.test(word)) return escaped(word);
    const opens = part === "trailing" && at === 0 ? "" : "(?<![\\w-])";
    const closes = part === "leading" && at === words.length - 1 ? "" : "(?![\\w-])";
    return opens + word + closes;
  });
  return pieces.join("\\s*");
}

/** What has been replaced is not looked at again, and nor is the inside of a literal. Lines keep their numbers. */
export function replace(code: string, replacements: readonly Replacement[]): string {
  if (replacements.length === 0) return code;
  const alternatives = replacements.map((replacement) => `(${patternOf(replacement)})`);
  return code.replace(RegExp([...alternatives, literal].join("|"), "gi"), (found: string, ...groups: unknown[]) => {
    const replacement = replacements.find((_, at) => groups[at] !== undefined);
    return replacement ? replacement.to.trim().replaceAll("\n", " ") + found.replace(/[^\n]/g, "") : found;
  });
}
