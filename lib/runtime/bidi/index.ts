// GFD.207 §13.3: bidirectional text. The infoset has logical order, unshaped letters and the digits 0 to 9.
import type { Converter, Value } from "../../values/types.js";
import { VisualOrder, type Orientation } from "./ordering.js";
import { shaped, unshaped } from "./shaping.js";

export interface BidiSettings {
  /** Between the value and its logical text. Undefined for a string. */
  readonly converter?: TextConverter;
  /** Given where textBidiOrdering is "visual". */
  readonly visual?: { readonly orientation: Orientation; readonly symmetric: boolean };
  readonly shaped: boolean;
  /** Given for a number. */
  readonly numeralShapes?: "nominal" | "national";
}

interface TextConverter extends Omit<Converter<string>, "parse"> {
  /** @param maxDigits the limit numberDigits */
  parse(text: string, maxDigits: number): Value | undefined;
}

const ARABIC_INDIC_ZERO = 0x660;

const nominal = (text: string): string =>
  text.replace(/[\u0660-\u0669]/g, (digit) => String(digit.charCodeAt(0) - ARABIC_INDIC_ZERO));

const national = (text: string): string =>
  text.replace(/\d/g, (digit) => String.fromCharCode(ARABIC_INDIC_ZERO + Number(digit)));

export function bidiText({ converter, visual, shaped: isShaped, numeralShapes }: BidiSettings): TextConverter {
  const order = visual && new VisualOrder(visual.orientation, visual.symmetric);

  function* logicalTexts(stored: string): Generator<string> {
    for (const reading of order?.readings(stored) ?? [stored]) {
      const letters = isShaped ? unshaped(reading) : reading;
      yield numeralShapes ? nominal(letters) : letters;
    }
  }

  return {
    // Of the texts that look alike, the first that is a value of the type.
    parse(stored, maxDigits) {
      for (const text of logicalTexts(stored)) {
        const value = converter ? converter.parse(text, maxDigits) : text;
        if (value !== undefined) return value;
      }
      return undefined;
    },
    explain(stored) {
      const [text] = logicalTexts(stored);
      return converter!.explain(text);
    },
    unparse(value) {
      let text = converter ? converter.unparse(value) : String(value);
      if (numeralShapes === "national") text = national(text);
      if (isShaped) text = shaped(text);
      return order ? order.toVisual(text) : text;
    },
  };
}
