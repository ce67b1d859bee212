// GFD.207 §13.3, textBidiShaped: Arabic letters in the forms for their places in a word. The text is in logical order.
import { FINAL, INITIAL, ISOLATED, lettersOf, presentationForms } from "../../encodings/arabic-forms.js";

const LAM = "\u0644";

// Unicode's joining types, for the letters of the Arabic block. Marks come between letters without parting them.
const joinsBothWays =
  /[\u0626\u0628\u062a-\u062e\u0633-\u063a\u0640-\u0647\u064a\u0678-\u0687\u069a-\u06bf\u06c1\u06cc\u06ce-\u06d1\u200d]/;
const joinsBackOnly =
  /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0649\u0672\u0673\u0675-\u0677\u0688-\u0699\u06c0\u06c2-\u06cb\u06cd\u06d2\u06d3]/;
const marks = "[\u064b-\u0655\u0670]";
const letterWithMarks = new RegExp(`(.)(${marks}*)`, "gs");
const lamAndAlef = new RegExp(`${LAM}(${marks}*)([\u0622\u0623\u0625\u0627])`, "g");

const isLigature = (letter: string): boolean => letter >= "\ufef5" && letter <= "\ufefc";
const joinsOn = (letter = ""): boolean => joinsBothWays.test(letter);
const joinsBack = (letter = ""): boolean => joinsOn(letter) || joinsBackOnly.test(letter) || isLigature(letter);

export function unshaped(text: string): string {
  return text.replace(/[\ufe70-\ufefc]/g, lettersOf);
}

/** Only the letters of Arabic itself change. Those that other languages add stay, but their neighbours join them. */
export function shaped(text: string): string {
  if (!/[\u0622-\u0652\ufe70-\ufefc]/.test(text)) return text;
  const forms = presentationForms();
  const ligated = unshaped(text).replace(lamAndAlef, (_, between, alef) => forms.get(LAM + alef)![ISOLATED] + between);
  const letters = [...ligated.matchAll(letterWithMarks)];
  const pieces = letters.map(([, letter, itsMarks], at) => {
    const joinsBefore = joinsBack(letter) && joinsOn(letters[at - 1]?.[1]);
    const joinsAfter = joinsOn(letter) && joinsBack(letters[at + 1]?.[1]);
    const position = (joinsBefore ? FINAL : ISOLATED) + (joinsAfter ? INITIAL : ISOLATED);
    const own = letter === "\u0621" ? undefined : forms.get(isLigature(letter) ? lettersOf(letter) : letter);
    const markOf = (mark: string): string => forms.get(mark)?.at(joinsAfter ? -1 : 0) ?? mark;
    return (own?.[position] ?? letter) + itsMarks.replace(/./g, markOf);
  });
  return pieces.join("");
}
