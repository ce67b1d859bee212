// Most of an XML infoset: tags that have been met before in the same place, the white space between them, and the text of
// leaves. One loop takes those from the bytes to the queue. It stops before anything else, which is the tokenizer's.
import type { InfosetQueue } from "../runtime/infoset-queue.js";
import { searchable } from "../runtime/text/suspects.js";
import { Utf8Text } from "../values/utf8-text.js";
import type { ByteWindow } from "./byte-window.js";
import { plainEnd, readInPlace, withRest } from "./xml-content.js";
import { openAfter, type PlacedTag, type XmlElement } from "./xml-elements.js";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const SLASH = 0x2f;
const LESS = 0x3c;
const FOUR_SPACES = 0x20202020;
/** The most white space that becomes part of a spelling. */
const LONGEST_INDENT = 256;
/** Text that a chunk cuts is left in the window, to be read in one piece, until it has this many bytes. */
const LONGEST_KEPT = 2 ** 20;

/** The tag that starts at `at`, if it is a known one that can follow `latest`. */
function knownTagAt({ bytes, view }: ByteWindow, at: number, latest: PlacedTag): PlacedTag | undefined {
  const open = openAfter(latest)!;
  if (bytes[at + 1] === SLASH) {
    // White space alone is the value of a leaf, and the end of a top element is the envelope's business.
    return !latest.isStart && open.outer !== undefined && open.endTag.standsAt(view, at) ? open.end : undefined;
  }
  return open.nilled ? undefined : open.childAt(view, at)?.start;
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

/** The start of an element is held until the next tag shows whether it is a leaf. */
export class UsualXml {
  /** The latest tag, whoever has read it; and its line, if it is a start tag. */
  latest: PlacedTag | undefined = undefined;
  heldLine = 0;
  /** Where the window's last "<" is, or -1. */
  private lastLess = -1;
  private readonly text: Utf8Text;

  /**
   * @param longest the most characters that a value may have
   * @param addText takes text that has been read, and has proved not to be the whole of a usual value
   */
  constructor(
    private readonly input: ByteWindow,
    private readonly queue: InfosetQueue,
    private readonly longest: number,
    private readonly addText: (text: string) => void,
  ) {
    this.text = new Utf8Text(input);
    queue.takeTextFrom(input);
  }

  append(bytes: Uint8Array): void {
    const { input } = this;
    const inChunk = searchable(bytes, bytes.length).lastIndexOf(LESS);
    this.lastLess = inChunk < 0 ? Math.max(this.lastLess - input.at, -1) : input.end - input.at + inChunk;
    this.queue.makeStrings();
    input.append(bytes);
  }

  /**
   * Reads on from a place within an element where there has been no text since the latest tag. False to wait for more.
   * Each turn takes the text and end tag of a leaf, if they are next, and then one more tag.
   */
  read(): boolean {
    const { input, queue, longest, lastLess } = this;
    const { bytes, view } = input;
    let { at, line } = input;
    let latest = this.latest!;
    let { heldLine } = this;
    let isWaiting = false;
    while (!queue.full) {
      const { element } = latest;
      // What starts with a line end is most likely the indentation of a child. A top element is left to the tokenizer.
      if (latest.isStart && bytes[at] >= SPACE && element.outer !== undefined) {
        if (at > lastLess) {
          isWaiting = !input.final && input.end - at < LONGEST_KEPT;
          break;
        }
        const { local, namespace, endTag, nilled } = element;
        const end = plainEnd(input, at);
        if (bytes[end] !== LESS) {
          this.moveTo(at, line, latest, heldLine);
          if (!this.readOtherText(element, end)) return true;
          ({ at, line } = input);
          latest = element.end;
        } else if (endTag.standsAt(view, end) && end - at <= (nilled ? 0 : longest)) {
          if (nilled) queue.leaf(local, namespace, null, heldLine);
          else queue.textLeaf(local, namespace, at, end, true, heldLine);
          at = end + endTag.length;
          latest = element.end;
        }
      }
      let next = latest.next;
      if (next === undefined || !next.standsAt(view, at)) next = otherTag(input, at, latest);
      if (next === undefined) break;
      if (latest.isStart) queue.start(element.local, element.namespace, heldLine);
      at += next.length;
      heldLine = line += next.lineEnds;
      latest = next.isStart && next.element.tag.isEmpty ? this.sendEmpty(next.element, line) : next;
      if (!next.isStart) queue.end(line);
    }
    this.moveTo(at, line, latest, heldLine);
    return !isWaiting;
  }

  private moveTo(at: number, line: number, latest: PlacedTag, heldLine: number): void {
    this.input.at = at;
    this.input.line = line;
    this.heldLine = heldLine;
    this.latest = latest;
  }

  private sendEmpty({ local, namespace, nilled, end }: XmlElement, line: number): PlacedTag {
    this.queue.leaf(local, namespace, nilled ? null : "", line);
    return end;
  }

  /** Whether the element's end tag is at a place, and it can have a value of that length. */
  private endsLeaf({ endTag, nilled }: XmlElement, at: number, length: number): boolean {
    return endTag.standsAt(this.input.view, at) && length <= this.longest && !nilled;
  }

  /** Reads text that is plain only up to a place, and then its end tag. False if that does not follow. */
  private readOtherText(element: XmlElement, plainEnd: number): boolean {
    const { input, queue, text, heldLine } = this;
    const { local, namespace, endTag } = element;
    text.start = input.at;
    text.end = plainEnd;
    readInPlace(input, text);
    if (this.endsLeaf(element, input.at, text.length))
      queue.textLeaf(local, namespace, text.start, text.end, text.isAscii, heldLine);
    else {
      const value = withRest(input, text, false);
      if (!this.endsLeaf(element, input.at, value.length)) {
        if (value !== "") this.addText(value);
        return false;
      }
      queue.leaf(local, namespace, value, heldLine);
    }
    input.at += endTag.length;
    return true;
  }
}
