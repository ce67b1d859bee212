// Matches as java.util.regex does, path by path, but tries no state twice and stops at a limit.
import { LimitFault } from "../../diagnostics/faults.js";
import { equalIgnoringCase } from "./java-sets.js";
import { type Instruction, Op, type Program } from "./program.js";
import { Visits } from "./visits.js";

export const NO_MATCH = -1;
export const NEED_MORE = -2;

// Each allowance is a number of steps, and so many more for each character that has been reached. Neither depends on
// how much text is at hand, so the outcome does not depend on where a chunk ends.
/** Most matches end within this, and are spared the cost of recording their states. */
const UNRECORDED = { steps: 2000, perCharacter: 16 };
const LIMIT = { steps: 200_000_000, perCharacter: 500 };
/** What recording a state counts for, without and with the text of groups in it. */
const RECORDING_STEPS = 8;
const RECORDING_GROUPS_STEPS = 100;

/** An entry of the stack is an instruction to resume, and two positions; or a register, inverted, and its old value. */
const ENTRY = 3;
const SMALL_STACK = 256 * ENTRY;
const LARGEST_STACK = 2 ** 23 * ENTRY;
/** For an entry's second position: there is only one to resume at. */
const ONCE = -1;

const isPairAt = (text: string, at: number): boolean => text.codePointAt(at)! > 0xffff;
const before = (text: string, at: number): number => (at >= 2 && isPairAt(text, at - 2) ? at - 2 : at - 1);

export class Backtracker {
  private readonly registers: Int32Array;
  private stack = new Int32Array(SMALL_STACK);
  private top = 0;
  private text = "";
  private complete = true;
  private steps = 0;
  private nextCheck = 0;
  private furthest = 0;
  /** By the first instruction of the pattern, or of a part that is matched on its own. Undefined until it is needed. */
  private visits: Map<Instruction, Visits> | undefined = undefined;

  constructor(
    private readonly program: Program,
    private readonly source: string,
  ) {
    this.registers = new Int32Array(program.registers);
  }

  /** As `DataPattern.match`. */
  match(text: string, complete: boolean): number {
    this.text = text;
    this.complete = complete;
    this.top = this.steps = this.furthest = 0;
    this.nextCheck = UNRECORDED.steps;
    for (let register = 0; register < this.program.groupRegisters; register++) this.registers[register] = -1;
    try {
      return this.search(this.program.start, 0, 0);
    } finally {
      this.text = "";
      this.visits = undefined;
      if (this.stack.length > SMALL_STACK) this.stack = new Int32Array(SMALL_STACK);
    }
  }

  /** Where the first path from `first` ends; or NO_MATCH; or NEED_MORE once a path meets the end of partial text. */
  private search(first: Instruction, start: number, target: number): number {
    const { text, registers, top: bottom } = this;
    let step = first;
    let at = start;
    for (;;) {
      if (at > this.furthest) this.furthest = at;
      if (++this.steps > this.nextCheck) this.checkSteps();
      let { next } = step;
      switch (step.op) {
        case Op.AcceptAtTarget:
        case Op.Accept:
          if (step.op === Op.Accept || at === target) {
            this.top = bottom;
            return at;
          }
          at = NO_MATCH;
          break;
        case Op.Character:
          at = at < text.length ? step.characters!.endAt(text, at) : this.atEnd();
          break;
        case Op.Run:
          at = this.run(first, step, at);
          break;
        case Op.Fork:
          if (next.op === Op.Reference) at = this.skipToReference(step, at);
          if (at !== NO_MATCH && this.isNew(first, step, at)) this.push(step.other.index, at, ONCE);
          else at = NO_MATCH;
          break;
        case Op.EnterLoop:
          this.set(step.register, 0);
          break;
        case Op.Loop:
          if (this.isNew(first, step, at)) next = this.turnOrLeave(step, at);
          else at = NO_MATCH;
          break;
        case Op.StartTurn:
          if (registers[step.register] < step.max) this.set(step.register, registers[step.register] + 1);
          this.set(step.register + 1, at);
          break;
        case Op.EndTurn:
          // A turn that matches nothing ends the loop. RegExp would try the turn's other paths instead.
          if (registers[step.register + 1] === at) next = step.other;
          break;
        default:
          at = this.follow(step, at);
      }
      step = next;
      if (at === NEED_MORE) return NEED_MORE;
      while (at === NO_MATCH) {
        if (this.top === bottom) return NO_MATCH;
        const { stack } = this;
        const top = (this.top -= ENTRY);
        if (stack[top] < 0) {
          registers[~stack[top]] = stack[top + 1];
          continue;
        }
        step = this.program.instructions[stack[top]];
        at = stack[top + 1];
        if (stack[top + 2] === ONCE || at === stack[top + 2]) break;
        stack[top + 1] = before(text, at);
        this.top += ENTRY;
      }
    }
  }

  /** The position after one of the rarer instructions. */
  private follow(step: Instruction, at: number): number {
    switch (step.op) {
      case Op.Anchor:
        return this.anchor(step, at);
      case Op.OpenGroup:
        this.set(step.register + 2, at);
        return at;
      case Op.CloseGroup:
        this.set(step.register, this.registers[step.register + 2]);
        this.set(step.register + 1, at);
        return at;
      case Op.Reference:
        return this.reference(step, at);
      case Op.Atomic:
        return this.searchAlone(step.other, at);
      default: {
        const end = step.op === Op.LookAhead ? this.searchAlone(step.other, at) : this.searchBehind(step, at);
        if (end === NEED_MORE) return NEED_MORE;
        return (end === NO_MATCH) === step.negated ? at : NO_MATCH;
      }
    }
  }

