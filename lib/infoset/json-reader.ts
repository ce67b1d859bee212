// Keys may come in any order, so an object is held until it closes, and then put in schema order. One too large for
// that is let out as it comes, and from then on its keys cannot go back to a part of the schema already let out.
import { LimitError, quote } from "../diagnostics/errors.js";
import { LimitFault } from "../diagnostics/faults.js";
import type { Limits } from "../diagnostics/limits.js";
import type { InfosetQueue } from "../runtime/infoset-queue.js";
import { fromScaled, readScaled } from "../values/decimal.js";
import { isCanonicalDecimal } from "../values/lexical.js";
import { isIntegerType } from "../values/types.js";
import type { Envelope } from "./envelope.js";
import type { JsonHandler } from "./json-tokenizer.js";
import type { Member } from "./members.js";
import { shapeError } from "./reader.js";

/** The number of values at which an object or array counts as too large to hold. */
export const HELD_VALUES = 50_000;
/** How many values pass between two looks at the sizes. */
const CHECK_EVERY = 1024;

class Item {
  value: unknown = undefined;
  /** The members of an object or the occurrences of an array, less those let out. */
  items: Item[] | undefined = undefined;
  isArray = false;
  endLine = 0;
  /** Whether its start has gone to the queue. */
  flowing = false;
  /** For an open object: the position of the first member that can still come, and the keys so far. */
  from = 0;
  seen: Member[] | undefined = undefined;
  /** The greatest position in `seen`. */
  furthest = -1;

  constructor(
    public member: Member,
    readonly line: number,
    readonly countAtStart: number,
  ) {}
}

export class JsonInfosetHandler implements JsonHandler {
  private readonly stack: Item[] = [];
  /** What the latest key stands for. */
  private keyed: Member;
  /** Where we are in the `{"root": ...}` around a root element. Records have none. */
  private wrapper: "outside" | "opened" | "keyed" = "outside";
  private readonly wrapped: boolean;
  /** Whether the records, or the roots, are the items of an open array. */
  private isInTopArray = false;
  /** The values completed so far. */
  private count = 0;

  constructor(
    private readonly queue: InfosetQueue,
    private readonly envelope: Envelope,
    private readonly limits: Limits,
  ) {
    this.keyed = envelope.top;
    this.wrapped = envelope.top.element.parent === undefined;
  }

  open(isArray: boolean, line: number): void {
    if (isArray && this.stack.length === 0 && this.wrapper === "outside" && !this.isInTopArray) {
      this.isInTopArray = true;
      return;
    }
    if (this.wrapped && this.wrapper === "outside" && !isArray) {
      this.wrapper = "opened";
      return;
    }
    const item = this.begin(line);
    const { member } = item;
    if (isArray ? this.stack.at(-1)?.isArray !== false : !member.isComplex) {
      const found = isArray ? "an array" : "an object";
      throw shapeError(
        `expected ${member.isComplex ? "an object" : "a value"} but found ${found}`,
        member.element.path,
        line,
      );
    }
    item.items = [];
    item.isArray = isArray;
    this.stack.push(item);
  }

  close(line: number): void {
    const item = this.stack.pop();
    if (item === undefined) {
      if (this.wrapper === "opened") this.failWrapper("none", line);
      if (this.wrapper === "outside") this.isInTopArray = false;
      this.wrapper = "outside";
      return;
    }
    item.endLine = line;
    item.seen = undefined;
    this.complete(item);
  }

  key(key: string, line: number): void {
    const object: Item | undefined = this.stack[this.stack.length - 1];
    if (object === undefined) {
      if (this.wrapper === "keyed" || key !== this.envelope.top.key) this.failWrapper(quote(key), line);
      this.wrapper = "keyed";
      return;
    }
    const { content, element } = object.member;
    const seen = (object.seen ??= []);
    const likely: Member | undefined = content.members[object.furthest + 1];
    let member = likely?.key === key ? likely.namesakes[0] : content.find(key);
    if (member === undefined) throw content.unknownKey(key, line);
    // Daffodil repeats the key where siblings share a name.
    for (let copy = 2; member.position <= object.furthest && seen.includes(member); copy++) {
      member = content.find(`${key}#${copy}`);
      if (member === undefined) throw shapeError(`the key ${quote(key)} appears twice`, element.path, line);
    }
    if (object.flowing && member.namesakes.at(-1)!.position < object.from) {
      const large = quote(content.members[object.from - 1].key);
      throw shapeError(
        `the key ${quote(key)} must come before ${large}, which is too large to hold`,
        element.path,
        line,
      );
    }
    seen.push(member);
    if (member.position > object.furthest) object.furthest = member.position;
    this.keyed = member;
  }

