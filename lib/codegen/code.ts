// The code builder. Text enters generated JavaScript only as a literal, and identifiers only through `Names`.

/** A trusted piece of JavaScript. */
export class Code {
  constructor(readonly text: string) {}
}

/** What may fill a hole of `js`: code, a list of statements, or a value to write as a literal. */
export type Hole = Code | readonly Code[] | string | number | bigint | boolean | null | undefined;

export const nothing = new Code("");

function render(hole: Hole): string {
  if (hole instanceof Code) return hole.text;
  if (Array.isArray(hole)) return join(hole, "\n").text;
  return literal(hole).text;
}

export function js(parts: TemplateStringsArray, ...holes: Hole[]): Code {
  let text = parts[0];
  for (let i = 0; i < holes.length; i++) text += render(holes[i]) + parts[i + 1];
  return new Code(text);
}

export function join(pieces: readonly Code[], separator: ", " | "\n" | " && " | " | " | " || " | " + " = ", "): Code {
  const texts = pieces.map((piece) => piece.text).filter((text) => text !== "");
  return new Code(texts.join(separator));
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

  next(hint: string): Code {
    const stem = hint.replace(/[^A-Za-z0-9]/g, "_").replace(/^(?=\d)/, "_");
    return new Code(`${stem}_${this.count++}`);
  }
}

/** The constants at the head of a generated program, each computed once however often it is asked for. */
export class Constants {
  private readonly byInitializer = new Map<string, Code>();

  constructor(private readonly names: Names) {}

  get(hint: string, initializer: Code): Code {
    let name = this.byInitializer.get(initializer.text);
    if (!name) this.byInitializer.set(initializer.text, (name = this.names.next(hint)));
    return name;
  }

  /** Each name with its initializer, in the order in which they can be made. */
  entries(): [name: string, initializer: string][] {
    return [...this.byInitializer].map(([initializer, name]) => [name.text, initializer]);
  }

  declarations(): Code[] {
    return [...this.byInitializer].map(([initializer, name]) => js`const ${name} = ${new Code(initializer)};`);
  }
}
