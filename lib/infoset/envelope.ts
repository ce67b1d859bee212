import { quote } from "../diagnostics/errors.js";
import type { Elements } from "../runtime/elements.js";
import type { InfosetQueue } from "../runtime/infoset-queue.js";
import { membersOf, type Members } from "./given-objects.js";
import { Member } from "./members.js";
import { isAbsent, ObjectWalker } from "./object-walker.js";
import { shapeError, type ReaderOptions } from "./reader.js";

/** The value under the root's name, which must be the object's only key. */
export function unwrapRoot(input: unknown, root: Member): unknown {
  const object = membersOf(input, [root], undefined);
  const keys = Object.keys(object);
  if (keys.length === 1 && keys[0] === root.key) return object[root.key];
  const found = keys.length === 0 ? "none" : keys.slice(0, 5).map(quote).join(", ");
  throw shapeError(`expected an object whose one key is the root's name, ${quote(root.key)}, but found ${found}`);
}

/** Members are built as they are needed, and kept for the next infoset of the format. */
const rootMembers = new WeakMap<Elements, Member>();

/** The members from the root down to the element at a path. */
function chainTo(elements: Elements, path: string | undefined): Member[] {
  if (!rootMembers.has(elements)) rootMembers.set(elements, new Member(elements.root));
  const chain = [rootMembers.get(elements)!];
  if (path === undefined) return chain;
  const [record] = elements.find(path);
  if (record === undefined) throw new RangeError(`The format has no element ${quote(path)} to take as records`);
  for (let last = chain[0]; last.element !== record; chain.push(last)) {
    last = last.content.members.findLast(({ element }) => element.id <= record.id)!;
  }
  return chain;
}

/**
 * What lies around the top-level elements of the input. It counts roots; and for records it supplies their ancestors,
 * with the header and the trailer. Where the record is not itself an array, each gets an occurrence of its own of the
 * nearest ancestor that is one, or with `repeat` of the root.
 */
export class Envelope {
  /** The element that the input is a series of. */
  readonly top: Member;
  private readonly chain: readonly Member[];
  /** The ancestors before this index in `chain` open once, and the rest for each record. */
  private readonly shared: number;
  private readonly walker: ObjectWalker;
  /** The header's object for each ancestor. */
  private readonly header: readonly Members[];
  private count = 0;

  constructor(
    elements: Elements,
    private readonly queue: InfosetQueue,
    private readonly options: ReaderOptions,
  ) {
    this.chain = chainTo(elements, options.records);
    this.top = this.chain.at(-1)!;
    const array = this.chain.findLastIndex(({ element }, depth) => depth > 0 && element.row.isArray);
    this.shared = array >= 0 ? array : options.repeat ? 0 : this.chain.length - 1;
    this.walker = new ObjectWalker(queue);
    this.header = this.layers(options.header);
  }

  beforeTop(line?: number): void {
    const { chain } = this;
    if (this.count > 0 && chain.length === 1 && !this.options.repeat) {
      throw shapeError("the infoset has a second root element, which needs `repeat` (--stream)", undefined, line);
    }
    for (let depth = this.count++ === 0 ? 0 : this.shared; depth < chain.length - 1; depth++) this.open(depth);
  }

  afterTop(): void {
    for (let depth = this.chain.length - 2; depth >= this.shared; depth--) this.close(depth, {});
  }

  finish(): void {
    const { trailer, repeat } = this.options;
    if (this.count === 0 && this.chain.length === 1 && !repeat) throw shapeError("the infoset is empty");
    const layers = this.layers(typeof trailer === "function" ? trailer() : trailer);
    if (layers.slice(this.shared).some((layer) => Object.keys(layer).length > 0)) {
      throw shapeError("the trailer cannot reach into an element that repeats", this.chain[this.shared].element.path);
    }
    if (this.count === 0) for (let depth = 0; depth < this.shared; depth++) this.open(depth);
    for (let depth = this.shared - 1; depth >= 0; depth--) this.close(depth, layers[depth]);
    this.queue.endOfDocument();
  }

  /** Splits a header or a trailer into one object for each ancestor of the records. */
  private layers(given: unknown): Members[] {
    const { chain } = this;
    if (given !== undefined && chain.length === 1)
      throw new RangeError("A header or trailer needs records below the root");
    let value = given === undefined ? undefined : unwrapRoot(given, chain[0]);
    const layers = chain.slice(0, -1).map(({ element, content }, depth) => {
      const object = value === undefined ? {} : membersOf(value, content.members, element.path);
      const { [chain[depth + 1].key]: inner, ...rest } = object;
      value = Object.hasOwn(object, chain[depth + 1].key) ? inner : undefined;
      return rest;
    });
    if (value !== undefined && !(Array.isArray(value) && value.length === 0)) {
      throw shapeError("a header or trailer cannot hold records", this.top.element.path);
    }
    return layers;
  }

  private open(depth: number): void {
    this.queue.start(this.chain[depth].name, this.chain[depth].namespace);
    this.write(depth, this.header[depth], true);
  }

  private close(depth: number, trailer: Members): void {
    const { content, element } = this.chain[depth];
    for (const key of Object.keys(trailer)) {
      if (content.find(key)?.namesakes.every(({ position }) => position < this.chain[depth + 1].position)) {
        throw shapeError(`${quote(key)} precedes the records, so it belongs in the header`, element.path);
      }
    }
    this.write(depth, { ...this.header[depth], ...trailer }, false);
    this.queue.end();
  }

  /** Writes the members of an ancestor that lie before the records, or those that lie after them. */
  private write(depth: number, object: Members, before: boolean): void {
    const { content } = this.chain[depth];
    const inner = { member: this.chain[depth + 1], value: undefined as unknown };
    const items = [inner];
    for (const [key, value] of Object.entries(object)) {
      const member = content.find(key);
      if (member === undefined) throw content.unknownKey(key);
      if (!isAbsent(member, value)) items.push({ member, value });
    }
    content.order(items);
    const at = items.indexOf(inner);
    for (const { member, value } of before ? items.slice(0, at) : items.slice(at + 1)) {
      for (const occurrence of Array.isArray(value) ? value : [value]) {
        this.walker.enter(member, occurrence);
        this.walker.resume(false);
      }
    }
  }
}
