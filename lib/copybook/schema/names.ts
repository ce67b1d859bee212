// Names of XML for the names of a copybook.

/** The name itself, if it is one of XML. COBOL's may start with a digit, and real ones have tags and national signs. */
export function xmlName(name: string): string {
  const plain = name
    .replace(/[:()]/g, "")
    .replace(/[^\w\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0391-\u1fff\u3001-\ud7ff-]/g, "_");
  return /^[\d-]|^$/.test(plain) ? `_${plain}` : plain;
}

/** Hands out names that differ: `NAME`, then `NAME-2`, `NAME-3`. */
export class Names {
  private readonly taken = new Set<string>();
  private readonly lastNumbers = new Map<string, number>();

  /** @param reserved names that will be asked for, so that no numbered one takes their place */
  constructor(private readonly reserved: ReadonlySet<string> = new Set()) {}

  unique(wanted: string): string {
    let number = this.lastNumbers.get(wanted) ?? 1;
    let name = wanted;
    while (this.taken.has(name) || (name !== wanted && this.reserved.has(name))) name = `${wanted}-${++number}`;
    this.lastNumbers.set(wanted, number);
    this.taken.add(name);
    return name;
  }
}
