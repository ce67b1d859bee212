// Most of an XML infoset is tags without attributes and text without references. Reading those here, and leaving all
// else to sax, is several times as fast as sax alone.

export interface MarkupHandler {
  open(name: string): void;
  text(text: string): void;
  close(): void;
}

const [LESS, GREATER, SLASH, AMPERSAND, LINE_FEED] = [..."<>/&\n"].map((character) => character.charCodeAt(0));

const NAME_START = 2;
/** For each ASCII character: 0, 1 if it can be within a name, or NAME_START. */
const inNames = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[A-Za-z_]/.test(character) ? NAME_START : Number(/[\d.:-]/.test(character));
});

export class PlainMarkup {
  /** The line ends that have been read. */
  lines = 0;
  /** The elements that have been opened here, and not closed. */
  private readonly open: string[] = [];

  constructor(private readonly handler: MarkupHandler) {}

  /** Reads from just after a tag, for as long as the markup is plain and whole. Gives where it stopped. */
  read(xml: string, start: number): number {
    const { open, handler } = this;
    for (let from = start; ;) {
      let less = from;
      let lines = 0;
      let blank = true;
      for (let code; less < xml.length && (code = xml.charCodeAt(less)) !== LESS; less++) {
        if (code === AMPERSAND) return from;
        if (code === LINE_FEED) lines++;
        else if (code !== 0x20) blank = false;
      }
      if (less + 2 >= xml.length) return from;
      const closes = xml.charCodeAt(less + 1) === SLASH;
      const end = closes ? this.endOfEndTag(xml, less + 2) : endOfName(xml, less + 1);
      if (end < 0 || end >= xml.length || xml.charCodeAt(end) !== GREATER) return from;
      this.lines += lines;
      if (less > from && (closes || !blank)) handler.text(xml.slice(from, less));
      if (closes) {
        open.pop();
        handler.close();
      } else {
        const name = xml.slice(less + 1, end);
        open.push(name);
        handler.open(name);
      }
      from = end + 1;
    }
  }

  /** The start tags of the elements that are still open, which the caller is now to close. */
  handOver(): string {
    return this.open.length === 0 ? "" : `<${this.open.splice(0).join("><")}>`;
  }

  private endOfEndTag(xml: string, at: number): number {
    if (this.open.length === 0) return -1;
    const name = this.open[this.open.length - 1];
    if (at + name.length >= xml.length) return -1;
    for (let i = 0; i < name.length; i++) if (xml.charCodeAt(at + i) !== name.charCodeAt(i)) return -1;
    return at + name.length;
  }
}

function endOfName(xml: string, start: number): number {
  const kindAt = (at: number): number => (xml.charCodeAt(at) < 128 ? inNames[xml.charCodeAt(at)] : 0);
  if (kindAt(start) !== NAME_START) return -1;
  let end = start + 1;
  while (end < xml.length && kindAt(end) !== 0) end++;
  return end;
}
