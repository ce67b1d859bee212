// An option that a function does not have is a warning and no error, since programs share objects of options.
import { quote } from "./errors.js";
import { emitProcessWarning } from "./process-warning.js";
import { suggestion } from "./suggestion.js";

/** Every option of a type, so that the compiler sees one that is missing. */
export type OptionNames<Options> = Readonly<Record<keyof Options & string, true>>;

type Names = Readonly<Record<string, true>>;

/** Warns once of each option that one of a family of functions does not have. */
export class UnknownOptions<Callee extends string> {
  private readonly told = new Set<string>();

  constructor(private readonly known: Readonly<Record<Callee, Names>>) {}

  check<Options extends object>(callee: Callee, options: Options): Options {
    const names = this.known[callee];
    for (const name in options) if (names[name] !== true && options[name] !== undefined) this.warn(callee, name);
    return options;
  }

  private warn(callee: Callee, name: string): void {
    const key = `${callee} ${name}`;
    if (this.told.has(key)) return;
    this.told.add(key);
    emitProcessWarning(
      "DFDL_UNKNOWN_OPTION",
      `${callee} ignores the option ${quote(name)}${this.advice(callee, name)}`,
    );
  }

  private advice(callee: Callee, name: string): string {
    const owners = Object.entries<Names>(this.known).flatMap(([owner, names]) => (names[name] === true ? [owner] : []));
    if (owners.length > 0) return `, which belongs to ${owners.join(", ")}`;
    const names = Object.keys(this.known[callee]);
    return suggestion(name, names) || `; its options are ${names.join(", ")}`;
  }
}
