import { LimitError } from "../diagnostics/errors.js";
import type { ElementInfo } from "../runtime/elements.js";
import { EMPTY_ARRAY, END, KINDS, LEAF, START } from "../runtime/parse/events.js";
import type { InfosetSink } from "../runtime/sink.js";
import type { Value } from "../values/types.js";
import { ByteOutput, type TakeText } from "./byte-output.js";
import { Fragment, writeFragment } from "./fragment.js";
import { QUOTE, writeJsonValue } from "./json-values.js";
import { stageBytes } from "./stage.js";
import { SHORT_VALUE, writeShortValue } from "./value-forms.js";
import { memberOf, type JsonOptions, type Member } from "./written-members.js";

const bytes = stageBytes;
const [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET] = Array.from("{}[]", (mark) => mark.charCodeAt(0));
const nil = new Fragment("null");

/** A member that is no array in the schema, but becomes one if it repeats. Its text waits until that is known. */
interface Undecided {
  /** Where its value starts in the whole output. */
  readonly start: number;
  repeated: boolean;
}

/** The most bytes that wait behind an undecided member. */
const MOST_HELD = 2 ** 20;
/** The most bytes of one line that wait for its end. */
const LONGEST_HELD_LINE = 2 ** 22;

/** As `writeShortValue`, with any quotes. */
function writeShortJson(at: number, { form, isQuoted }: Member, value: Value | null): number {
  const quotes = isQuoted === true ? 1 : 0;
  bytes[at] = QUOTE;
  const end = writeShortValue(at + quotes, form, value);
  if (end < 0) return end;
  bytes[end] = QUOTE;
  return end + quotes;
}

/**
 * Writes the infoset as JSON, in Daffodil's shape but with typed values. A root element is `{"name": value}`; any
 * other top-level element (a record) is its bare value. With `lines`, each takes one line; without, it is indented,
 * and there is a NUL between root elements as Daffodil has it.
 */
export class JsonWriter implements InfosetSink {
  private readonly output: ByteOutput;
  private readonly members: (Member | undefined)[] = [];
  private readonly lines: boolean;
  private depth = 0;
  /** The latest member of the innermost open object. */
  private previous: Member | undefined = undefined;
  private documents = 0;
  /** Outermost first. */
  private readonly undecided: Undecided[] = [];
  /** How many bytes have been taken. */
  private taken = 0;
  /** Where the last top-level element ended in the whole output. */
  private lineEnd = 0;

  constructor(
    private readonly options: JsonOptions,
    takeText?: TakeText,
  ) {
    this.output = new ByteOutput(takeText);
    this.lines = options.lines;
  }

  /** About how much there is to take. */
  get length(): number {
    return this.output.length;
  }

  /** Takes the usual events. */
  deliver(slots: readonly unknown[], from: number, to: number): number {
    let { depth, previous } = this;
    const { output, members, lines } = this;
    const limit = output.limit - SHORT_VALUE;
    let { at } = output;
    const stageStart = this.position - at;
    let slot = from;
    for (; slot < to; slot += 2) {
      const code = slots[slot] as number;
      const kind = code & (KINDS - 1);
      if (kind === EMPTY_ARRAY) continue;
      const member = members[code >> 3];
      if (kind > EMPTY_ARRAY || member === undefined || member.mayRepeat === true || at + member.room > limit) break;
      if (depth === 0 && (kind !== START || lines === false)) break;
      const sibling = depth === 0 ? undefined : previous;
      if (sibling === undefined ? kind === END : sibling.mayRepeat === true) break;
      let next = at;
      let lead = member.first;
      if (sibling === member) lead = member.again;
      else if (sibling !== undefined) {
        if (sibling.after.length > 0) next = writeFragment(next, sibling.after);
        lead = kind === END ? member.close : member.later;
      }
      next = writeFragment(next, lead);
      if (kind === START) {
        bytes[next++] = OPEN_BRACE;
        depth++;
      } else if (kind === LEAF) {
        next = writeShortJson(next, member, slots[slot + 1] as Value | null);
        if (next < 0) break;
      } else if (--depth === 0) {
        next = writeFragment(next, member.after);
        this.lineEnd = stageStart + next;
      }
      at = next;
      previous = kind === START ? undefined : member;
    }
    output.at = at;
    this.depth = depth;
    this.previous = previous;
    return slot;
  }

  start(element: ElementInfo): void {
    this.lead(element, this.members[element.id] ?? this.describe(element));
    this.output.byte(OPEN_BRACE);
    this.previous = undefined;
    this.depth++;
  }

  end(element: ElementInfo): void {
    const member = this.members[element.id]!;
    if (this.previous === undefined) this.output.byte(CLOSE_BRACE);
    else {
      this.endMember(this.previous);
      this.output.fragment(member.close);
    }
    this.previous = member;
    if (--this.depth === 0) this.endTop(member);
  }

  leaf(element: ElementInfo, value: Value | null): void {
    const member = this.members[element.id] ?? this.describe(element);
    this.lead(element, member);
    if (value === null) this.output.fragment(nil);
    else writeJsonValue(this.output, member, value);
    this.previous = member;
    if (this.depth === 0) this.endTop(member);
  }

  /** As in Daffodil's JSON, an array with no occurrence has no key. */
  emptyArray(): void {}

  /**
   * The UTF-8 that has become final since the last call. With `lines` an unfinished line waits, so that output which an
   * error cuts short ends with a whole one.
   */
  take(): Uint8Array {
    const waiting = this.undecided.find((each) => !each.repeated && this.position - each.start <= MOST_HELD);
    const final = waiting?.start ?? this.position;
    const end = this.lines && final - this.lineEnd <= LONGEST_HELD_LINE ? this.lineEnd : final;
    const text = this.output.take(end - this.taken);
    this.taken = end;
    return text;
  }

  /** The length of the whole output. */
  private get position(): number {
    return this.taken + this.output.length;
  }

  private endTop(member: Member): void {
    this.output.fragment(member.after);
    this.lineEnd = this.position;
  }

  /** After a member's last occurrence. */
  private endMember({ mayRepeat, after }: Member): void {
    if (mayRepeat && this.undecided.pop()!.repeated) this.output.byte(CLOSE_BRACKET);
    if (after.length > 0) this.output.fragment(after);
  }

  /** Between two occurrences of the innermost undecided member. */
  private repeat(element: ElementInfo): void {
    const first = this.undecided.at(-1)!;
    if (!first.repeated) {
      if (this.position - first.start > MOST_HELD) {
        const detail = `it is no array but repeats, and its first occurrence is too large to be put in a JSON array`;
        throw new LimitError(`${detail}; raise its maxOccurs`, { path: element.path });
      }
      this.output.insert(first.start - this.taken, OPEN_BRACKET);
      first.repeated = true;
    }
    this.output.text(this.lines ? "," : ", ");
  }

  /** Writes what goes before the element's value. */
  private lead(element: ElementInfo, member: Member): void {
    const { output, previous } = this;
    if (this.depth === 0) {
      if (element.parent === undefined && !this.lines && this.documents++ > 0) output.byte(0);
      output.fragment(member.first);
    } else if (previous !== member) {
      if (previous !== undefined) this.endMember(previous);
      output.fragment(previous === undefined ? member.first : member.later);
      if (member.mayRepeat) this.undecided.push({ start: this.position, repeated: false });
    } else if (member.mayRepeat) this.repeat(element);
    else output.fragment(member.again);
  }

  private describe(element: ElementInfo): Member {
    const parent = this.depth > 0 ? this.members[element.parent!.id] : undefined;
    return (this.members[element.id] = memberOf(element, parent, this.options));
  }
}
