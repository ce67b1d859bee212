import type { Instruction, Program } from "./program.js";

/** An entry has a bit for each of 16 positions, so that it is a small integer to any engine. */
const POSITION_BITS = 4;
const PAGES = 2 ** (30 - POSITION_BITS);

/** Beyond this, states go unrecorded, which costs time but changes no result. */
const MOST_ENTRIES = 2 ** 20;

/**
 * The states that a backtracker has been in. A state that comes again has failed before, or the match would be over.
 * A state is an instruction, a position, and whatever in the registers can change what happens from there.
 */
export class Visits {
  private readonly entries = new Map<number | string, number>();

  constructor(private readonly program: Program) {}

  /** Records a state. False if it was there already. */
  add(instruction: Instruction, at: number, registers: Int32Array): boolean {
    const { entries } = this;
    const key = this.keyOf(instruction, at, registers);
    const bit = 1 << (at & (2 ** POSITION_BITS - 1));
    const bits = entries.get(key) ?? 0;
    if (bits & bit) return false;
    if (bits !== 0 || entries.size < MOST_ENTRIES) entries.set(key, bits | bit);
    return true;
  }

  private keyOf({ index, loops }: Instruction, at: number, registers: Int32Array): number | string {
    const { instructions, groupRegisters } = this.program;
    const page = at >> POSITION_BITS;
    let turns = 0;
    for (const { register, lastCount, mayBeEmpty } of loops) {
      turns = turns * (lastCount + 1) + registers[register];
      if (mayBeEmpty) turns = turns * 2 + Number(registers[register + 1] === at);
    }
    const key = (turns * PAGES + page) * instructions.length + index;
    if (!Number.isSafeInteger(key)) return `${index} ${at} ${registers.join()}`;
    return groupRegisters === 0 ? key : `${key} ${registers.subarray(0, groupRegisters).join()}`;
  }
}
