// One generated program, in either of two forms: whole, as text for a compiled module; or run at once, with each of its
// functions generated and linked when it is first called. A big schema then costs only what the data uses of it.
import { isFault, LimitFault } from "../diagnostics/faults.js";
import type { PlugIns } from "../runtime/factories.js";
import * as support from "../runtime/support.js";
import { Code, js, literal, Name, Names } from "./code.js";
import { fn, rt } from "./references.js";

/** A value that the program makes once. */
class Constant extends Name {
  constructor(
    name: string,
    readonly value: unknown,
    readonly initializer: () => Code,
  ) {
    super(name);
  }
}

class FunctionName extends Name {
  /** Once it has been called, in a program that is run at once. */
  linked: unknown = undefined;

  /** @param emit gives a function expression of this name */
  constructor(
    name: string,
    readonly emit: (name: Code) => Code,
  ) {
    super(name);
  }
}

const preamble = js`"use strict";\nconst ${fn} = ${rt.fn};\n`;

type Named = Pick<Code, "names">;

const constantsIn = ({ names }: Named): Constant[] => [...names].filter((name) => name instanceof Constant);
const functionsIn = ({ names }: Named): FunctionName[] => [...names].filter((name) => name instanceof FunctionName);

/** The constants and functions that a program's code can name. */
export class Definitions {
  readonly names = new Names();
  private readonly byInitializer = new Map<string, Code>();

  constructor(private readonly plugIns: PlugIns) {}

  /**
   * A name for a value that is made once, however often it is asked for. If making it is a fault, the initializer
   * stands in place of a name, so that the fault is raised where the value is used and nowhere else.
   */
  constant(hint: string, initializer: Code): Code {
    let code = this.byInitializer.get(initializer.text);
    if (code) return code;
    try {
      code = new Constant(this.names.identifier(hint), this.evaluate(initializer), () => initializer);
    } catch (error) {
      if (!isFault(error) && !(error instanceof LimitFault)) throw error;
      code = js`(${initializer})`;
    }
    this.byInitializer.set(initializer.text, code);
    return code;
  }

  /** Plain data that grows as functions are generated. */
  table(hint: string, rows: readonly unknown[]): Code {
    return new Constant(this.names.identifier(hint), rows, () => literal(rows));
  }

  /** @param emit gives a function expression of that name */
  defineFunction(hint: string, emit: (name: Code) => Code): Code {
    return new FunctionName(this.names.identifier(hint), emit);
  }

  /** The value of an expression, which is linked to just the constants and functions that it names. */
  evaluate(expression: Code, self?: FunctionName): unknown {
    const { names } = expression;
    const constants = constantsIn({ names });
    const callees = functionsIn({ names }).filter((callee) => callee !== self);
    const load = (index: number): unknown => this.link(callees[index]);
    const { text } = js`${preamble}${[
      ...constants.map((name, index) => js`const ${name} = values[${index}];`),
      ...callees.map((name, index) => js`let ${name} = (...args) => (${name} = load(${index}))(...args);`),
    ]}\nreturn ${expression};`;
    const values = constants.map(({ value }) => value);
    return new Function("rt", "plugIns", "values", "load", text)(support, this.plugIns, values, load);
  }

  private link(name: FunctionName): unknown {
    return (name.linked ??= this.evaluate(name.emit(name), name));
  }
}

export class Program {
  constructor(
    private readonly definitions: Definitions,
    private readonly main: Code,
  ) {}

  /** The body of a function of `rt` (lib/runtime/support.ts) and `plugIns`, which gives the program. */
  whole(): Code {
    const functions = new Set(functionsIn(this.main));
    const constants = new Set(constantsIn(this.main));
    const bodies: Code[] = [];
    // The iterator comes to the functions that are added on the way.
    for (const name of functions) {
      const body = name.emit(name);
      for (const callee of functionsIn(body)) functions.add(callee);
      for (const constant of constantsIn(body)) constants.add(constant);
      bodies.push(new Code(body.text));
    }
    const { text } = js`${preamble}${declarationsOf(constants)}\n${bodies}\nreturn ${this.main};`;
    // No literal holds a line break, so blank lines can go.
    return new Code(text.replace(/\n\n+/g, "\n"));
  }

  run(): unknown {
    return this.definitions.evaluate(this.main);
  }
}

/** Each comes after those that it is made from. */
function declarationsOf(constants: Iterable<Constant>): Code[] {
  const declared = new Map<Constant, Code>();
  function declare(name: Constant): void {
    if (declared.has(name)) return;
    const initializer = name.initializer();
    constantsIn(initializer).forEach(declare);
    declared.set(name, js`const ${name} = ${initializer};`);
  }
  for (const name of constants) declare(name);
  return [...declared.values()];
}
