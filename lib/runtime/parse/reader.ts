import { LimitFault } from "../../diagnostics/faults.js";
import { defaultLimits, type Limits } from "../../diagnostics/limits.js";
import { isIdleShift } from "../../encodings/shifts.js";
import { zeroedBytes } from "../pool.js";
import type { Coding } from "../text/coding.js";
import { MORE, NO_MATCH } from "../text/matching.js";
import { ScanProgress } from "../text/scan-progress.js";
import { StringWindow } from "./string-window.js";
import { UnitWindow } from "./unit-window.js";

/** Spare bytes at the end of the buffer, so that a read of a few bits can load a whole word. */
const SLACK = 8;

/** Positions in the window must fit 31 bits. */
const MAX_BYTES = 2 ** 28 - 2 * SLACK;

const noBytes = new Uint8Array(SLACK);
const noView = new DataView(noBytes.buffer);

/**
 * A window over the data. Positions are in bits: `pos` and `end` count from the window's start, and so change
 * whenever the parser yields; `base`, `limit` and `position` count from the start of the data.
 */
export class Reader {
  bytes: Uint8Array = noBytes;
  view: DataView = noView;
  pos = 0;
  /** The end of what can be read now: of the data at hand, or of the enclosing box. */
  end = 0;
  /** Always a whole number of bytes. */
  base = 0;
  /** §12.3.7.3: the end of the enclosing box. Change it with `setLimit`. */
  limit = Infinity;
  /** The current bit order. */
  lsb = false;
  /** Whether all the data has come. */
  ended = false;
  /** Whether a costly match waits for more data than it may need. `impatient` makes it try at once. */
  postponed = false;
  impatient = false;
  readonly window: UnitWindow = new UnitWindow(this);
  readonly strings: StringWindow = new StringWindow(this);
  /** Whether any text has had U+FFFD in it. Until then, none need be searched for replacements. */
  hasReplaced = false;
  readonly progress = new ScanProgress();
  /** Schemas often assert that a pattern matches, and then take the length from the same one. */
  readonly lastMatch = { pattern: undefined as object | undefined, position: 0, limit: Infinity, bits: 0 };
  /** The bytes at hand. */
  filled = 0;
  /** Called before the first `count` bytes are dropped. The count is a multiple of 4, and so splits no code unit. */
  onDiscard: ((count: number) => void) | undefined = undefined;
  /** Whether values may be views of `bytes`, since they only go to a writer. */
  mayLend = false;
  /** Whether any is. The bytes at hand must then stay where they are. */
  private hasLent = false;
  /** The first byte that must be kept. */
  private kept = 0;

  /** @param depth the layers between this and the data as it comes */
  constructor(
    readonly limits: Limits,
    readonly depth = 0,
  ) {}

  get position(): number {
    return this.base + this.pos;
  }

  seek(position: number): void {
    this.window.shifted?.seek(position);
    this.pos = (position - this.base) | 0;
  }

  setLimit(limit: number): void {
    this.limit = limit;
    const filled = this.filled << 3;
    const room = limit - this.base;
    this.end = room < filled ? room | 0 : filled;
  }

  /** Whether `end` can still move. */
  mayGrow(): boolean {
    return !this.ended && this.base + this.end < this.limit;
  }

  /** Before the first `append`: takes the buffer of a reader that nothing will use again. */
  inherit({ bytes, view }: Reader): void {
    this.bytes = bytes;
    this.view = view;
  }

  append(chunk: Uint8Array): void {
    if (this.filled + chunk.length + SLACK > this.bytes.length) this.makeRoom(chunk.length);
    this.bytes.set(chunk, this.filled);
    this.filled += chunk.length;
    this.setLimit(this.limit);
  }

  /** Drops the data at hand. What comes next lies at this position, just after the bytes `before`. */
  restartAt(position: number, before: Uint8Array): void {
    this.strings.clear();
    this.window.runs.clear();
    this.base = position - before.length * 8;
    this.pos = before.length * 8;
    this.filled = this.kept = 0;
    if (this.hasLent) this.makeRoom(before.length);
    this.append(before);
  }

  /** A view of the next bytes, which never change. */
  lend(count: number): Uint8Array {
    this.hasLent = true;
    return new Uint8Array(this.bytes.buffer, this.bytes.byteOffset + (this.pos >>> 3), count);
  }

