/**
 * Makes `instanceof` hold between copies of the package, such as its ES module and its CommonJS build.
 * @param classes by name, which a minifier may take from the class itself
 */
export function brand(classes: Readonly<Record<string, { readonly prototype: Error }>>): void {
  for (const [name, branded] of Object.entries(classes)) {
    const mark = Symbol.for(`dfdl-stream.${name}`);
    Object.defineProperty(branded.prototype, mark, { value: true });
    Object.defineProperty(branded, Symbol.hasInstance, {
      value(this: unknown, value: { [mark: symbol]: unknown } | undefined): boolean {
        // A user's subclass inherits this method, but has no mark of its own.
        return this === branded ? value?.[mark] === true : Function.prototype[Symbol.hasInstance].call(this, value);
      },
    });
  }
}
