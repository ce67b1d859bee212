// Most of an XML infoset: tags that have been met before in the same place, the white space between them, and the text of
// leaves. One loop takes those from the bytes to the queue. It stops before anything else, which is the tokenizer's.
import type { InfosetQueue } from "../runtime/infoset-queue.js";
import type { ByteWindow } from "./byte-window.js";
import { plainEnd, restOfContent, unescapeAscii } from "./xml-content.js";
import { openAfter, type PlacedTag } from "./xml-elements.js";
import { startTags } from "./xml-tags.js";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const SLASH = 0x2f;
const LESS = 0x3c;
const FOUR_SPACES = 0x20202020;
/** The most white space that becomes part of a spelling. */
const LONGEST_INDENT = 256;

/** The tag that starts at `at`, if it is a known one that can follow `latest`. */
function knownTagAt({ bytes, view }: ByteWindow, at: number, latest: PlacedTag): PlacedTag | undefined {
  const open = openAfter(latest)!;
  if (bytes[at + 1] === SLASH) {
    // White space alone is the value of a leaf, and the end of a top element is the envelope's business.
    return !latest.isStart && open.outer !== undefined && open.tag.endTag.standsAt(view, at) ? open.end : undefined;
  }
  const tag = startTags.find(bytes, view, at);
  return tag === undefined || open.nilled ? undefined : open.child(tag)?.start;
}

/** Finds the tag after the white space at `start`, and spells it as it stands there. */
function lookUp(input: ByteWindow, start: number, latest: PlacedTag): PlacedTag | undefined {
  const { bytes, view } = input;
  let at = start;
  let lineEnds = 0;
  for (let code; (code = bytes[at]) !== LESS; at++) {
    if (code === LINE_FEED) {
      lineEnds++;
      while (view.getInt32(at + 1) === FOUR_SPACES) at += 4;
    } else if (code !== SPACE && code !== TAB && !(code === RETURN && bytes[at + 1] === LINE_FEED)) return undefined;
  }
  const found = at - start > LONGEST_INDENT ? undefined : knownTagAt(input, at, latest);
  if (found === undefined || found.standsAt(view, start)) return found;
  const { tag } = found.element;
  found.spell(bytes, start, at + (found.isStart ? tag.length : tag.endTag.length));
  found.lineEnds = lineEnds + (found.isStart ? tag.lineEnds : 0);
  return found;
}

/** The tag at `at`, where that is not the one that came after `latest` last time. */
function otherTag(input: ByteWindow, at: number, latest: PlacedTag): PlacedTag | undefined {
  const { other } = latest;
  const found = other !== undefined && other.standsAt(input.view, at) ? other : lookUp(input, at, latest);
  if (found !== undefined && found !== latest.next) {
    latest.other = latest.next;
    latest.next = found;
  }
  return found;
}

/** How far an XML infoset has been read. The start of an element is held until the next tag shows if it is a leaf. */
export interface XmlProgress {
  latest: PlacedTag | undefined;
  /** The line of `latest`, if that is a start tag. */
  heldLine: number;
  addText(text: string): void;
}

/**
 * Reads on from a place within an element where there has been no text since the latest tag.
 * @param longest the most characters that a value may have
 */
export function readUsual(input: ByteWindow, progress: XmlProgress, queue: InfosetQueue, longest: number): void {
  const { bytes, view } = input;
  let { at, line } = input;
  let latest = progress.latest!;
  let { heldLine } = progress;
  let text = "";
  while (!queue.full) {
    let next = latest.next;
    if (next === undefined || !next.standsAt(view, at)) next = otherTag(input, at, latest);
    if (next === undefined) break;
    if (latest.isStart) queue.start(latest.element.local, latest.element.namespace, heldLine);
    at += next.length;
    line += next.lineEnds;
    latest = next;
    if (!next.isStart) {
      queue.end(line);
      continue;
    }
    heldLine = line;
    const { tag, local, namespace, nilled, end } = next.element;
    if (tag.isEmpty) {
      queue.leaf(local, namespace, nilled ? null : "", line);
      latest = end;
      continue;
    }
    // What starts with a line end is most likely the indentation of a child.
    if (bytes[at] < SPACE) continue;
    const { endTag } = tag;
    const stop = plainEnd(input, at);
    if (bytes[stop] === LESS) {
      if (!endTag.standsAt(view, stop) || stop - at > longest || (nilled && stop > at)) continue;
      if (nilled) queue.leaf(local, namespace, null, line);
      else queue.asciiLeaf(local, namespace, at, stop, line);
      at = stop + endTag.length;
    } else {
      const start = at;
      input.line = line;
      const asciiEnd = unescapeAscii(input, stop);
      const isAscii = endTag.standsAt(view, input.at) && asciiEnd - start <= longest && !nilled;
      if (!isAscii) text = restOfContent(input, start, asciiEnd, false);
      ({ at, line } = input);
      if (isAscii) queue.asciiLeaf(local, namespace, start, asciiEnd, heldLine);
      else if (!endTag.standsAt(view, at) || text.length > longest || nilled) break;
      else queue.leaf(local, namespace, text, heldLine);
      text = "";
      at += endTag.length;
    }
    latest = end;
  }
  input.at = at;
  input.line = line;
  progress.latest = latest;
  progress.heldLine = heldLine;
  if (text !== "") progress.addText(text);
}
