/** Values can come from the data, so the products that are remembered are bounded. */
const CAPACITY = 256;

/** A factory call has at most four computed settings. */
interface Entry<Product> {
  readonly a: unknown;
  readonly b: unknown;
  readonly c: unknown;
  readonly d: unknown;
  readonly product: Product;
}

/** Makes a factory call's product once for each value of its computed settings. */
export class Memo<Product> {
  private known: Entry<Product>[] = [];
  private last: Entry<Product> | undefined = undefined;

  constructor(private readonly make: (...keys: unknown[]) => Product) {}

  get(a: unknown, b?: unknown, c?: unknown, d?: unknown): Product {
    const { last } = this;
    const isLast = last !== undefined && last.a === a && last.b === b && last.c === c && last.d === d;
    return isLast ? last.product : (this.last = this.find(a, b, c, d)).product;
  }

  private find(a: unknown, b: unknown, c: unknown, d: unknown): Entry<Product> {
    for (const each of this.known) if (each.a === a && each.b === b && each.c === c && each.d === d) return each;
    const entry = { a, b, c, d, product: this.make(a, b, c, d) };
    if (this.known.push(entry) > CAPACITY) this.known = [entry];
    return entry;
  }
}
