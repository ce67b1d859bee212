// §11.4: bits written one after another, in either bit order.
import { LimitFault, type SchemaFault } from "../../diagnostics/faults.js";
import { NO_BYTES } from "../layers/bytes.js";
import { copyOf, SHORT_COPY, zeroedBytes } from "../pool.js";
import type { ValueWarnings } from "./value-warnings.js";

/** dfdl:fillByte, or what is wrong with it. That matters only once something is filled. */
export type Fill = number | SchemaFault;

/** Bytes past the end, so that a 32-bit access at the last bit stays inside the buffer. */
const SLACK = 4;
const LEAST_BYTES = 60;
/** A layer has a tape of its own each time that it is used, so that should seldom have to grow. */
const LEAST_INNER_BYTES = 508;
const USUAL_BYTES = 64 * 1024;
/** Bit positions within the buffer must fit in 32 bits. */
const MOST_BYTES = 2 ** 29 - 2 * SLACK;

/** A buffer is costly to make, and many tapes are never written on. */
const noRoom = new Uint8Array(SLACK);
const noView = new DataView(noRoom.buffer);

/** Up to 8 bits of `bytes`, as a number. */
function bitsAt(bytes: Uint8Array, at: number, bits: number, lsb: boolean): number {
  const [first, second] = [bytes[at >>> 3], bytes[(at >>> 3) + 1] ?? 0];
  const shifted = lsb ? (first | (second << 8)) >>> (at & 7) : ((first << 8) | second) >>> (16 - bits - (at & 7));
  return shifted & ((1 << bits) - 1);
}

/** A write changes only its own bits. What `release` gives is never changed afterwards. */
export class Tape {
  bytes: Uint8Array = noRoom;
  view: DataView = noView;
  /** Bits from the start of `bytes`. */
  pos = 0;
  /** The bits that `bytes` has room for. */
  end = 0;
  /** The bits that came before `bytes`. */
  base = 0;
  /** The position before which nothing is needed any more. */
  released = 0;
  /** Whether the bit order is leastSignificantBitFirst. */
  lsb = false;
  /** Whether a view of `bytes` has been given out. If not, they can be used again. */
  private isShared = false;

  /**
   * @param valueBytes bounds padding and fill, whose length can come from the infoset
   * @param warnings is told of values that will not parse back as they were
   * @param isInner whether its bytes never reach the user as they are, so that they need not be copied
   */
  constructor(
    readonly valueBytes = Infinity,
    readonly warnings?: ValueWarnings,
    private readonly isInner = false,
  ) {}

  get position(): number {
    return this.base + this.pos;
  }

  /** Up to 24 bits, in the natural byte order of the bit order. */
  small(value: number, bits: number): void {
    if (this.pos + bits > this.end) this.grow(bits);
    const { view, pos, lsb } = this;
    const shift = lsb ? pos & 7 : 32 - bits - (pos & 7);
    const mask = ((1 << bits) - 1) << shift;
    view.setInt32(pos >>> 3, (view.getInt32(pos >>> 3, lsb) & ~mask) | ((value << shift) & mask), lsb);
    this.pos = pos + bits;
  }

  byte(value: number): void {
    const { pos } = this;
    if ((pos & 7) !== 0 || pos + 8 > this.end) return this.small(value, 8);
    this.bytes[pos >>> 3] = value;
    this.pos = pos + 8;
  }

  /** Up to four bytes, the first lowest, at a byte boundary that nothing follows yet. */
  append(word: number, bits: number): void {
    if (this.pos + bits > this.end) this.grow(bits);
    this.view.setInt32(this.pos >>> 3, word, true);
    this.pos += bits;
  }

  int16(value: number, littleEndian: boolean): void {
    const { pos } = this;
    if ((pos & 7) !== 0 || pos + 16 > this.end) return this.int(value, 16, littleEndian);
    this.view.setInt16(pos >>> 3, value, littleEndian);
    this.pos = pos + 16;
  }

  int32(value: number, littleEndian: boolean): void {
    const { pos } = this;
    if ((pos & 7) !== 0 || pos + 32 > this.end) return this.int(value, 32, littleEndian);
    this.view.setInt32(pos >>> 3, value, littleEndian);
    this.pos = pos + 32;
  }

  /** §13.7.1.4: the low bits of a 32-bit integer. */
  int(value: number, bits: number, littleEndian: boolean): void {
    if (bits <= 24 && littleEndian === this.lsb) this.small(value, bits);
    else this.inParts(value, bits, littleEndian);
  }

  private inParts(value: number, bits: number, littleEndian: boolean): void {
    if (bits === 32 && (this.pos & 7) === 0 && this.pos + 32 <= this.end) return this.int32(value, littleEndian);
    if (bits > 24 && littleEndian === this.lsb) {
      this.small(littleEndian ? value : value >> 16, littleEndian ? 16 : bits - 16);
      return this.small(littleEndian ? value >> 16 : value, littleEndian ? bits - 16 : 16);
    }
    for (let done = 0; done < bits; done += 8) {
      const size = Math.min(8, bits - done);
      this.small(value >> (littleEndian ? done : bits - done - size), size);
    }
  }