  private atEnd(): number {
    return this.complete ? NO_MATCH : NEED_MORE;
  }

  /** Takes as many characters as it may, and leaves one entry for all the shorter runs. */
  private run(first: Instruction, step: Instruction, start: number): number {
    const { text } = this;
    const { min, max } = step;
    const characters = step.characters!;
    const records = this.visits !== undefined;
    if (records && max !== Infinity && !this.isNew(first, step, start)) return NO_MATCH;
    let at = start;
    let shortest = start;
    let count = 0;
    for (; count < max; count++) {
      const end = at < text.length ? characters.endAt(text, at) : this.atEnd();
      if (end === NEED_MORE) return NEED_MORE;
      if (end === NO_MATCH) break;
      if (count < min) shortest = end;
      else if (records && max === Infinity && !this.isNew(first, step, end)) break;
      at = end;
    }
    this.steps += count;
    if (count < min) return NO_MATCH;
    if (at > shortest) this.push(step.next.index, before(text, at), shortest);
    return at;
  }

  /** A short cut for the likes of `(['"]).*?\1`: takes the turns before which the reference would fail at once. */
  private skipToReference(fork: Instruction, start: number): number {
    const { text, registers } = this;
    const { next: reference, other: turn } = fork;
    const from = registers[reference.register];
    const isLazyRun = turn.op === Op.Character && turn.next === fork;
    if (!isLazyRun || reference.flags !== "" || from === registers[reference.register + 1]) return start;
    const wanted = text.charCodeAt(from);
    let at = start;
    for (; at !== NO_MATCH && at < text.length && text.charCodeAt(at) !== wanted; this.steps++) {
      at = turn.characters!.endAt(text, at);
    }
    return at;
  }

  private turnOrLeave({ register, min, max, lazy, next, other: turn }: Instruction, at: number): Instruction {
    const count = this.registers[register];
    if (count < min) return turn;
    if (count >= max) return next;
    this.push((lazy ? turn : next).index, at, ONCE);
    return lazy ? next : turn;
  }

  private anchor(step: Instruction, at: number): number {
    const { name, test } = step.anchor!;
    test.lastIndex = at;
    const holds = test.test(this.text);
    const looksAtEnd = name === "lastLineEnd" ? holds : name !== "start" && at === this.text.length;
    if (looksAtEnd && !this.complete) return NEED_MORE;
    return holds ? at : NO_MATCH;
  }

  private reference({ register, flags }: Instruction, start: number): number {
    const { text, registers } = this;
    if (registers[register] < 0) return NO_MATCH;
    let at = start;
    for (let from = registers[register]; from < registers[register + 1]; this.steps++) {
      if (at === text.length) return this.atEnd();
      const wanted = text.codePointAt(from)!;
      const found = text.codePointAt(at)!;
      if (found !== wanted && (flags === "" || !equalIgnoringCase(found, wanted, flags))) return NO_MATCH;
      from += wanted > 0xffff ? 2 : 1;
      at += found > 0xffff ? 2 : 1;
    }
    return at;
  }

  private searchAlone(first: Instruction, at: number): number {
    const end = this.search(first, at, 0);
    // Not all of its states have failed.
    if (end !== NO_MATCH) this.visits?.delete(first);
    return end;
  }

  private searchBehind({ other: first, min, max }: Instruction, target: number): number {
    let end = NO_MATCH;
    for (let at = target, count = 0; end === NO_MATCH && at >= 0 && count <= max; count++) {
      if (count >= min) end = this.search(first, at, target);
      at = before(this.text, at);
      this.steps++;
    }
    // Its states have failed only for this target.
    this.visits?.delete(first);
    return end;
  }

  private isNew(first: Instruction, step: Instruction, at: number): boolean {
    if (this.visits === undefined) return true;
    let visits = this.visits.get(first);
    if (visits === undefined) this.visits.set(first, (visits = new Visits(this.program)));
    this.steps += this.program.groupRegisters === 0 ? RECORDING_STEPS : RECORDING_GROUPS_STEPS;
    return visits.add(step, at, this.registers);
  }

  private checkSteps(): void {
    const allowance = this.visits === undefined ? UNRECORDED : LIMIT;
    this.nextCheck = allowance.steps + allowance.perCharacter * this.furthest;
    if (this.steps <= this.nextCheck) return;
    if (this.visits !== undefined) this.refuse(`takes more than the limit of ${LIMIT.steps} steps to match`);
    this.visits = new Map();
  }

  private set(register: number, value: number): void {
    this.push(~register, this.registers[register], 0);
    this.registers[register] = value;
  }

  private push(subject: number, value: number, shortest: number): void {
    if (this.top === this.stack.length) this.grow();
    const { stack, top } = this;
    stack[top] = subject;
    stack[top + 1] = value;
    stack[top + 2] = shortest;
    this.top = top + ENTRY;
  }

  private grow(): void {
    const { stack } = this;
    if (stack.length >= LARGEST_STACK) this.refuse(`has more than the limit of ${LARGEST_STACK / ENTRY} paths open`);
    this.stack = new Int32Array(stack.length * 2);
    this.stack.set(stack);
  }

  private refuse(clause: string): never {
    throw new LimitFault(`the pattern ${JSON.stringify(this.source)} ${clause}`);
  }
}
