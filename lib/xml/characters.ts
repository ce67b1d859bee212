const TAB = 0x9;
const LINE_FEED = 0xa;
const RETURN = 0xd;

/** XML 1.0 §2.2 */
export function isXmlCharacter(code: number): boolean {
  if (code < 0xd800) return code >= 0x20 || code === TAB || code === LINE_FEED || code === RETURN;
  return code >= 0xe000 && code !== 0xfffe && code !== 0xffff && code <= 0x10ffff;
}
