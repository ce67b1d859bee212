// The names in the tags of an XML infoset. They repeat, so each is made once and then known by its bytes.
import { interned } from "../runtime/elements.js";

export class TagName {
  /** Undefined where there is none. */
  readonly prefix: string | undefined;
  readonly local: string;
  /** For the reader: the namespaces that were last in scope, and what they made of the prefix. */
  scope: object | undefined = undefined;
  namespace = "";

  constructor(readonly written: string) {
    const colon = written.indexOf(":");
    this.prefix = colon < 0 ? undefined : written.slice(0, colon);
    this.local = interned(written.slice(colon + 1));
  }
}

/** An ASCII name, with the ">" that follows it. */
export class PlainName extends TagName {
  readonly length: number;
  /** Four bytes to each. The bytes past the end of the last are those that `lastMask` leaves out. */
  private readonly words: number[] = [];
  private readonly lastMask: number;

  constructor(written: string) {
    super(interned(written));
    const length = (this.length = written.length + 1);
    for (let at = 0; at < length; at++) {
      this.words[at >> 2] |= (at < written.length ? written.charCodeAt(at) : 0x3e) << ((at & 3) * 8);
    }
    this.lastMask = (-1 >>> ((-length & 3) * 8)) | 0;
  }

  /** The view must reach three bytes past the name. */
  standsAt(view: DataView, at: number): boolean {
    const { words } = this;
    const last = words.length - 1;
    for (let i = 0; i < last; i++) if (view.getInt32(at + 4 * i, true) !== words[i]) return false;
    return (view.getInt32(at + 4 * last, true) & this.lastMask) === words[last];
  }
}
