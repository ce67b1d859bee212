// An explanation as one page that needs no other file.
import { createHash } from "node:crypto";
import { basename } from "node:path";
import { printable } from "../diagnostics/errors.js";
import { afterNote, dataOf, glyph, hex, labelOf, offsetOf, rowCount, sizeOf, valueOf } from "./cells.js";
import { LINE, type Explanation } from "./index.js";
import { script, style } from "./page.js";
import type { Row } from "./rows.js";

class Markup {
  constructor(readonly text: string) {}
}

/** Whatever fills a hole is text, unless this made it. */
function markup(parts: TemplateStringsArray, ...holes: (string | number | Markup | Markup[])[]): Markup {
  const render = (hole: string | number | Markup): string =>
    hole instanceof Markup
      ? hole.text
      : printable(String(hole)).replace(/[&<>"']/g, (each) => `&#${each.charCodeAt(0)};`);
  return new Markup(String.raw({ raw: parts }, ...holes.map((hole) => [hole].flat().map(render).join(""))));
}

const pathOf = (row: Row | undefined): string =>
  row ? `${pathOf(row.parent)}${row.name ? "/" : " "}${labelOf(row)}` : "";

const note = (text: string): Markup => markup`<tr class="note"><td colspan="5">… ${text}</td></tr>`;

/** The byte that the page opens at. */
const focusOf = ({ error, offset }: Explanation): number | undefined => error?.byteOffset ?? offset;

function byteLines(explanation: Explanation): Markup[] {
  const { lines, rows, size, error } = explanation;
  const leaves = rows.filter(({ kind, position }) => kind !== "complex" && kind !== "branch" && !position.layer);
  let values = 0;
  const tinted = leaves
    .sort((a, b) => a.position.start - b.position.start)
    .map(({ kind, position, element }) => ({
      ...position,
      element,
      tint: kind === "value" ? ["even", "odd"][values++ % 2] : kind,
    }));
  let next = 0;
  const classOf = (at: number): string => {
    while (next < tinted.length && tinted[next].end <= at * 8) next++;
    const ownTint = tinted[next]?.start < at * 8 + 8 ? tinted[next].tint : "unread";
    const tint = at === error?.byteOffset ? "failed" : ownTint;
    return at === focusOf(explanation) ? `${tint} focus` : tint;
  };
  /** Bytes that no row holds are taken to go on as the last one does. Call it after `classOf`. */
  const glyphOf = (byte: number): string => {
    const { element } = tinted.at(next) ?? tinted.at(-1) ?? rows.at(-1) ?? {};
    return glyph(byte, element && explanation.charsetOf(element));
  };
  const gap = markup`<div class="note">…</div>`;
  return [...lines].map(([line, bytes]) => {
    const cells = [...bytes].map((byte, index) => ({
      byte,
      at: line * LINE + index,
      classes: classOf(line * LINE + index),
      character: glyphOf(byte),
    }));
    const address = String(line * LINE).padStart(String(size).length);
    const digits = cells.map(({ byte, at, classes }) => markup`<b data-at="${at}" class="${classes}">${hex(byte)}</b>`);
    const text = cells.map(
      ({ character, at, classes }) => markup`<i data-at="${at}" class="${classes}">${character}</i>`,
    );
    const padding = "   ".repeat(LINE - bytes.length);
    const follows = lines.has(line + 1) || (line + 1) * LINE >= size;
    return markup`<div><span class="address">${address}</span> ${digits}${padding} ${text}</div>${follows ? "" : gap}`;
  });
}

function tableRows(explanation: Explanation): Markup[] {
  const { context, rows, before, error, offset } = explanation;
  const reached = rows.reduce((most, { position }) => (position.layer ? most : Math.max(most, position.end)), 0);
  const isAtOffset = ({ position }: Row): boolean => !position.layer && position.end > (offset ?? Infinity) * 8;
  const focus = error ? rows.at(-1) : rows.find(isAtOffset);
  const tableRow = (row: Row): Markup => {
    const { position, end = reached, kind, depth } = row;
    const range = position.layer ? "" : markup` data-start="${position.start}" data-end="${end}"`;
    const fold =
      kind === "complex" ? markup`<button aria-expanded="true" aria-label="Fold" tabindex="-1"></button>` : "";
    const label = markup`${"  ".repeat(depth)}${fold}${labelOf(row)}`;
    const cells = [offsetOf(row), sizeOf(row), label, valueOf(explanation, row), dataOf(explanation, row)];
    const attributes = markup`class="${kind}${row === focus ? " focus" : ""}" tabindex="0" data-path="${pathOf(row)}" data-depth="${depth}"`;
    return markup`<tr ${attributes}${range}>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`;
  };
  const after = afterNote(explanation);
  return [
    ...context.map(tableRow),
    ...(before > context.length ? [note(`${rowCount(before - context.length)} left out`)] : []),
    ...rows.map(tableRow),
    ...(after ? [note(after)] : []),
  ];
}

export function toHtml(explanation: Explanation): string {
  const { file, size, error, after } = explanation;
  const hash = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const extent = after === "unparsed" ? "parsed in part" : "well-formed";
  const outcome = error ? "does not parse" : extent;
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hash(style)}; script-src ${hash(script)}">
<meta name="viewport" content="width=device-width">
<title>${basename(file)}</title>
<style>${new Markup(style)}</style>
<header>
<h1>${basename(file)} <small>${size.toLocaleString("en")} bytes, ${outcome}</small></h1>
${error ? markup`<p id="error">${error.message}</p>` : ""}
</header>
<main>
<section id="bytes" aria-label="Bytes">${byteLines(explanation)}</section>
<section id="rows" aria-label="Elements"><table>
<tr><th>offset</th><th>size</th><th>element</th><th>value</th><th>data</th></tr>
${tableRows(explanation)}</table></section>
</main>
<footer id="status">Point at an element or at a byte. Click an element to fold it, with Shift to fold all at its depth.</footer>
<script>${new Markup(script)}</script>
</html>
`.text;
}
