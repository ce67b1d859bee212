import type { InfosetQueue } from "../runtime/infoset-queue.js";
import type { Member } from "./members.js";
import { shapeError } from "./reader.js";

export type Members = Readonly<Record<string, unknown>>;

/** An open object. Frames are reused. */
class Frame {
  object: Members = {};
  /** Those that the object has, in schema order. */
  members: readonly Member[] = [];
  next = 0;
  /** The occurrences of the member before `next`, while some are left. */
  array: readonly unknown[] | undefined;
  nextOccurrence = 0;
}

/** The order worked out for one list of keys. Records tend to have the same keys as the one before. */
interface Shape {
  readonly keys: readonly string[];
  readonly members: readonly Member[];
}

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  return typeof value === "object"
    ? `a value of class ${Object.getPrototypeOf(value)?.constructor?.name ?? "Object"}`
    : `a ${typeof value}`;
}

export function asMembers(value: unknown, path: string | undefined): Members {
  if (Object.prototype.toString.call(value) === "[object Object]") return value as Members;
  throw shapeError(`expected an object but found ${describe(value)}`, path);
}

/** Walks plain objects in schema order, and can pause anywhere. */
export class ObjectWalker {
  private readonly frames: Frame[] = [];
  private depth = 0;
  private readonly shapes: (Shape | undefined)[] = [];

  constructor(private readonly queue: InfosetQueue) {}

  /** Starts on one occurrence of an element. */
  enter(member: Member, value: unknown): void {
    if (value === null || !member.isComplex) return this.queue.leaf(member.name, member.namespace, value);
    const object =
      (value as object | undefined)?.constructor === Object
        ? (value as Members)
        : asMembers(value, member.element.path);
    const frame = (this.frames[this.depth] ??= new Frame());
    frame.members = this.membersOf(member, object);
    frame.object = object;
    frame.next = 0;
    this.depth++;
    this.queue.start(member.name, member.namespace);
  }

  /** Goes on with the walk. True if it paused because the queue is full. */
  resume(mayPause = true): boolean {
    const { queue } = this;
    while (this.depth > 0) {
      if (mayPause && queue.full) return true;
      const frame = this.frames[this.depth - 1];
      const { array, members, object } = frame;
      if (array !== undefined) {
        if (frame.nextOccurrence < array.length) this.enter(members[frame.next - 1], array[frame.nextOccurrence++]);
        else frame.array = undefined;
      } else if (frame.next === members.length) {
        this.depth--;
        queue.end();
      } else {
        const member = members[frame.next++];
        const value = object[member.key];
        if (Array.isArray(value)) {
          frame.array = value;
          frame.nextOccurrence = 0;
        } else if (value !== undefined) this.enter(member, value);
      }
    }
    return false;
  }

  private membersOf(parent: Member, object: Members): readonly Member[] {
    const keys = Object.keys(object);
    const known = this.shapes[parent.element.id];
    if (known !== undefined && known.keys.length === keys.length) {
      let same = 0;
      while (same < keys.length && keys[same] === known.keys[same]) same++;
      if (same === keys.length) return known.members;
    }
    const { content } = parent;
    const items: { member: Member }[] = [];
    /** Whether the order holds for any object with these keys, whatever their values. */
    let general = true;
    for (const key of keys) {
      const member = content.find(key);
      const value = object[key];
      if (member === undefined && value !== undefined) throw content.unknownKey(key);
      if (member === undefined || member.rivals.length > 1) general = false;
      if (member !== undefined) items.push({ member });
    }
    const occurs = (value: unknown): boolean => value !== undefined && !(Array.isArray(value) && value.length === 0);
    const present = general ? items : items.filter(({ member }) => occurs(object[member.key]));
    content.order(present);
    const members = present.map(({ member }) => member);
    if (general) this.shapes[parent.element.id] = { keys, members };
    return members;
  }
}
