const ROW = 16;

export const hexOf = (bytes: Iterable<number>): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ");

/**
 * Bytes in rows of hex and text, with a pointer below one of them. The text is printable ASCII, whatever the data.
 * @param start the offset of the first byte
 * @param table each byte's character, where that is not its ASCII one
 */
export function hexDump(bytes: Uint8Array, start: number, pointAt: number, table?: ArrayLike<number>): string {
  const shown = (byte: number): string => {
    const code = table?.[byte] ?? byte;
    return code >= 0x20 && code < 0x7f ? String.fromCharCode(code) : ".";
  };
  const end = start + bytes.length;
  const width = String(end).length;
  const lines: string[] = [];
  for (let offset = start; offset < end || offset === pointAt; offset += ROW) {
    const row = bytes.subarray(offset - start, offset - start + ROW);
    const text = Array.from(row, shown).join("");
    lines.push(`${String(offset).padStart(width)}  ${hexOf(row).padEnd(ROW * 3)} ${text}`.trimEnd());
    const column = pointAt - offset;
    if (column < 0 || column >= ROW) continue;
    lines.push(`${" ".repeat(width + 2 + column * 3)}${"^^".padEnd((ROW - column) * 3 + 1 + column)}^`);
  }
  return lines.join("\n");
}
