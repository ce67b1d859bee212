import { printable, SchemaDefinitionError, type SourceLocation } from "./errors.js";

/** Gives the text of the line at a location, if its file is known. */
export type SourceLine = (location: SourceLocation) => string | undefined;

/** More than anyone reads. Later ones are dropped. */
const mostErrors = 100;
const longestExcerpt = 200;

function excerptOf(line: string): string {
  const text = line.trim().replaceAll("\t", " ");
  return printable(text.length > longestExcerpt ? `${text.slice(0, longestExcerpt)}...` : text);
}

/** Gathers schema definition errors, so that the author of a schema sees several at once. */
export class SchemaErrors {
  private readonly byMessage = new Map<string, SchemaDefinitionError>();

  constructor(private readonly sourceLine: SourceLine) {}

  get count(): number {
    return this.byMessage.size;
  }

  /** An error that is met again, as in a definition with many uses, counts once. */
  add({ all: errors }: SchemaDefinitionError): void {
    for (const error of errors) {
      if (this.byMessage.has(error.message) || this.byMessage.size >= mostErrors) continue;
      const line = error.location && this.sourceLine(error.location);
      if (line) error.excerpt = excerptOf(line);
      this.byMessage.set(error.message, error);
    }
  }

  /** Adds what was caught if it is a schema definition error, and otherwise throws it on. */
  addCaught(error: unknown): void {
    if (!(error instanceof SchemaDefinitionError)) throw error;
    this.add(error);
  }

  /** Gives undefined if the action throws a schema definition error, which is added. */
  attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      this.addCaught(error);
      return undefined;
    }
  }

  /** Throws the first error, with all of them as its `all`, and forgets them. */
  throwIfAny(): void {
    const [first, ...others] = this.byMessage.values();
    if (!first) return;
    this.byMessage.clear();
    first.others = others;
    throw first;
  }

  /** Runs the last action of a pass: gives its result, unless it or anything before it had an error. */
  finish<Result>(action: () => Result): Result {
    const result = this.attempt(action);
    this.throwIfAny();
    return result as Result;
  }
}

/** Every error that was found, each with its source line below it. */
export function describeSchemaErrors({ all: errors }: SchemaDefinitionError): string {
  return errors.map(({ message, excerpt }) => (excerpt ? `${message}\n    ${excerpt}` : message)).join("\n");
}
