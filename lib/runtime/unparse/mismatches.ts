// Puts into words that the head of the queue is not what the schema calls for.
import { quote } from "../../diagnostics/errors.js";
import type { ElementInfo } from "../elements.js";
import { END } from "../event-kinds.js";
import { END_OF_DOCUMENT, type InfosetQueue } from "../infoset-queue.js";

const nameList = (names: readonly string[]): string =>
  names.slice(0, 12).join(", ") + (names.length > 12 ? ", ..." : "");

function found({ kind, name, namespace }: InfosetQueue, qualified: boolean): string {
  if (kind === END || kind === END_OF_DOCUMENT) return kind === END ? "no more elements" : "the end of the infoset";
  return `the element ${quote(qualified ? `{${namespace}}${name}` : name)}`;
}

export function missingElement({ row: { name, namespace } }: ElementInfo, queue: InfosetQueue): string {
  const qualified = queue.name === name;
  return `expected the element ${qualified ? `{${namespace}}${name}` : name}, but found ${found(queue, qualified)}`;
}

export function missingBranch(names: readonly string[], queue: InfosetQueue): string {
  return `expected one of the elements ${nameList(names)}, but found ${found(queue, names.includes(queue.name))}`;
}

export function unexpectedElement(parent: ElementInfo, queue: InfosetQueue): string {
  const children = parent.children.filter(({ row }) => !row.hidden);
  const namesakes = children.filter(({ name }) => name === queue.name);
  const foreign =
    namesakes.length > 0 && namesakes.every(({ namespace }) => namespace !== (queue.namespace ?? namespace));
  let why = "which is out of order or occurs too often";
  if (foreign) why = `whose namespace should be ${quote(namesakes[0].namespace)}`;
  else if (namesakes.length === 0)
    why = `which is not one of its children (${nameList(children.map(({ name }) => name))})`;
  return `expected the end of ${parent.name}, but found ${found(queue, foreign)}, ${why}`;
}
