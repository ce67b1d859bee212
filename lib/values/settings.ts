// Checks the value of a property that a converter is made from.
import { quote } from "../diagnostics/errors.js";
import { SchemaFault } from "../diagnostics/faults.js";

export function defined(name: string, value: string | undefined): string {
  if (value === undefined) throw new SchemaFault(`the property ${name} is not defined`);
  return value;
}

export function oneOf<Choice extends string>(name: string, value: string | undefined, all: readonly Choice[]): Choice {
  const text = defined(name, value);
  const choice = all.find((candidate) => candidate === text.trim());
  if (choice === undefined) throw new SchemaFault(`${name} must be one of ${all.join(", ")}, not ${quote(text)}`);
  return choice;
}