  scalar(value: string | boolean | null, line: number): void {
    if (value === null && this.stack.at(-1)?.isArray === false && this.keyed.isAbsentIfNull) return;
    const item = this.begin(line);
    item.value = value;
    this.complete(item);
  }

  number(text: string, line: number, isDigitsAlone: boolean): void {
    const item = this.begin(line);
    const { type, path } = item.member.element;
    item.value = text;
    // XSD gives integers and decimals no exponent, and integers no point; JSON does not tell the kinds apart.
    if (!isDigitsAlone && (type === "decimal" ? !isCanonicalDecimal(text) : isIntegerType(type))) {
      try {
        item.value = fromScaled(readScaled(text)!, this.limits.numberDigits);
      } catch (error) {
        throw error instanceof LimitFault ? new LimitError(error.message, { path, infosetLine: line }) : error;
      }
    }
    this.complete(item);
  }

  private failWrapper(found: string, line: number): never {
    const name = quote(this.envelope.top.key);
    throw shapeError(
      `expected an object whose one key is the root's name, ${name}, but found ${found}`,
      undefined,
      line,
    );
  }

  private begin(line: number): Item {
    const parent: Item | undefined = this.stack[this.stack.length - 1];
    if (parent !== undefined) return new Item(parent.isArray ? parent.member : this.keyed, line, this.count);
    if (this.wrapped && this.wrapper === "outside") this.failWrapper("no object", line);
    this.envelope.beforeTop(line);
    return new Item(this.envelope.top, line, this.count);
  }

  private complete(item: Item): void {
    const parent: Item | undefined = this.stack[this.stack.length - 1];
    if (parent === undefined || item.flowing || (parent.flowing && parent.isArray)) {
      this.send(item);
      if (parent === undefined) this.envelope.afterTop();
    } else if (!item.isArray || item.items!.length > 0) {
      parent.items!.push(item);
    }
    if (++this.count % CHECK_EVERY === 0) this.release();
  }

  private send(item: Item): void {
    const { member, items } = item;
    if (items === undefined) return this.queue.leaf(member.name, member.namespace, item.value, item.line);
    if (item.isArray) {
      for (const occurrence of items) {
        occurrence.member = member;
        this.send(occurrence);
      }
      return;
    }
    if (!item.flowing) this.queue.start(member.name, member.namespace, item.line);
    if (items.length > 1) member.content.order(items, item.from);
    for (const child of items) this.send(child);
    this.queue.end(item.endLine);
  }

  /** Lets out the large open containers, outermost first, down to one that awaits a required key. */
  private release(): void {
    for (const [depth, item] of this.stack.entries()) {
      if (item.flowing) continue;
      const size = this.count - item.countAtStart;
      if (size < HELD_VALUES) return;
      const parent: Item | undefined = this.stack[depth - 1];
      const awaited = parent?.isArray === false ? this.releaseUpTo(parent, item) : undefined;
      if (awaited !== undefined) {
        if (size <= this.limits.heldElements) return;
        const detail = `${quote(item.member.key)} is larger than the limit heldElements (${this.limits.heldElements})`;
        const place = { path: parent!.member.element.path, infosetLine: item.line };
        throw new LimitError(`${detail}, so the key ${quote(awaited.key)} must come before it`, place);
      }
      item.flowing = true;
      if (item.isArray) {
        this.send(item);
        item.items = [];
      } else this.queue.start(item.member.name, item.member.namespace, item.line);
    }
  }

  /** Lets out the members of an object that precede its open one, unless one is still awaited: then gives that. */
  private releaseUpTo(object: Item, open: Item): Member | undefined {
    const { content } = object.member;
    const items = [...object.items!, open];
    content.order(items, object.from);
    const before = content.members.slice(object.from, open.member.position);
    const awaited = before.find((member) => !member.element.row.mayBeAbsent && !object.seen!.includes(member));
    if (awaited !== undefined) return awaited;
    const at = items.indexOf(open);
    for (const item of items.slice(0, at)) this.send(item);
    object.items = items.slice(at + 1);
    object.from = open.member.position + 1;
    return undefined;
  }
}
