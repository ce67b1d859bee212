// Seeded copybooks, with a value for each field that can hold one.

const editedPictures = [
  ...["ZZZ9", "ZZ,ZZ9.99", "-ZZ9.9", "+ZZZ9", "ZZ9.99-", "ZZZ9+", "Z,ZZ9.99CR", "ZZ9DB", "ZZ9.99BCR", "ZZZ.ZZ"],
  ...["----9", "---,--9.99", "-,---,--9", "++++9.9", "$$$,$$9.99", "$,$$$.99-", "$ZZ9.99", "***9.99", "$**,**9.99"],
  ...["+9(5)", "9(4)-", "-9(3).99", "999.99", "9,999", "-(6)9", "ZZZZ-", "+999V99", "ZZ9V99"],
];
const binaryUsages = ["COMP", "BINARY", "COMP-4", "COMP-5", "COMPUTATIONAL", "USAGE IS BINARY"];
const packedUsages = ["COMP-3", "PACKED-DECIMAL", "USAGE COMPUTATIONAL-3"];
const signClauses = [
  "",
  "",
  "SIGN LEADING",
  "SIGN IS TRAILING",
  "LEADING SEPARATE",
  "SIGN TRAILING SEPARATE CHARACTER",
];

const hasSync = ({ clauses, children = [] }) => clauses.includes("SYNC") || children.some(hasSync);

class Generator {
  #count = 0;

  constructor(random, prefix) {
    this.random = random;
    this.prefix = prefix;
  }

  oneIn = (chances) => this.random.below(chances) === 0;
  digits = (count) => Array.from({ length: count }, () => this.random.below(10)).join("");
  name = () => `${this.prefix}-F${++this.#count}`;

  decimal(whole, fraction, signed) {
    const sign = signed && this.oneIn(2) ? "-" : "";
    const text = (this.digits(this.random.between(0, whole)) || "0") + (fraction ? `.${this.digits(fraction)}` : "");
    return /[1-9]/.test(text) ? sign + text : "0";
  }

  number(signed = this.oneIn(2)) {
    const [whole, fraction] = [this.random.between(1, 12), this.random.pick([0, 0, 0, 2, 2, 5])];
    const start = `PIC ${signed ? "S" : ""}`;
    if (this.oneIn(15)) return { clauses: `${start}9(3)PP`, value: `${this.random.between(1, 999)}00` };
    if (this.oneIn(15)) return { clauses: `${start}VPP9(3)`, value: `0.00${this.digits(3)}` };
    const clauses = `${start}9(${whole})${fraction ? `V${"9".repeat(fraction)}` : ""}`;
    return { clauses, value: this.decimal(whole, fraction, signed) };
  }

  text() {
    const size = this.random.between(1, 20);
    const clauses = `PIC ${this.random.pick("XXA")}(${size})${this.oneIn(6) ? " JUSTIFIED RIGHT" : ""}`;
    return { clauses, text: this.random.letters(this.random.between(1, size)) };
  }

  edited() {
    const picture = this.random.pick(editedPictures);
    const fraction = /[.V]([9Z]+)/.exec(picture)?.[1].length ?? 0;
    return { clauses: `PIC ${picture}`, value: this.decimal(3, fraction, /[+-]|CR|DB/.test(picture)) };
  }

  elementary() {
    const { random } = this;
    const withClause = (item, clause) => ({ ...item, clauses: `${item.clauses} ${clause}` });
    const sync = this.oneIn(3) ? " SYNC" : "";
    return random.pick([
      () => this.text(),
      () => this.text(),
      () => this.edited(),
      () => withClause(this.number(false), this.oneIn(4) ? "" : "DISPLAY"),
      () => withClause(this.number(true), random.pick(signClauses)),
      () => withClause(this.number(), random.pick(packedUsages)),
      () => withClause(this.number(), random.pick(binaryUsages) + sync),
      () => withClause(this.number(), random.pick(binaryUsages) + sync),
      () => ({ clauses: random.pick(["COMP-1", "COMP-2"]) + sync, value: `${random.below(1000)}.5` }),
      () => ({ clauses: "PIC 9(4) BLANK WHEN ZERO", value: random.pick(["0", "17"]) }),
      () => ({ clauses: random.pick(["POINTER", "INDEX", "PIC N(3)", "PIC XX/XXBX", "PIC 99/99/99"]) }),
      () => ({ clauses: `PIC 9(${random.between(2, 16)}) COMP-X`, value: this.digits(2) }),
    ])();
  }

