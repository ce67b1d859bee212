// The code builder. Text enters generated JavaScript only as a literal, and identifiers only through `Names`.

const noParts: readonly Code[] = [];

/** A trusted piece of JavaScript. It knows the names in it, so nothing need search its text. */
export class Code {
  /** @param parts the pieces within it that are names, or that hold names */
  constructor(
    readonly text: string,
    readonly parts = noParts,
  ) {}

  /** The code itself. For a reference to the runtime, it is without the proxy, which is slow to read. */
  get plain(): Code {
    return this;
  }

  get isEmpty(): boolean {
    return this.text === "";
  }

  /** Each once, in the order in which they come. */
  get names(): ReadonlySet<Name> {
    const found = new Set<Name>();
    const visit = (code: Code): void => (code instanceof Name ? void found.add(code) : code.parts.forEach(visit));
    visit(this);
    return found;
  }

  /** Whether it holds every name that the other code does. */
  mentions(other: Code): boolean {
    const { names } = this;
    return [...other.names].every((name) => names.has(name));
  }

  /** Whether it can stand only in a generator. */
  get yields(): boolean {
    return this.names.has(YIELD);
  }
}

/** A word of the generated code that the compiler keeps track of. */
export class Name extends Code {}

/** A variable, a parameter or a label of a generated function. */
export class Local extends Name {}

export const YIELD = new Name("yield");

/** What may fill a hole of `js`: code, a list of statements, or a value to write as a literal. */
export type Hole = Code | readonly Code[] | string | number | bigint | boolean | null | undefined;

export const nothing = new Code("");

const hasNames = (code: Code): boolean => code.parts.length > 0 || code instanceof Name;

export function codeOf(hole: Hole): Code {
  return Array.isArray(hole) ? join(hole, "\n") : literal(hole);
}

export function js(strings: TemplateStringsArray, ...holes: Hole[]): Code {
  let text = strings[0];
  const parts: Code[] = [];
  for (let i = 0; i < holes.length; i++) {
    const code = codeOf(holes[i]).plain;
    text += code.text + strings[i + 1];
    if (hasNames(code)) parts.push(code);
  }
  return new Code(text, parts);
}

export function join(pieces: readonly Code[], separator: ", " | "\n" | " && " | " | " | " || " | " + " = ", "): Code {
  const texts = pieces.map((piece) => piece.text).filter((text) => text !== "");
  return new Code(texts.join(separator), pieces.filter(hasNames));
}

export const when = (condition: unknown, code: () => Code): Code => (condition ? code() : nothing);

/** Plain data as an expression: JSON, and also bigint, NaN, the infinities, undefined and Uint8Array. */
export function literal(value: unknown): Code {
  if (value instanceof Code) return value;
  if (typeof value === "string") return new Code(JSON.stringify(value));
  if (typeof value === "bigint") return new Code(value < 0n ? `(${value}n)` : `${value}n`);
  if (typeof value === "number") return new Code(value < 0 || Object.is(value, -0) ? `(-${-value})` : `${value}`);
  if (typeof value === "boolean" || value === null || value === undefined) return new Code(String(value));
  if (value instanceof Uint8Array) return new Code(`new Uint8Array([${value.join(", ")}])`);
  if (Array.isArray(value)) return js`[${join(value.map(literal))}]`;
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  return js`{ ${join(entries.map(([key, member]) => js`${propertyKey(key)}: ${literal(member)}`))} }`;
}

/** A key in an object literal. A plain `"__proto__":` would set the prototype. */
export function propertyKey(key: string): Code {
  return key === "__proto__" ? js`[${key}]` : literal(key);
}

/** Mints identifiers that are unique, and that recall the schema component they stand for. */
export class Names {
  private count = 0;

  identifier(hint: string): string {
    const stem = hint.replace(/[^A-Za-z0-9]/g, "_").replace(/^(?=\d)/, "_");
    return `${stem}_${this.count++}`;
  }

  next(hint: string): Local {
    return new Local(this.identifier(hint));
  }
}
