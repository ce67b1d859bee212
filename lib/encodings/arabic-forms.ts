// The Arabic Presentation Forms-B, as Unicode's compatibility decompositions give them.

/** The letter, mark or ligated letters that a form shows. A mark decomposes with a space or a tatweel to sit on. */
export const lettersOf = (form: string): string => form.normalize("NFKC").replace(/^[ \u0640](?=.)/, "");

export const ISOLATED = 0;
export const FINAL = 1;
export const INITIAL = 2;
export const MEDIAL = 3;

let known: Map<string, string[]> | undefined;

/** The forms of each letter in the order above, as far as it has them. A mark has an isolated one, and a medial. */
export function presentationForms(): ReadonlyMap<string, readonly string[]> {
  if (known) return known;
  known = new Map();
  for (let code = 0xfe70; code <= 0xfefc; code++) {
    const form = String.fromCharCode(code);
    const letters = lettersOf(form);
    if (letters !== form) known.set(letters, [...(known.get(letters) ?? []), form]);
  }
  return known;
}
