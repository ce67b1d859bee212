// Makes strings from code units. A call into native code costs more than a short string does, so length picks the way.

const { fromCharCode } = String;

/** The longest string that is quicker to build in JavaScript than natively. */
export const SHORT = 48;

const PIECE = 4096;

/** An argument list of each short length, to reuse. */
const lists: number[][] = Array.from({ length: SHORT + 1 }, (_, length) => Array.from({ length }, () => 0));

/** A list of `count` codes to fill in and pass at once to `stringOfCodes`. */
export function codeList(count: number): number[] {
  return count <= SHORT ? lists[count] : new Array<number>(count);
}

export function stringOfCodes(codes: number[]): string {
  if (codes.length <= PIECE) return fromCharCode(...codes);
  let text = "";
  for (let at = 0; at < codes.length; at += PIECE) text += fromCharCode(...codes.slice(at, at + PIECE));
  return text;
}

/** The string whose character codes are `t[u[i]]` for each i from `s` up to `end`. */
export function mappedString(t: Uint16Array, u: Uint8Array, s: number, end: number): string {
  // prettier-ignore
  switch (end - s) {
    case 0: return "";
    case 1: return fromCharCode(t[u[s]]);
    case 2: return fromCharCode(t[u[s]], t[u[s + 1]]);
    case 3: return fromCharCode(t[u[s]], t[u[s + 1]], t[u[s + 2]]);
    case 4: return fromCharCode(t[u[s]], t[u[s + 1]], t[u[s + 2]], t[u[s + 3]]);
    case 5: return fromCharCode(t[u[s]], t[u[s + 1]], t[u[s + 2]], t[u[s + 3]], t[u[s + 4]]);
    case 6: return fromCharCode(t[u[s]], t[u[s + 1]], t[u[s + 2]], t[u[s + 3]], t[u[s + 4]], t[u[s + 5]]);
    case 7: return fromCharCode(t[u[s]], t[u[s + 1]], t[u[s + 2]], t[u[s + 3]], t[u[s + 4]], t[u[s + 5]], t[u[s + 6]]);
    case 8: return fromCharCode(
      t[u[s]], t[u[s + 1]], t[u[s + 2]], t[u[s + 3]], t[u[s + 4]], t[u[s + 5]], t[u[s + 6]], t[u[s + 7]],
    );
    default: return longerMappedString(t, u, s, end);
  }
}

function longerMappedString(table: Uint16Array, units: Uint8Array, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end; at += PIECE) {
    const codes = codeList(Math.min(end - at, PIECE));
    for (let i = 0; i < codes.length; i++) codes[i] = table[units[at + i]];
    text += fromCharCode(...codes);
  }
  return text;
}

/** The table of ISO-8859-1, in which each byte is its own code. */
export const identity = Uint16Array.from({ length: 256 }, (_, code) => code);

/** ISO-8859-1 text. TextDecoder cannot help: its "latin1" is windows-1252. */
export function latin1String(units: Uint8Array, start: number, end: number): string {
  if (end - start <= SHORT || typeof Buffer === "undefined") return mappedString(identity, units, start, end);
  return Buffer.from(units.buffer, units.byteOffset + start, end - start).toString("latin1");
}

const utf8Decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function utf8String(units: Uint8Array, start: number, end: number): string {
  return utf8Decoder.decode(new Uint8Array(units.buffer, units.byteOffset + start, end - start));
}

/** The text, if it is all ASCII. For long text, decoding natively and checking after beats looking at each byte. */
export function asciiString(units: Uint8Array, start: number, end: number): string | undefined {
  if (end - start <= SHORT) return isAscii(units, start, end) ? mappedString(identity, units, start, end) : undefined;
  const text = utf8String(units, start, end);
  return text.length === end - start && !text.includes("\ufffd") ? text : undefined;
}

export function isAscii(units: Uint8Array, start: number, end: number): boolean {
  let bits = 0;
  for (let at = start; at < end; at++) bits |= units[at];
  return bits < 0x80;
}

export const REPLACEMENT = 0xfffd;

export const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;
export const isHighSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdbff;
export const isLowSurrogate = (code: number): boolean => code >= 0xdc00 && code <= 0xdfff;
