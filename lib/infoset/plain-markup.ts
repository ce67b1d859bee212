// Most of an XML infoset is tags without attributes and text without references. Reading those here, and leaving all
// else to sax, is several times as fast as sax alone.
import { PlainName, type TagName } from "./tag-names.js";

export interface MarkupHandler {
  openElement(name: TagName): void;
  addText(text: string): void;
  closeElement(): void;
  /** All three at once, for ASCII text on one line. */
  leaf(name: TagName, text: string): void;
}

const LESS = 0x3c;
const GREATER = 0x3e;
const SLASH = 0x2f;
const AMPERSAND = 0x26;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const FOUR_SPACES = 0x20202020;

const NAME_START = 2;
/** For each code: 0, 1 if it can be within a name, or NAME_START. */
const inNames = Uint8Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[A-Za-z_]/.test(character) ? NAME_START : Number(/[\d.:-]/.test(character));
});
const endsPlainText = Uint8Array.from({ length: 256 }, (_, code) =>
  Number(code === LESS || code === AMPERSAND || code === LINE_FEED || code > 0x7f),
);

/** A longer name is left to sax. */
const LONGEST_NAME = 255;
const MOST_NAMES = 4096;
/** Room after the text, so that a name can be compared there without a test of the bounds. */
const SLACK = LONGEST_NAME + 16;
const encoder = new TextEncoder();

export class PlainMarkup {
  /** The line ends that have been read. */
  lines = 0;
  /** The elements that have been opened here, and not closed. */
  private readonly open: PlainName[] = [];
  private xml = "";
  /** The text's code units, with 0xFF for any beyond ASCII, and then two AMPERSANDs, at which every scan stops. */
  private codes = new Uint8Array(0);
  private view = new DataView(this.codes.buffer);
  private readonly names = new Map<string, PlainName>();
  /** The latest name with each hash. */
  private readonly byHash = new Array<PlainName | undefined>(MOST_NAMES).fill(undefined);

  constructor(private readonly handler: MarkupHandler) {}

  /** Takes the next piece of text. Bytes are several times as quick to scan as a string. */
  load(xml: string): void {
    const { length } = (this.xml = xml);
    if (this.codes.length < length + SLACK) {
      this.codes = new Uint8Array(length + SLACK);
      this.view = new DataView(this.codes.buffer);
    }
    const { codes } = this;
    const { read, written } = encoder.encodeInto(xml, codes);
    if (read !== length || written !== length) {
      for (let at = 0; at < length; at++) codes[at] = Math.min(xml.charCodeAt(at), 0xff);
    }
    codes[length] = codes[length + 1] = AMPERSAND;
  }

  /** Reads from just after a tag, for as long as the markup is plain and whole. Gives where it stopped. */
  read(start: number): number {
    const { open, handler, xml, codes, view } = this;
    /** Whether the innermost element may still prove to be a leaf, whose white space is its value. */
    let mayBeLeaf = true;
    for (let from = start; ;) {
      let less = from;
      let lines = 0;
      let blank = true;
      for (let code; (code = codes[less]) !== LESS; less++) {
        if (code === AMPERSAND) return from;
        if (code === LINE_FEED) {
          lines++;
          while (view.getInt32(less + 1) === FOUR_SPACES) less += 4;
        } else if (code !== SPACE) blank = false;
      }
      const closes = codes[less + 1] === SLASH;
      const name = closes ? this.endTagAt(less + 2) : this.startTagAt(less + 1);
      if (name === undefined) return from;
      this.lines += lines;
      if (!blank || (closes && mayBeLeaf && less > from)) handler.addText(xml.slice(from, less));
      from = less + (closes ? 2 : 1) + name.length;
      mayBeLeaf = false;
      if (closes) {
        open.pop();
        handler.closeElement();
        continue;
      }
      let end = from;
      while (endsPlainText[codes[end]] === 0) end++;
      if (codes[end] === LESS && codes[end + 1] === SLASH && name.standsAt(view, end + 2)) {
        handler.leaf(name, xml.slice(from, end));
        from = end + 2 + name.length;
      } else {
        open.push(name);
        handler.openElement(name);
        mayBeLeaf = true;
      }
    }
  }

  /** The start tags of the elements that are still open, which the caller is now to close. */
  handOver(): string {
    return this.open.splice(0).reduce((tags, { written }) => `${tags}<${written}>`, "");
  }

  private endTagAt(at: number): PlainName | undefined {
    const { open } = this;
    if (open.length === 0) return undefined;
    const name = open[open.length - 1];
    return name.standsAt(this.view, at) ? name : undefined;
  }

  private startTagAt(start: number): PlainName | undefined {
    const { codes } = this;
    if (inNames[codes[start]] !== NAME_START) return undefined;
    let end = start;
    let hash = 0;
    for (let code; inNames[(code = codes[end])] !== 0; end++) hash = (Math.imul(hash, 31) + code) | 0;
    if (codes[end] !== GREATER || end - start > LONGEST_NAME) return undefined;
    const known = this.byHash[(hash &= MOST_NAMES - 1)];
    if (known !== undefined && known.standsAt(this.view, start)) return known;
    return (this.byHash[hash] = this.named(this.xml.slice(start, end)));
  }

  private named(written: string): PlainName {
    const { names } = this;
    let name = names.get(written);
    if (name !== undefined) return name;
    if (names.size === MOST_NAMES) names.clear();
    name = new PlainName(written);
    names.set(name.written, name);
    return name;
  }
}
