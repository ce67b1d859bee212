// Follows all the paths through a program at once, a character at a time, and so never goes back in the text.
import { type Instruction, Op } from "./program.js";
import type { CharacterTest } from "./sets.js";

/** A look-ahead that a path has passed before its outcome was known. */
interface Condition {
  readonly ahead: Paths;
  readonly negated: boolean;
}

interface Path {
  readonly step: Instruction;
  /** The turns of each loop around the step, and then, in a run, its characters. */
  readonly counts: readonly number[];
  readonly conditions: readonly Condition[];
  /** How far back the path reached its end, if it waits there for its conditions. */
  readonly behind: number;
}

/** A character of the text. */
export interface Character {
  readonly sets: ReadonlySet<CharacterTest>;
  /** In whatever units lengths are wanted. */
  readonly width: number;
}

/** For one place in the text. */
const MOST_WORK = 20_000;

export class TooManyPaths extends Error {}

const conditionKey = ({ ahead, negated }: Condition): string => `${negated ? "!" : "="}(${ahead.key})`;

const pathKey = ({ step, counts, conditions, behind }: Path): string =>
  `${step.index}:${counts.join(".")}:${behind}${conditions.map(conditionKey).join("")}`;

/** The paths that are open at one place in the text, in the order in which a backtracker would try them. */
export class Paths {
  readonly open: Path[] = [];
  /** How far back a match ended that has become certain at this place, or -1. Only an open path can outdo it. */
  matched = -1;
  /** Tells these paths from others. */
  key = "";
  /** The steps that it took to find them. */
  work = 1;
  private readonly reached = new Set<string>();

  /** @param latest the character before this place */
  private constructor(private readonly latest: Character | undefined) {}

  static from(step: Instruction, latest?: Character): Paths {
    const paths = new Paths(latest);
    paths.reach({ step, counts: [], conditions: [], behind: 0 });
    return paths.finished();
  }

  /** The paths after one more character, or after the end of the text. */
  after(character: Character | undefined, inLookAhead = false): Paths {
    const next = new Paths(character);
    const width = inLookAhead ? 0 : (character?.width ?? 0);
    for (const { step, counts, conditions: before, behind } of this.open) {
      if (step.op !== Op.Accept && !character?.sets.has(step.characters!)) continue;
      const advanced = before.map(({ ahead, negated }) => ({ ahead: ahead.after(character, true), negated }));
      const conditions = next.undecided(advanced);
      if (conditions === undefined) continue;
      if (step.op === Op.Accept) next.reach({ step, counts, conditions, behind: behind + width });
      else if (step.op === Op.Character) next.reach({ step: step.next, counts, conditions, behind });
      else next.run({ step, counts: counted(counts, step.max === Infinity ? step.min : step.max), conditions, behind });
    }
    return next.finished();
  }

  private finished(): this {
    this.key = `${this.matched} ${this.open.map(pathKey).join()}`;
    this.reached.clear();
    return this;
  }

  /** The conditions that are still open, each once; undefined if one has failed. */
  private undecided(conditions: readonly Condition[]): Condition[] | undefined {
    const open = new Map<string, Condition>();
    for (const condition of conditions) {
      const { ahead, negated } = condition;
      this.work += ahead.work;
      if (ahead.matched < 0 && ahead.open.length > 0) open.set(conditionKey(condition), condition);
      else if (ahead.matched >= 0 === negated) return undefined;
    }
    return [...open.values()];
  }

  /** False for a path that an earlier one outdoes: one that has matched, or that is just the same. */
  private admits(path: Path): boolean {
    if (this.matched >= 0) return false;
    const key = pathKey(path);
    this.work += 1 + (key.length >> 6);
    if (this.work > MOST_WORK) throw new TooManyPaths();
    return this.reached.size < this.reached.add(key).size;
  }

  /** Follows a path up to where it needs a character. */
  private reach(path: Path): void {
    const { step, counts } = path;
    if (step.op === Op.Run) return this.run({ ...path, counts: [...counts, 0] });
    if (!this.admits(path)) return;
    const next = { ...path, step: step.next };
    switch (step.op) {
      case Op.Accept:
      case Op.Character:
        if (step.op === Op.Accept && path.conditions.length === 0) this.matched = path.behind;
        else this.open.push(path);
        return;
      case Op.Fork:
        this.reach(next);
        return this.reach({ ...path, step: step.other });
      case Op.EnterLoop:
        return this.reach({ ...next, counts: [...counts, 0] });
      case Op.Loop:
        return this.loop(path);
      case Op.StartTurn:
        return this.reach({ ...next, counts: counted(counts, step.max) });
      case Op.LookAhead:
        return this.lookAhead(step, next);
      case Op.LookBehind:
        if ((this.latest?.sets.has(step.other.characters!) ?? false) !== step.negated) this.reach(next);
        return;
      default:
        return this.reach(next);
    }
  }

  private run(path: Path): void {
    if (!this.admits(path)) return;
    const { step, counts } = path;
    if (counts.at(-1)! < step.max) this.open.push(path);
    this.leave(path);
  }

  private loop(path: Path): void {
    const { step, counts } = path;
    if (step.lazy) this.leave(path);
    if (counts.at(-1)! < step.max) this.reach({ ...path, step: step.other });
    if (!step.lazy) this.leave(path);
  }

  private leave(path: Path): void {
    const { step, counts } = path;
    if (counts.at(-1)! >= step.min) this.reach({ ...path, step: step.next, counts: counts.slice(0, -1) });
  }

  private lookAhead({ other, negated }: Instruction, next: Path): void {
    const added = this.undecided([{ ahead: Paths.from(other, this.latest), negated }]);
    if (added === undefined) return;
    const fresh = added.filter((one) => next.conditions.every((old) => conditionKey(old) !== conditionKey(one)));
    this.reach({ ...next, conditions: [...next.conditions, ...fresh] });
  }
}

/** One more, up to the count beyond which all are alike. */
const counted = (counts: readonly number[], last: number): number[] => [
  ...counts.slice(0, -1),
  Math.min(counts.at(-1)! + 1, last),
];

/** Whether `Paths` can follow an instruction. It keeps no groups, no turn's start, and only the latest character. */
export function canFollow({ op, other, loops }: Instruction): boolean {
  if (op === Op.LookBehind) return other.op === Op.Character && other.next.op === Op.AcceptAtTarget;
  return op !== Op.Atomic && op !== Op.Reference && op !== Op.Anchor && !loops.some((loop) => loop.mayBeEmpty);
}
