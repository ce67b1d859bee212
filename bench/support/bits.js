/** Packs a record's fields for the generators, apart from the unparser under test. */
export class Bits {
  #value = 0n;
  #length = 0n;
  #leastFirst;

  /** Big-endian and most significant bit first, unless `leastFirst` reverses both. */
  constructor({ leastFirst = false } = {}) {
    this.#leastFirst = leastFirst;
  }

  number(width, value) {
    const field = BigInt.asUintN(width, BigInt(value));
    this.#value = this.#leastFirst ? this.#value | (field << this.#length) : (this.#value << BigInt(width)) | field;
    this.#length += BigInt(width);
    return this;
  }

  text(text, width = 8) {
    for (const character of text) this.number(width, character.charCodeAt(0));
    return this;
  }

  /** Zero bits fill the last byte. */
  toBytes() {
    this.number(Number(-this.#length & 7n), 0);
    const bytes = Buffer.from(this.#value.toString(16).padStart(Number(this.#length / 4n), "0"), "hex");
    return this.#leastFirst ? bytes.reverse() : bytes;
  }
}
