import { InvalidArgumentError } from "commander";

/** Reads a flag's value as a number above zero. */
export function positive(text) {
  if (!(Number(text) > 0 && Number.isFinite(Number(text)))) throw new InvalidArgumentError("Give a number above zero.");
  return Number(text);
}
