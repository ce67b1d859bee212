// The nearest right word to a misspelt one.
import { quote } from "./errors.js";

/** Two letters that changed places count as one edit. */
export function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? rows[i - 1][j - 1] + 1 : Infinity;
      row.push(Math.min(row[j] + 1, rows[i][j + 1] + 1, rows[i][j] + (a[i] === b[j] ? 0 : 1), swapped));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

const longestMisspelling = 100;

/** `; did you mean "x"?` for the candidate nearest to a misspelt word, or "" if none is near. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  if (word.length > longestMisspelling) return "";
  let best: string | undefined;
  let bound = Math.min(3, Math.floor(word.length / 3));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > bound) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance <= bound) [best, bound] = [candidate, distance - 1];
  }
  return best === undefined ? "" : `; did you mean ${quote(best)}?`;
}