  /** Nothing before this position will be read again. */
  release(position: number): void {
    this.kept = Math.max(this.kept, Math.floor((position - this.base) / 32) * 4);
  }

  /** Moves towards a position as far as the data goes: 0 on arrival, NO_MATCH if it never will, or MORE. */
  skipTo(position: number): number {
    if (position > this.limit) return NO_MATCH;
    this.seek(Math.min(position, this.base + this.end));
    if (this.position === position) return 0;
    return this.ended ? NO_MATCH : MORE;
  }

  /** As `skipTo`, to the end of the box or else of the data. */
  skipRest(): number {
    if (this.limit !== Infinity) return this.skipTo(this.limit);
    this.pos = this.end;
    return this.ended ? 0 : MORE;
  }

  /** §12.3.6: the bits up to the end of the box or of the data, or MORE. */
  rest(): number {
    return this.mayGrow() ? this.waitWithin(this.end - this.pos) : this.end - this.pos;
  }

  /** 0 at the end of the data, of which less than a byte may remain; otherwise NO_MATCH or MORE. */
  atEnd(): number {
    if (this.filled * 8 - this.pos >= 8) return NO_MATCH;
    return this.ended ? 0 : MORE;
  }

  /** The bits taken by the next `count` characters of a variable-width encoding; otherwise NO_MATCH or MORE. */
  characters(coding: Coding, count: number): number {
    if (coding.characterBits !== undefined) return count * coding.characterBits;
    const { window, progress } = this;
    const { charset, shifts } = coding;
    const { asciiCompatible } = charset;
    for (window.open(coding); ;) {
      const { units, start, end, final } = window;
      let at = start + progress.at;
      let counted = progress.count;
      while (counted < count && at < end) {
        const width = asciiCompatible && units[at] < 0x80 ? 1 : charset.unitsAt(units, at, end);
        if (width === 0) break;
        if (!shifts || !isIdleShift(units, at)) counted++;
        at += width;
      }
      progress.count = counted;
      progress.at = at - start;
      if (progress.count === count || final) {
        // A fragment of a character at the end counts as one, which is malformed.
        const withFragment = progress.count === count - 1 && at < end ? end - start : NO_MATCH;
        const length = progress.count === count ? at - start : withFragment;
        progress.at = progress.count = 0;
        return length < 0 ? length : window.endText(length);
      }
      if (!window.extend()) return this.waitWithin(window.bitsIn(progress.at));
    }
  }

  /** Gives MORE, unless the value being read is already too long. */
  waitWithin(bits: number): number {
    if (bits > this.limits.valueBytes * 8) this.refuseValue();
    return MORE;
  }

  refuseValue(): never {
    throw new LimitFault(`a value is longer than the limit valueBytes, ${this.limits.valueBytes}`);
  }

  /** Whether a costly match may wait. */
  postpone(): boolean {
    return (this.postponed = !this.impatient);
  }

  private makeRoom(length: number): void {
    const { kept, filled } = this;
    const needed = filled - kept + length + SLACK;
    if (needed > MAX_BYTES) throw new LimitFault(`the parser cannot keep more than ${MAX_BYTES} bytes of data at once`);
    if (kept > 0) this.onDiscard?.(kept);
    // With half the buffer free after each move, the bytes moved stay in proportion to those appended.
    if (this.hasLent || needed * 2 > this.bytes.length || needed * 64 < this.bytes.length - 2 ** 22) {
      const bytes = zeroedBytes(Math.min(needed * 2 + (needed >>> 2) + 64, MAX_BYTES));
      if (filled > kept) bytes.set(this.bytes.subarray(kept, filled));
      this.bytes = bytes;
      this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      this.hasLent = false;
    } else this.bytes.copyWithin(0, kept, filled);
    this.strings.clear();
    this.window.runs.clear();
    this.base += kept * 8;
    this.pos -= kept * 8;
    this.filled -= kept;
    this.kept = 0;
  }
}

/**
 * V8 optimises a parser anew when its position first passes 31 bits, which costs half a second. Once a field has held a
 * larger number, V8 expects one there in every object of the class. This has no effect on results.
 */
export function expectData(bytes: number): void {
  new Reader(defaultLimits).base = bytes * 8;
}