  group(depth) {
    if (!this.oneIn(6)) return { clauses: "", children: this.items(depth + 1) };
    const [clauses, signed] = this.random.pick([["COMP-3"], ["USAGE BINARY"], ["SIGN LEADING SEPARATE", true]]);
    return { clauses, children: [0, 1].map(() => ({ name: this.name(), ...this.number(signed) })) };
  }

  item(depth) {
    const item = { name: this.name(), ...(depth < 3 && this.oneIn(4) ? this.group(depth) : this.elementary()) };
    return this.oneIn(6) ? this.table(item, this.random.between(2, 4)) : item;
  }

  /**
   * GnuCOBOL 3.1 adds a table's slack bytes to the offset of its last item. That parts a group from its items, or a
   * layout from what it redefines, so a table with SYNC ends with neither.
   */
  table(item, occurs) {
    const last = item.children?.at(-1);
    const isAffected = last && (last.children || last.redefines) && hasSync(item);
    return {
      ...item,
      occurs,
      ...(isAffected && { children: [...item.children, { name: this.name(), ...this.text() }] }),
    };
  }

  items(depth) {
    return Array.from({ length: this.random.between(depth === 0 ? 3 : 1, depth === 0 ? 8 : 4) }).flatMap(() => {
      if (this.oneIn(12)) return { name: "FILLER", clauses: `PIC X(${this.random.between(1, 5)})` };
      const item = this.item(depth);
      if (item.occurs || !this.oneIn(7)) return item;
      const other = this.oneIn(2) ? this.text() : { clauses: "", children: [{ name: this.name(), ...this.text() }] };
      return [item, { name: this.name(), ...other, redefines: item.name }];
    });
  }

  record() {
    const children = this.items(0);
    if (this.oneIn(4)) {
      const [occurs, name] = [this.random.between(2, 5), this.name()];
      const clauses = `PIC ${this.random.pick(["9(2)", "S9(4) COMP", "9(3) COMP-3"])}`;
      children.unshift({ name, clauses, value: String(this.random.between(1, occurs)), most: occurs });
      children.push({ ...this.table(this.item(1), occurs), dependingOn: name });
    }
    return { name: this.prefix, clauses: "", children };
  }
}

function linesOf({ name, redefines, clauses, occurs, dependingOn, children = [] }, depth) {
  const table = dependingOn ? `OCCURS 1 TO ${occurs} DEPENDING ON ${dependingOn}` : occurs && `OCCURS ${occurs} TIMES`;
  const words = [depth === 0 ? "01" : depth * 5, name, redefines && `REDEFINES ${redefines}`, clauses, table];
  return [
    `${"  ".repeat(depth)}${words.filter(Boolean).join(" ")}.`,
    ...children.flatMap((child) => linesOf(child, depth + 1)),
  ];
}

/** Each item, with the names that lead to it, the sizes of the tables it is in, and whether another layout hides it. */
function flatten(item, outer) {
  const own = {
    path: [...outer.path, item.name],
    tables: item.occurs ? [...outer.tables, item.occurs] : outer.tables,
    isPacked: outer.isPacked || /COMP\w*-3|PACKED/.test(item.clauses),
    isHidden: outer.isHidden || item.redefines !== undefined,
  };
  return [{ ...item, ...own }, ...(item.children ?? []).flatMap((child) => flatten(child, own))];
}

/** Gives `{ name, text, items }`: a copybook in free form, and its items other than FILLER. */
export function generateCopybook(random, name) {
  const record = new Generator(random, name).record();
  const items = flatten(record, { path: [], tables: [], isHidden: false }).filter((item) => item.name !== "FILLER");
  return { name, text: `${linesOf(record, 0).join("\n")}\n`, items };
}
