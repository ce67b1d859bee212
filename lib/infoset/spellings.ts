// Tags and keys repeat, so each is read once, and from then on known by its bytes.

const scratch = new Uint8Array(8);
const scratchView = new DataView(scratch.buffer);

/** Up to eight bytes, with zeros after them. */
function viewOf(bytes: Uint8Array, start: number, count: number): DataView {
  for (let i = 0; i < 8; i++) scratch[i] = i < count ? bytes[start + i] : 0;
  return scratchView;
}

const maskOf = (count: number): number => (count >= 4 ? -1 : (1 << (8 * Math.max(count, 0))) - 1);

/** Some UTF-8 with no zero byte. No eight bytes of that are a NaN or a zero, so they can be compared as doubles. */
export class Spelling {
  length = 0;
  /** Eight bytes to each. The last overlaps the one before it. */
  private readonly doubles: number[] = [];
  /** Fewer than eight bytes are two integers, each with a mask of the bytes that count. */
  private low = 0;
  private lowMask = 0;
  /** Until it is spelled it stands nowhere, since this is outside its mask. */
  private high = 1;
  private highMask = 0;
  /** The one that came after it last time, which is the likeliest to do so again. */
  next: this | undefined = undefined;
  /** Whether a `Spellings` holds it. Only those may be another's `next`, or a chain of them could grow for ever. */
  known = false;
  /** Set when it is added to one. */
  hash = 0;

  constructor(bytes?: Uint8Array) {
    if (bytes !== undefined) this.spell(bytes, 0, bytes.length);
  }

  spell(bytes: Uint8Array, start: number, end: number): void {
    const length = (this.length = end - start);
    if (length >= 8) {
      const { doubles } = this;
      for (let i = 0; 8 * i < length; i++) {
        doubles[i] = viewOf(bytes, Math.min(start + 8 * i, end - 8), 8).getFloat64(0, true);
      }
      return;
    }
    const view = viewOf(bytes, start, length);
    this.low = view.getInt32(0, true);
    this.high = view.getInt32(4, true);
    this.lowMask = maskOf(length);
    this.highMask = maskOf(length - 4);
  }

  /** The view must reach seven bytes past a zero byte at or after `at`. */
  standsAt(view: DataView, at: number): boolean {
    const last = this.length - 8;
    if (last < 0) {
      return (
        (view.getInt32(at, true) & this.lowMask) === this.low &&
        (view.getInt32(at + 4, true) & this.highMask) === this.high
      );
    }
    const { doubles } = this;
    let i = 0;
    for (let offset = 0; offset < last; offset += 8)
      if (view.getFloat64(at + offset, true) !== doubles[i++]) return false;
    return view.getFloat64(at + last, true) === doubles[i];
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

/** Its lowest bit is the high bit of the first byte of the word that is zero; or it is 0. */
const zerosIn = (word: number): number => (word - 0x01010101) & ~word & 0x80808080;

/** A hash of the bytes after the one at `start`, up to the first that is `last` or zero. It tells most spellings apart. */
export function hashAt(view: DataView, start: number, last: number): number {
  const lasts = Math.imul(last, 0x01010101);
  let hash = 0;
  for (let at = start + 1; at <= start + LONGEST; at += 4) {
    const word = view.getInt32(at, true);
    const stops = zerosIn(word) | zerosIn(word ^ lasts);
    const upToStop = stops ^ (stops - 1);
    hash = Math.imul(hash ^ (hash >>> 15) ^ (word & upToStop), 0x2c1b3c6d);
    if (stops !== 0) break;
  }
  return hash >>> 2;
}

/** The spellings that have been met, in bounded memory. Readers share them, since many read only one short message. */
export class Spellings<Known extends Spelling> {
  private readonly byHash = new Map<number, Known>();
  private size = 0;

  /** @param last the byte that ends each */
  constructor(private readonly last: number) {}

  find(view: DataView, at: number): Known | undefined {
    const spelling = this.byHash.get(hashAt(view, at, this.last));
    return spelling !== undefined && spelling.standsAt(view, at) ? spelling : undefined;
  }

  /** It stands in the bytes at `at`. */
  add(spelling: Known, view: DataView, at: number): void {
    const { byHash } = this;
    // One that is too long to keep counts too: the tags within its element refer to its namespaces.
    if ((this.size += spelling.length + OBJECT_BYTES) > MOST_BYTES) {
      for (const known of byHash.values()) known.forget();
      byHash.clear();
      this.size = 0;
    }
    const hash = (spelling.hash = hashAt(view, at, this.last));
    if (spelling.length > LONGEST) return;
    byHash.get(hash)?.forget();
    byHash.set(hash, spelling);
    spelling.known = true;
  }
}
