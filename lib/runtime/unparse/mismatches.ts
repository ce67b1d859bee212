// Puts into words that the head of the queue is not what the schema calls for.
import { quote } from "../../diagnostics/errors.js";
import type { ElementInfo } from "../elements.js";
import { END } from "../event-kinds.js";
import { END_OF_DOCUMENT, type Entry } from "../infoset-queue.js";

const nameList = (names: readonly string[]): string =>
  names.slice(0, 12).join(", ") + (names.length > 12 ? ", ..." : "");

function found({ kind, name, namespace }: Entry, qualified: boolean): string {
  if (kind === END || kind === END_OF_DOCUMENT) return kind === END ? "no more elements" : "the end of the infoset";
  return `the element ${quote(qualified ? `{${namespace}}${name}` : name)}`;
}

export function missingElement({ row: { name, namespace } }: ElementInfo, head: Entry): string {
  const qualified = head.name === name;
  return `expected the element ${qualified ? `{${namespace}}${name}` : name}, but found ${found(head, qualified)}`;
}

export function missingBranch(names: readonly string[], head: Entry): string {
  return `expected one of the elements ${nameList(names)}, but found ${found(head, names.includes(head.name))}`;
}

export function unexpectedElement(parent: ElementInfo, head: Entry): string {
  const children = parent.children.filter(({ row }) => !row.hidden);
  const namesakes = children.filter(({ name }) => name === head.name);
  const foreign =
    namesakes.length > 0 && namesakes.every(({ namespace }) => namespace !== (head.namespace ?? namespace));
  let why = "which is out of order or occurs too often";
  if (foreign) why = `whose namespace should be ${quote(namesakes[0].namespace)}`;
  else if (namesakes.length === 0)
    why = `which is not one of its children (${nameList(children.map(({ name }) => name))})`;
  return `expected the end of ${parent.name}, but found ${found(head, foreign)}, ${why}`;
}
