// §18.5.2.3 String Functions. XPath counts and orders code points, where JavaScript has UTF-16 code units.

const surrogate = /[\ud800-\udfff]/;

export function stringLength(text: string): number {
  if (!surrogate.test(text)) return text.length;
  let length = 0;
  for (let i = 0; i < text.length; i += (text.codePointAt(i) as number) > 0xffff ? 2 : 1) length++;
  return length;
}

/** The characters at the positions, counted from 1, that are at least `start` and less than `start + length`. */
export function substring(text: string, start: number, length?: number): string {
  const first = Math.round(start) - 1;
  const end = length === undefined ? Infinity : first + Math.round(length);
  const from = Math.max(first, 0);
  // Written so that NaN selects nothing.
  if (!(from < end)) return "";
  return surrogate.test(text) ? [...text].slice(from, end).join("") : text.slice(from, end);
}

export function compareStrings(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return (a.codePointAt(i) as number) - (b.codePointAt(i) as number);
  }
  return a.length - b.length;
}

export const upperCase = (text: string): string => text.toUpperCase();
export const lowerCase = (text: string): string => text.toLowerCase();
export const contains = (text: string, part: string): boolean => text.includes(part);
export const startsWith = (text: string, part: string): boolean => text.startsWith(part);
export const endsWith = (text: string, part: string): boolean => text.endsWith(part);

export function substringBefore(text: string, part: string): string {
  return text.slice(0, Math.max(text.indexOf(part), 0));
}

export function substringAfter(text: string, part: string): string {
  const index = text.indexOf(part);
  return index < 0 ? "" : text.slice(index + part.length);
}
