import { LimitError } from "../diagnostics/errors.js";
import type { ElementInfo } from "../runtime/elements.js";
import type { InfosetSink } from "../runtime/sink.js";
import type { Value } from "../values/types.js";
import { ByteOutput } from "./byte-output.js";
import { Fragment } from "./fragment.js";
import { jsonFormOf, writeJsonValue, type JsonForm } from "./json-values.js";

const [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET] = Array.from("{}[]", (mark) => mark.charCodeAt(0));
const nil = new Fragment("null");

interface JsonOptions {
  readonly lines: boolean;
  readonly bigNumbersAsStrings?: boolean;
}

/** The text around one element. An element always has the same ancestors, so this is worked out once. */
interface Member extends JsonForm {
  /** Its key, and for an array the opening bracket: as its parent's first member, and as a later one. */
  readonly first: Fragment;
  readonly later: Fragment;
  /** Between two occurrences. */
  readonly again: Fragment;
  /** After the last occurrence: empty unless it is an array or at the top. */
  readonly after: Fragment;
  /** The closing brace of a complex element that has members. */
  readonly close: Fragment;
  /** The indentation level of its value. */
  readonly level: number;
  readonly mayRepeat: boolean;
}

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

/**
 * Writes the infoset as JSON, in Daffodil's shape but with typed values. A root element is `{"name": value}`; any
 * other top-level element (a record) is its bare value. With `lines`, each takes one line; without, it is indented,
 * and there is a NUL between root elements as Daffodil has it.
 */
export class JsonWriter implements InfosetSink {
  private readonly output = new ByteOutput();
  private readonly members: (Member | undefined)[] = [];
  private readonly lines: boolean;
  private readonly bigNumbersAsStrings: boolean;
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

  constructor({ lines, bigNumbersAsStrings = false }: JsonOptions) {
    this.bigNumbersAsStrings = bigNumbersAsStrings;
    this.lines = lines;
  }

  /** About how much there is to take. */
  get length(): number {
    return this.output.length;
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
    const bytes = this.output.take(end - this.taken);
    this.taken = end;
    return bytes;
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
    const newLine = (level: number): string => (this.lines ? "" : `\n${"  ".repeat(level)}`);
    const key = JSON.stringify(element.row.key) + (this.lines ? ":" : ": ");
    const isArray = element.row.isArray && this.depth > 0;
    let level = 0;
    let first = "";
    let after = "\n";
    if (this.depth > 0) {
      const keyLevel = this.members[element.parent!.id]!.level + 1;
      level = isArray ? keyLevel + 1 : keyLevel;
      first = newLine(keyLevel) + key + (isArray ? `[${newLine(level)}` : "");
      after = isArray ? `${newLine(keyLevel)}]` : "";
    } else if (element.parent === undefined) {
      level = 1;
      first = `{${newLine(1)}${key}`;
      after = `${newLine(0)}}\n`;
    }
    return (this.members[element.id] = {
      first: new Fragment(first),
      later: new Fragment(`,${first}`),
      again: new Fragment(`,${newLine(level)}`),
      after: new Fragment(after),
      close: new Fragment(`${newLine(level)}}`),
      level,
      mayRepeat: element.row.mayRepeat === true && this.depth > 0,
      ...jsonFormOf(element.type, this.bigNumbersAsStrings),
    });
  }
}
