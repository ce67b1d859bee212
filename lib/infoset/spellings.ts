// Tags and keys repeat, so each is read once, and from then on known by its bytes.

/** Some bytes, none of them zero. */
export class Spelling {
  readonly length: number;
  /** Four bytes to each. The bytes past the end of the last are those that `lastMask` leaves out. */
  private readonly words: number[] = [];
  private readonly lastMask: number;
  /** The one that came after it last time, which is the likeliest to do so again. */
  next: this | undefined = undefined;
  /** Whether a `Spellings` holds it. Only those may be another's `next`, or a chain of them could grow for ever. */
  known = false;

  constructor(bytes: Uint8Array) {
    const length = (this.length = bytes.length);
    for (let at = 0; at < length; at++) this.words[at >> 2] |= bytes[at] << ((at & 3) * 8);
    this.lastMask = (-1 >>> ((-length & 3) * 8)) | 0;
  }

  /** The view must reach three bytes past a zero byte at or after `at`. */
  standsAt(view: DataView, at: number): boolean {
    const { words } = this;
    const last = words.length - 1;
    for (let i = 0; i < last; i++) if (view.getInt32(at + 4 * i, true) !== words[i]) return false;
    return (view.getInt32(at + 4 * last, true) & this.lastMask) === words[last];
  }

  forget(): void {
    this.known = false;
    this.next = undefined;
  }
}

const LONGEST = 1024;
/** When those that are known pass this size, all are forgotten. Each counts for its bytes and its objects. */
const MOST_BYTES = 2 ** 22;
const OBJECT_BYTES = 256;

/** A hash of the bytes up to the first that is `last`. It tells most spellings apart. */
function hashAt(bytes: Uint8Array, start: number, last: number): number {
  const end = start + LONGEST;
  let hash = 0;
  for (let at = start, code; (code = bytes[at]) !== last && code !== 0 && at < end; at++) {
    hash = (Math.imul(hash, 131) + code) | 0;
  }
  return hash & 0x3fffffff;
}

/** The spellings that have been met, in bounded memory. Readers share them, since many read only one short message. */
export class Spellings<Known extends Spelling> {
  private readonly byHash = new Map<number, Known>();
  private size = 0;

  /** @param last the byte that ends each */
  constructor(private readonly last: number) {}

  find(bytes: Uint8Array, view: DataView, at: number): Known | undefined {
    const spelling = this.byHash.get(hashAt(bytes, at + 1, this.last));
    return spelling !== undefined && spelling.standsAt(view, at) ? spelling : undefined;
  }

  /** It stands in the bytes at `at`. */
  add(spelling: Known, bytes: Uint8Array, at: number): void {
    const { byHash } = this;
    // One that is too long to keep counts too: the tags within its element refer to its namespaces.
    if ((this.size += spelling.length + OBJECT_BYTES) > MOST_BYTES) {
      for (const known of byHash.values()) known.forget();
      byHash.clear();
      this.size = 0;
    }
    if (spelling.length > LONGEST) return;
    const hash = hashAt(bytes, at + 1, this.last);
    byHash.get(hash)?.forget();
    byHash.set(hash, spelling);
    spelling.known = true;
  }
}
