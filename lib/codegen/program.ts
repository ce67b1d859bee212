// One generated program, in either of two forms: whole, as text for a compiled module; or run at once, with each of its
// functions generated when it is first called. A big schema then costs only what the data uses of it.
import { Code, Constants, js, literal, Names } from "./code.js";

/** Runs a function body that can name `rt`, `plugIns` and `linked`. */
export type Evaluate = (body: string, linked: Linked) => unknown;

interface Linked {
  /** The constants that earlier pieces made, and the tables, by name. */
  readonly values: Record<string, unknown>;
  /** A function of the program, generated if it has not been yet. */
  load(name: string): unknown;
}

const preamble = '"use strict";\nconst { fn } = rt;\n';

/** What the code of a program is made of, besides its main expression. */
export class Parts {
  readonly names = new Names();
  readonly constants = new Constants(this.names);
  readonly functions = new Map<string, () => Code>();
  readonly tables = new Map<string, readonly unknown[]>();

  /** @param emit gives a function expression of that name */
  defineFunction(hint: string, emit: (name: Code) => Code): Code {
    const name = this.names.next(hint);
    this.functions.set(name.text, () => emit(name));
    return name;
  }

  /** Plain data that grows as functions are generated. */
  table(hint: string, rows: readonly unknown[]): Code {
    const name = this.names.next(hint);
    this.tables.set(name.text, rows);
    return name;
  }
}

export class Program {
  constructor(
    private readonly parts: Parts,
    private readonly main: Code,
  ) {}

  /** The body of a function of `rt` (lib/runtime/support.ts) and `plugIns`, which gives the program. */
  whole(): Code {
    const { constants, functions, tables } = this.parts;
    // Generating a function may define more, which the iterator then comes to.
    const bodies: Code[] = [];
    for (const emit of functions.values()) bodies.push(emit());
    const rows = [...tables].map(([name, table]) => js`const ${new Code(name)} = ${literal(table)};`);
    const { text } = js`${rows}\n${constants.declarations()}\n${bodies}\nreturn ${this.main};`;
    return new Code(preamble + text.replace(/\n\n+/g, "\n"));
  }

  run(evaluate: Evaluate): unknown {
    const { constants, functions, tables } = this.parts;
    const values: Record<string, unknown> = Object.fromEntries(tables);
    const loaded = new Map<string, unknown>();
    const linked: Linked = {
      values,
      load(name) {
        if (!loaded.has(name)) loaded.set(name, link(functions.get(name)!()));
        return loaded.get(name);
      },
    };
    const link = ({ text }: Code): unknown => {
      const fresh = constants.entries().filter(([name]) => !Object.hasOwn(values, name));
      const made = fresh.map(([name, initializer]) => `const ${name} = (linked.values.${name} = ${initializer});`);
      const body = `${made.join("\n")}\nreturn ${text};`;
      const own = /^function\*? (\w+)/.exec(text)?.[1];
      // A name may also be found within a string, which does no harm.
      const imports = [...new Set(body.match(/\b\w*_\d+\b/g))].flatMap((name) => {
        if (Object.hasOwn(values, name)) return `const ${name} = linked.values.${name};`;
        const isCalled = functions.has(name) && name !== own;
        return isCalled ? `let ${name} = (...args) => (${name} = linked.load("${name}"))(...args);` : [];
      });
      return evaluate(`${preamble}${imports.join("\n")}\n${body}`, linked);
    };
    return link(this.main);
  }
}
