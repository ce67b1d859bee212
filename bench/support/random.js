/** A seeded source of choices (xorshift32), the same on every machine. */
export class Random {
  #state;

  constructor(seed) {
    this.#state = Math.imul(seed, 0x9e3779b1) || 1;
  }

  /** An integer from 0 to `bound` - 1, for a bound up to 2^32. */
  below(bound) {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * bound);
  }

  between(least, most) {
    return least + this.below(most - least + 1);
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  letters(count) {
    return String.fromCharCode(...Array.from({ length: count }, () => 65 + this.below(26)));
  }
}
