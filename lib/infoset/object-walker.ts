import type { InfosetQueue } from "../runtime/infoset-queue.js";
import { membersOf, ownCopy, type Members } from "./given-objects.js";
import type { Member } from "./members.js";

/** An open object, with those members that it has in schema order, or an open array. */
type PausedLevel =
  | { readonly object: Members; readonly members: readonly Member[]; readonly next: number }
  | { readonly member: Member; readonly array: readonly unknown[]; readonly next: number };

/** The order worked out for one list of keys. Records tend to have the same keys as the one before. */
interface Shape {
  readonly keys: readonly string[];
  readonly members: readonly Member[];
  /** Whether the order holds for any object with these keys. If not, it holds where all of them occur. */
  readonly general: boolean;
}

export const isAbsent = (member: Member, value: unknown): boolean =>
  value === undefined || (value === null && member.isAbsentIfNull);

const occurs = (member: Member, value: unknown): boolean =>
  !isAbsent(member, value) && !(Array.isArray(value) && value.length === 0);

const { hasOwnProperty } = Object.prototype;

/** Whether the keys that an object lists, `count` of them, are all that it has. A Proxy may list none. */
function listsAll(object: Members, count: number): boolean {
  const isPlain = Object.getPrototypeOf(object) === Object.prototype;
  return isPlain && count > 0 && Object.getOwnPropertyNames(object).length === count;
}

/** Up to so many members, asking an object for those that it does not list is quicker than `listsAll`. */
const FEW_MEMBERS = 12;

/**
 * The usual case: an object that can be walked as it is, by `for in`, which makes no list of its keys. They are plain
 * members in schema order, and it has no others.
 */
function isInOrder(value: unknown, members: readonly Member[]): value is Members {
  if (typeof value !== "object" || (value as object).constructor !== Object) return false;
  const object = value as Members;
  const { length } = members;
  const asks = length <= FEW_MEMBERS;
  let count = 0;
  let next = 0;
  for (const key in object) {
    for (; next < length && members[next].key !== key; next++)
      if (asks && object[members[next].key] !== undefined) return false;
    if (next === length || members[next++].hasRivals || !hasOwnProperty.call(object, key)) return false;
    count++;
  }
  if (!asks) return count === length || listsAll(object, count);
  for (; next < length; next++) if (object[members[next].key] !== undefined) return false;
  return true;
}

/** Walks plain objects in schema order. It recurses, and notes its levels only when it pauses, within an array. */
export class ObjectWalker {
  /** What is left to do, innermost last. */
  private readonly paused: PausedLevel[] = [];
  /** The levels of the walk that is pausing, innermost first. */
  private readonly unwound: PausedLevel[] = [];
  private readonly shapes: (Shape | undefined)[] = [];

  constructor(private readonly queue: InfosetQueue) {}

  /** Starts on one occurrence of an element. */
  enter(member: Member, value: unknown): void {
    if (this.occurrence(member, value)) this.keepLevels();
  }

  /** Goes on with the walk. True if it paused because the queue is full. */
  resume(mayPause = true): boolean {
    const { queue, paused } = this;
    while (paused.length > 0) {
      if (mayPause && queue.full) return true;
      const level = paused.pop()!;
      const pausesAgain =
        "array" in level
          ? this.occurrences(level.member, level.array, level.next)
          : this.rest(level.object, level.members, level.next);
      if (pausesAgain) this.keepLevels();
    }
    return false;
  }

  private keepLevels(): void {
    this.paused.push(...this.unwound.splice(0).reverse());
  }

  // Each of these gives true if it paused.

  private occurrence(member: Member, value: unknown): boolean {
    if (value !== null && member.isComplex) return this.object(member, value);
    this.queue.leaf(member.name, member.namespace, typeof value === "object" ? ownCopy(value) : value);
    return false;
  }

  private object(member: Member, value: unknown): boolean {
    const { queue } = this;
    const { members } = member.content;
    if (!isInOrder(value, members)) return this.reordered(member, value);
    const object = value;
    queue.start(member.name, member.namespace);
    let next = 0;
    for (const key in object) {
      while (members[next].key !== key) next++;
      const child = members[next++];
      const inner = object[key];
      if (typeof inner !== "object" && inner !== undefined && !child.isComplex) {
        queue.leaf(child.name, child.namespace, inner);
      } else if (this.member(child, inner)) {
        this.pauseWithin(object, members.slice(next));
        return true;
      }
    }
    queue.end();
    return false;
  }

  /** Apart from `object`, where a closure would move the variables to the heap and slow its loop. */
  private pauseWithin(object: Members, rest: readonly Member[]): void {
    this.unwound.push({ object, members: rest.filter(({ key }) => hasOwnProperty.call(object, key)), next: 0 });
  }

  private reordered(member: Member, value: unknown): boolean {
    const isPlain = (value as object | undefined)?.constructor === Object;
    const isListed = isPlain && listsAll(value as Members, Object.keys(value as Members).length);
    const object = isListed ? (value as Members) : membersOf(value, member.content.members, member.element.path);
    const members = this.orderOf(member, object);
    this.queue.start(member.name, member.namespace);
    return this.rest(object, members, 0);
  }

  private member(member: Member, value: unknown): boolean {
    return Array.isArray(value)
      ? this.occurrences(member, value, 0)
      : !isAbsent(member, value) && this.occurrence(member, value);
  }

  private occurrences(member: Member, array: readonly unknown[], first: number): boolean {
    for (let next = first; next < array.length;) {
      if (this.occurrence(member, array[next++]) || this.queue.full) {
        this.unwound.push({ member, array, next });
        return true;
      }
    }
    return false;
  }

  private rest(object: Members, members: readonly Member[], first: number): boolean {
    for (let next = first; next < members.length;) {
      const member = members[next++];
      if (this.member(member, object[member.key])) {
        this.unwound.push({ object, members, next });
        return true;
      }
    }
    this.queue.end();
    return false;
  }

  private orderOf(parent: Member, object: Members): readonly Member[] {
    const keys = Object.keys(object);
    const known = this.shapes[parent.element.id];
    if (known !== undefined && known.keys.length === keys.length) {
      let same = 0;
      while (same < keys.length && keys[same] === known.keys[same]) same++;
      const holds = known.general || known.members.every((member) => occurs(member, object[member.key]));
      if (same === keys.length && holds) return known.members;
    }
    const { content } = parent;
    const items: { member: Member }[] = [];
    let general = true;
    for (const key of keys) {
      const member = content.find(key);
      const value = object[key];
      if (member === undefined && value !== undefined) throw content.unknownKey(key);
      if (member === undefined || member.namesakes.length > 1) general = false;
      if (member !== undefined) items.push({ member });
    }
    const present = general ? items : items.filter(({ member }) => occurs(member, object[member.key]));
    content.order(present);
    const members = present.map(({ member }) => member);
    if (members.length === keys.length) this.shapes[parent.element.id] = { keys, members, general };
    return members;
  }
}