  /** The first `count` code units, of `unitBits` each. */
  units(units: Uint8Array, count: number, unitBits = 8): void {
    if (this.pos + count * unitBits > this.end) this.grow(count * unitBits);
    const { bytes, pos } = this;
    if (unitBits !== 8 || (pos & 7) !== 0) {
      for (let i = 0; i < count; i++) this.small(units[i], unitBits);
      return;
    }
    const at = pos >>> 3;
    if (count > SHORT_COPY) bytes.set(count === units.length ? units : units.subarray(0, count), at);
    else for (let i = 0; i < count; i++) bytes[at + i] = units[i];
    this.pos = pos + count * 8;
  }

  /** The bytes from `start` up to `end`, for a tape that is at a byte boundary. */
  part(source: Uint8Array, start: number, end: number): void {
    this.room((end - start) * 8);
    const { bytes, pos } = this;
    const offset = (pos >>> 3) - start;
    if (end - start > SHORT_COPY) bytes.set(source.subarray(start, end), pos >>> 3);
    else for (let at = start; at < end; at++) bytes[offset + at] = source[at];
    this.pos = pos + (end - start) * 8;
  }

  repeat(units: Uint8Array, times: number, unitBits: number): void {
    if (units.length === 1 && unitBits === 8) return this.repeatByte(units[0], times);
    this.roomToPad(units.length * times * unitBits);
    for (let i = 0; i < times; i++) this.units(units, units.length, unitBits);
  }

  /** §12.1. As in Daffodil, this is the low `bits` of an integer made of fill bytes, wherever in a byte it starts. */
  fill(fill: Fill, bits: number): void {
    if (bits === 0) return;
    if (typeof fill !== "number") throw fill;
    const odd = bits % 8;
    if (odd > 0 && !this.lsb) this.small(fill, odd);
    this.repeatByte(fill, (bits - odd) / 8);
    if (odd > 0 && this.lsb) this.small(fill, odd);
  }

  /** Bits `from` to `to` of `source`. The bit order may change to `lsbAtEnd` at a byte boundary of both. */
  copy(source: Uint8Array, from: number, to: number, lsbAtEnd = this.lsb): void {
    if (to <= from) return;
    this.room(to - from);
    let at = from;
    if ((at & 7) === (this.pos & 7)) {
      const head = Math.min(-at & 7, to - at);
      if (head > 0) this.small(bitsAt(source, at, head, this.lsb), head);
      at += head;
      const count = (to - at) >>> 3;
      this.units(at === 0 ? source : source.subarray(at >>> 3), count);
      at += count * 8;
      this.lsb = lsbAtEnd;
    }
    for (; at < to; at += 8) this.small(bitsAt(source, at, Math.min(8, to - at), this.lsb), Math.min(8, to - at));
  }

  /** Leaves these bits to be written later, or never. */
  skip(bits: number): void {
    this.room(bits);
    this.pos += bits;
  }

  /** Gives the bytes from `released`, which is at a byte boundary, up to another. */
  release(position: number): Uint8Array {
    const start = (this.released - this.base) / 8;
    const length = (position - this.released) / 8;
    this.released = position;
    if (length === 0) return NO_BYTES;
    if (!this.isInner) return copyOf(this.bytes, start, length);
    this.isShared = true;
    return this.bytes.subarray(start, start + length);
  }

  private room(bits: number): void {
    if (this.pos + bits > this.end) this.grow(bits);
  }

  private roomToPad(bits: number): void {
    if (bits > this.valueBytes * 8) {
      throw new LimitFault(
        `${Math.ceil(bits / 8)} bytes of padding or fill pass the limit valueBytes (${this.valueBytes})`,
      );
    }
    this.room(bits);
  }

  private repeatByte(byte: number, times: number): void {
    this.roomToPad(times * 8);
    const { bytes, pos } = this;
    if ((pos & 7) !== 0) {
      for (let i = 0; i < times; i++) this.small(byte, 8);
      return;
    }
    const at = pos >>> 3;
    if (times > SHORT_COPY) bytes.fill(byte, at, at + times);
    else for (let i = 0; i < times; i++) bytes[at + i] = byte;
    this.pos = pos + times * 8;
  }

  private grow(bits: number): void {
    const dropped = Math.floor((this.released - this.base) / 8);
    const live = this.bytes.subarray(dropped, Math.ceil(this.pos / 8));
    const needed = live.length + Math.ceil(bits / 8);
    if (needed > MOST_BYTES) throw new LimitFault(`the unparser cannot hold ${needed} bytes of output at once`);
    const size = Math.min(
      MOST_BYTES,
      Math.max(
        needed + live.length,
        Math.min(USUAL_BYTES, Math.max(this.isInner ? LEAST_INNER_BYTES : LEAST_BYTES, this.bytes.length * 4)),
      ),
    );
    if (size <= this.end / 8 && this.end / 8 <= 4 * size && !this.isShared) {
      this.bytes.copyWithin(0, dropped, dropped + live.length).fill(0, live.length);
    } else {
      const bytes = (this.bytes = zeroedBytes(size + SLACK));
      bytes.set(live);
      this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      this.end = size * 8;
      this.isShared = false;
    }
    this.base += dropped * 8;
    this.pos -= dropped * 8;
  }
}
