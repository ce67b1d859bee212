/** Values can come from the data, so the products that are remembered are bounded. */
const CAPACITY = 256;

/** Makes a factory call's product once for each value of its computed settings. */
export class Memo<Product> {
  private lastKeys: unknown[] | undefined;
  private last!: Product;
  private known: { keys: unknown[]; product: Product }[] = [];

  constructor(private readonly make: (...keys: unknown[]) => Product) {}

  /** A factory call has at most four computed settings. */
  get(a: unknown, b?: unknown, c?: unknown, d?: unknown): Product {
    const keys = this.lastKeys;
    if (keys !== undefined && keys[0] === a && keys[1] === b && keys[2] === c && keys[3] === d) return this.last;
    return this.find([a, b, c, d]);
  }

  private find(keys: unknown[]): Product {
    let entry = this.known.find((each) => each.keys.every((key, index) => key === keys[index]));
    if (!entry) {
      entry = { keys, product: this.make(...keys) };
      if (this.known.push(entry) > CAPACITY) this.known = [entry];
    }
    this.lastKeys = entry.keys;
    return (this.last = entry.product);
  }
}
