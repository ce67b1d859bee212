// The style and the script of the page. No data or schema text enters either.

export const style = `
:root { color-scheme: light dark; --back: #fff; --text: #1c2128; --faint: #626c77; --rule: #d5dae0; --even: #dcebfb;
  --odd: #dff3e3; --framing: #eceef1; --lit: #ffd75e; --bad: #b3261e; --bad-back: #fde3e0; }
@media (prefers-color-scheme: dark) {
  :root { --back: #14181d; --text: #e4e8ec; --faint: #96a0ab; --rule: #39414a; --even: #1d3550; --odd: #1d3d2a;
    --framing: #272c33; --lit: #7d5f00; --bad: #ff9a90; --bad-back: #4d1d1a; }
}
body { margin: 0; height: 100vh; display: flex; flex-direction: column; background: var(--back); color: var(--text);
  font: 13px/20px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
header, footer { padding: 8px 16px; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 15px; }
h1 small { color: var(--faint); font-size: 13px; font-weight: normal; }
#error { margin: 6px 0 0; padding: 6px 10px; max-height: 25vh; overflow: auto; white-space: pre-wrap;
  background: var(--bad-back); border-left: 3px solid var(--bad); }
main { flex: 1; min-height: 0; display: flex; border-block: 1px solid var(--rule); }
main > section { overflow: auto; padding: 0 16px 8px; scroll-padding: 40px; }
#bytes { flex: none; padding-top: 8px; white-space: pre; border-right: 1px solid var(--rule); cursor: default; }
#rows { flex: 1; }
@media (max-width: 1000px) { main { flex-direction: column; } #bytes { flex: 1; border-right: 0; border-bottom: 1px solid var(--rule); } }
#bytes i, #bytes b { display: inline-block; font: inherit; }
#bytes b { padding: 0 0.5ch; }
#bytes .even { background: var(--even); }
#bytes .odd { background: var(--odd); }
#bytes .framing { background: var(--framing); }
.framing, .unread, .note, .address, th, td:nth-child(-n + 2), td:last-child { color: var(--faint); }
table { width: 100%; border-collapse: collapse; }
th { position: sticky; top: 0; padding-top: 8px; background: var(--back); font-weight: normal; }
th, td { padding-inline: 8px; text-align: left; white-space: pre; cursor: default; }
th:nth-child(-n + 2), tr:not(.note) > td:nth-child(-n + 2) { text-align: right; }
td:nth-child(4) { white-space: pre-wrap; overflow-wrap: anywhere; min-width: 16ch; }
tr.complex td:nth-child(3) { font-weight: bold; }
tr.complex td { cursor: pointer; }
tr.branch { color: var(--faint); font-style: italic; }
td:nth-child(3) { padding-left: calc(8px + 2ch); }
td button { all: unset; display: inline-block; width: 2ch; margin-left: -2ch; color: var(--faint); }
td button::before { content: "▾"; }
td button[aria-expanded="false"]::before { content: "▸"; }
tr.failed, #bytes .failed { background: var(--bad-back); color: var(--bad); }
#bytes .focus { box-shadow: inset 0 0 0 2px var(--text); }
#bytes .failed.focus { box-shadow: inset 0 0 0 2px var(--bad); }
main #bytes .lit, main #rows .lit, main #rows .lit td { background: var(--lit); color: var(--text); }
footer { height: 20px; overflow: hidden; }
`;

export const script = `
const [bytePane, rowPane, status] = ["bytes", "rows", "status"].map((id) => document.getElementById(id));
const bytes = [...bytePane.querySelectorAll("[data-at]")].map((node) => ({ node, start: node.dataset.at * 8 }));
const rows = [...rowPane.querySelectorAll("[data-start]")].map((node) => (
  { node, start: Number(node.dataset.start), end: Number(node.dataset.end) }));
const overlap = (byte, row) => row.end > row.start && byte.start < row.end && byte.start + 8 > row.start;
let lit = [];

function light(someRows, someBytes, text) {
  for (const { node } of lit) node.classList.remove("lit");
  lit = [...someRows, ...someBytes];
  for (const { node } of lit) node.classList.add("lit");
  status.textContent = text;
}

function pointAtRow({ target }) {
  const node = target.closest("[data-path]");
  if (!node) return;
  const row = rows.find((each) => each.node === node);
  const own = row ? bytes.filter((byte) => overlap(byte, row)) : [];
  light([{ node }], own, node.dataset.path);
  own[0]?.node.scrollIntoView({ block: "nearest" });
}

function pointAtByte({ target }) {
  const byte = bytes.find(({ node }) => node === target);
  if (!byte) return;
  const own = rows.filter((row) => !row.node.hidden && overlap(byte, row) && (
    !row.node.classList.contains("complex") || isFolded(row.node)));
  const same = bytes.filter((other) => other.start === byte.start || own.some((row) => overlap(other, row)));
  light(own, same, "byte " + byte.start / 8 + "  " + own.map(({ node }) => node.dataset.path).join(", "));
  own[0]?.node.scrollIntoView({ block: "nearest" });
}

const isFolded = (node) => node.querySelector("button")?.getAttribute("aria-expanded") === "false";

/** Hides each row that lies within a folded one. */
function showUnfolded() {
  let foldedDepth = Infinity;
  for (const node of rowPane.querySelectorAll("[data-depth]")) {
    const depth = Number(node.dataset.depth);
    node.hidden = depth > foldedDepth;
    if (!node.hidden) foldedDepth = isFolded(node) ? depth : Infinity;
  }
}

function toggle({ target, shiftKey }) {
  const node = target.closest("tr.complex");
  if (!node) return;
  const expanded = isFolded(node);
  const nodes = shiftKey ? rowPane.querySelectorAll('tr.complex[data-depth="' + node.dataset.depth + '"]') : [node];
  for (const each of nodes) each.querySelector("button").setAttribute("aria-expanded", expanded);
  showUnfolded();
}

rowPane.addEventListener("click", toggle);
rowPane.addEventListener("mousedown", (event) => event.shiftKey && event.preventDefault());
rowPane.addEventListener("keydown", (event) => event.key === "Enter" && toggle(event));
// Not mouseover, which also comes when the keyboard scrolls a row under a pointer at rest.
rowPane.addEventListener("mousemove", pointAtRow);
rowPane.addEventListener("focusin", pointAtRow);
bytePane.addEventListener("mousemove", pointAtByte);
for (const node of document.querySelectorAll(".focus")) node.scrollIntoView({ block: "center" });
`;
