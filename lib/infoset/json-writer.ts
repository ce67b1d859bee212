import { LimitError } from "../diagnostics/errors.js";
import type { ElementInfo } from "../runtime/elements.js";
import type { InfosetSink } from "../runtime/sink.js";
import { toLexical } from "../values/lexical.js";
import { integerTypes, isCalendarType, isFloatType, isIntegerType, type Value } from "../values/types.js";
import { WholeLines } from "./whole-lines.js";

// eslint-disable-next-line no-control-regex
const notPlain = /[\0-\x1f"\\\x7f-\x9f\ud800-\udfff]/;

function stringText(value: string): string {
  if (!notPlain.test(value)) return `"${value}"`;
  return JSON.stringify(value).replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

/** JSON has no number for NaN and the infinities, so they are the strings "NaN", "INF" and "-INF". */
function floatText(type: "float" | "double", value: number): string {
  if (!Number.isFinite(value)) return `"${toLexical(type, value)}"`;
  return type === "double" && value !== 0 ? String(value) : toLexical(type, value);
}

const AS_IS = 0;
const STRING = 1;
const QUOTED = 2;
const OTHER = 3;

/** The text around one element. An element always has the same ancestors, so this is worked out once. */
interface Member {
  /** Its key, and for an array the opening bracket: as its parent's first member, and as a later one. */
  readonly first: string;
  readonly later: string;
  /** Between two occurrences. */
  readonly again: string;
  /** After the last occurrence: "" unless it is an array. */
  readonly after: string;
  /** The closing brace of a complex element that has members. */
  readonly close: string;
  /** The indentation level of its value. */
  readonly level: number;
  readonly isArray: boolean;
  readonly mayRepeat: boolean;
  readonly conversion: typeof AS_IS | typeof STRING | typeof QUOTED | typeof OTHER;
}

/** A member that is no array in the schema, but becomes one if it repeats. Its text waits until that is known. */
interface Undecided {
  /** The text up to its value that has not been taken. */
  before: string;
  /** Where its value starts in the whole output. */
  readonly start: number;
  repeated: boolean;
}

/** The most characters that wait behind an undecided member. */
const MOST_HELD = 2 ** 20;

/** Whether a double cannot hold every value of the type. */
const isBigNumber = (type: string): boolean => type === "decimal" || (isIntegerType(type) && integerTypes[type].big);

function conversionOf(type: ElementInfo["type"], bigNumbersAsStrings: boolean): Member["conversion"] {
  if (type === "string" || type === "anyURI") return STRING;
  if (isCalendarType(type) || (bigNumbersAsStrings && isBigNumber(type))) return QUOTED;
  return isFloatType(type) || type === "hexBinary" ? OTHER : AS_IS;
}

/**
 * Writes the infoset as JSON, in Daffodil's shape but with typed values. A root element is `{"name": value}`; any
 * other top-level element (a record) is its bare value. With `lines`, each takes one line; without, it is indented,
 * and there is a NUL between root elements as Daffodil has it.
 */
export class JsonWriter implements InfosetSink {
  private text = "";
  private readonly members: (Member | undefined)[] = [];
  private readonly lines: boolean;
  private readonly bigNumbersAsStrings: boolean;
  private readonly wholeLines = new WholeLines();
  private depth = 0;
  /** The latest member of the innermost open object. */
  private previous: Member | undefined;
  private documents = 0;
  /** Outermost first. The text of the last of them is in `text`. */
  private readonly undecided: Undecided[] = [];
  /** The length of all the output before `text`. */
  private offset = 0;

  constructor({
    lines,
    bigNumbersAsStrings = false,
  }: {
    readonly lines: boolean;
    readonly bigNumbersAsStrings?: boolean;
  }) {
    this.bigNumbersAsStrings = bigNumbersAsStrings;
    this.lines = lines;
  }

  /** About how much there is to take. */
  get length(): number {
    return this.text.length;
  }

  start(element: ElementInfo): void {
    const lead = this.lead(element, this.members[element.id] ?? this.describe(element));
    this.text += lead + "{";
    this.previous = undefined;
    this.depth++;
  }

  end(element: ElementInfo): void {
    const member = this.members[element.id]!;
    if (this.previous?.mayRepeat) this.decide();
    this.text += this.previous === undefined ? "}" : this.previous.after + member.close;
    this.previous = member;
    if (--this.depth === 0) this.text += member.after;
  }

  leaf(element: ElementInfo, value: Value | null): void {
    const member = this.members[element.id] ?? this.describe(element);
    const lead = this.lead(element, member);
    if (member.conversion === AS_IS || value === null) this.text += lead + value;
    else if (member.conversion === STRING) this.text += lead + stringText(value as string);
    else if (member.conversion === QUOTED) this.text += `${lead}"${value}"`;
    else if (element.type === "hexBinary") this.text += `${lead}"${toLexical("hexBinary", value)}"`;
    else this.text += lead + floatText(element.type as "float" | "double", value as number);
    this.previous = member;
    if (this.depth === 0) this.text += member.after;
  }

  /** As in Daffodil's JSON, an array with no occurrence has no key. */
  emptyArray(): void {}

  /** The text that has become final since the last call; with `lines`, the whole lines of it. */
  take(): string {
    return this.lines ? this.wholeLines.pass(this.finalText()) : this.finalText();
  }

  private finalText(): string {
    let taken = "";
    for (const each of this.undecided) {
      taken += each.before;
      each.before = "";
      if (!each.repeated && this.lengthOf(each) <= MOST_HELD) return taken;
    }
    return taken + this.cut();
  }

  private cut(): string {
    const { text } = this;
    this.text = "";
    this.offset += text.length;
    return text;
  }

  private lengthOf({ start }: Undecided): number {
    return this.offset + this.text.length - start;
  }

  /** After the last occurrence of the innermost undecided member. */
  private decide(): void {
    const { before, repeated } = this.undecided.pop()!;
    this.offset -= before.length;
    this.text = repeated ? `${before}${this.text}]` : before + this.text;
  }

  private repeat(element: ElementInfo): string {
    const first = this.undecided.at(-1)!;
    if (!first.repeated) {
      if (this.lengthOf(first) > MOST_HELD) {
        const detail = `it is no array but repeats, and its first occurrence is too large to be put in a JSON array`;
        throw new LimitError(`${detail}; raise its maxOccurs`, { path: element.path });
      }
      this.text = `[${this.text}`;
      first.repeated = true;
    }
    return this.lines ? "," : ", ";
  }

  /** The text that goes before the element's value. */
  private lead(element: ElementInfo, member: Member): string {
    const { previous } = this;
    if (this.depth === 0) {
      return element.parent === undefined && !this.lines && this.documents++ > 0 ? `\0${member.first}` : member.first;
    }
    if (previous === member) return member.mayRepeat ? this.repeat(element) : member.again;
    if (previous?.mayRepeat) this.decide();
    const lead = previous === undefined ? member.first : previous.after + member.later;
    if (!member.mayRepeat) return lead;
    this.text += lead;
    this.undecided.push({ before: this.cut(), start: this.offset, repeated: false });
    return "";
  }

  private describe(element: ElementInfo): Member {
    const newLine = (level: number): string => (this.lines ? "" : `\n${"  ".repeat(level)}`);
    const key = JSON.stringify(element.row.key) + (this.lines ? ":" : ": ");
    const isArray = element.row.isArray && this.depth > 0;
    let level = 0;
    let first: string[] = [];
    let after = "\n";
    if (this.depth > 0) {
      const keyLevel = this.members[element.parent!.id]!.level + 1;
      level = isArray ? keyLevel + 1 : keyLevel;
      first = [newLine(keyLevel), key, isArray ? `[${newLine(level)}` : ""];
      after = isArray ? `${newLine(keyLevel)}]` : "";
    } else if (element.parent === undefined) {
      level = 1;
      first = ["{", newLine(1), key];
      after = `${newLine(0)}}\n`;
    }
    // `join` gives flat strings, which are cheaper to copy out again and again than the trees that `+` builds.
    return (this.members[element.id] = {
      first: first.join(""),
      later: [",", ...first].join(""),
      again: [",", newLine(level)].join(""),
      after,
      close: [newLine(level), "}"].join(""),
      level,
      isArray,
      mayRepeat: element.row.mayRepeat === true && this.depth > 0,
      conversion: conversionOf(element.type, this.bigNumbersAsStrings),
    });
  }
}
