import { interned } from "../elements.js";
import type { InfosetQueue } from "../infoset-queue.js";

/** An element that a branch can start with, and the index of that branch. */
export type BranchStart = readonly [name: string, namespace: string, branch: number];

/** §15.1.3: finds the branch of a large choice by one look-up. */
export class Branches {
  /** Each list is in the order of the branches. */
  private readonly byName = new Map<string, { namespace: string; branch: number }[]>();

  constructor(starts: readonly BranchStart[]) {
    for (const [name, namespace, branch] of starts) {
      if (!this.byName.has(name)) this.byName.set(interned(name), []);
      this.byName.get(name)!.push({ namespace: interned(namespace), branch });
    }
  }

  /** The first branch that can start with the head of the queue, or undefined. */
  find({ head: { name, namespace } }: InfosetQueue): number | undefined {
    const starts = this.byName.get(name);
    if (starts === undefined) return undefined;
    for (const start of starts) if (namespace === undefined || namespace === start.namespace) return start.branch;
    return undefined;
  }
}
