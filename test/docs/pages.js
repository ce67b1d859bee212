// Reads the manual. The marks on its code blocks are described in docs/project-tests.md.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { inCheckout } from "../support/project.js";

const fenced = /^```(.*)\n([^]*?)^```$/gm;

function blocksOf(name, text) {
  const blocks = [];
  for (const { 1: info, 2: code, index } of text.matchAll(fenced)) {
    const place = `${name}:${text.slice(0, index).split("\n").length}`;
    const [language, ...words] = info.split(" ");
    const marks = Object.fromEntries(words.map((word) => [...word.split("="), true]));
    const { file, status = 0, output, "not-run": notRun, ...unknown } = marks;
    if (Object.keys(unknown).length > 0) throw new Error(`${place}: unknown mark in "${info}"`);
    const runs = ["js", "ts", "sh"].includes(language) && !file && !notRun;
    if (!output) blocks.push({ place, language, code, file, runs, status: Number(status) });
    else if (blocks.at(-1)?.runs) blocks.at(-1).output = code;
    else throw new Error(`${place}: this output follows nothing that runs`);
  }
  return blocks;
}

/** As GitHub makes them. */
function anchorsOf(prose) {
  const headings = [...prose.matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w -]/g, "").replaceAll(" ", "-"));
}

export function readPage(name) {
  const text = readFileSync(inCheckout(name), "utf8");
  const prose = text.replace(fenced, "");
  const targets = [...prose.replace(/`[^`]*`/g, "").matchAll(/\]\(([^)]+)\)/g)].map(([, target]) => target);
  const links = targets
    .filter((target) => !/^https?:/.test(target))
    .map((target) => {
      const [file, anchor] = target.split("#");
      return { target, file: file ? path.posix.join(path.posix.dirname(name), file) : name, anchor };
    });
  return { name, text, links, anchors: anchorsOf(prose), blocks: blocksOf(name, text) };
}

const inDocs = readdirSync(inCheckout("docs"), { recursive: true }).filter((file) => file.endsWith(".md"));

export const pages = ["README.md", ...inDocs.map((file) => `docs/${file}`)].map(readPage);
