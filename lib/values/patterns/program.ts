// A pattern as a graph of instructions, for the backtracker to follow.
import { CharacterTest, type Dialect } from "./sets.js";
import { sourceOf } from "./translator.js";
import { type AnchorName, lengthOf, type Node, type NodeOf, nodesOf } from "./tree.js";

export const enum Op {
  Accept,
  /** The end of a look-behind, which must be where that began. */
  AcceptAtTarget,
  Character,
  /** A greedy repetition of one set. */
  Run,
  /** Tries `next`, and then `other`. */
  Fork,
  Anchor,
  EnterLoop,
  /** Chooses between another turn, which is `other`, and leaving the loop. */
  Loop,
  StartTurn,
  EndTurn,
  OpenGroup,
  CloseGroup,
  Reference,
  // These match `other` on its own.
  Atomic,
  LookAhead,
  LookBehind,
}

/** A repetition whose state is more than a place in the graph. Its count is in `register`, and its turn's start next. */
export interface Loop {
  readonly register: number;
  /** The count beyond which turns are all alike. */
  readonly lastCount: number;
  /** Whether a turn can match nothing. */
  readonly mayBeEmpty: boolean;
}

/** Instructions have one shape, which keeps the backtracker's reads of them quick. */
export class Instruction {
  next: Instruction = this;
  other: Instruction = this;
  characters: CharacterTest | undefined = undefined;
  anchor: { readonly name: AnchorName; readonly test: RegExp } | undefined = undefined;
  min = 0;
  max = 0;
  register = 0;
  lazy = false;
  negated = false;
  /** Of a reference that ignores case. */
  flags = "";

  constructor(
    readonly op: Op,
    readonly index: number,
    /** The loops around it, out to the nearest part that is matched on its own. */
    readonly loops: readonly Loop[],
  ) {}
}

/** A group's registers hold its start and end, and the start of a match of it that is under way. */
const GROUP_REGISTERS = 3;

export class Program {
  readonly instructions: Instruction[] = [];
  readonly start: Instruction;
  /** The registers of the groups that are referred to. They come before those of the loops. */
  readonly groupRegisters: number;
  registers: number;
  private readonly referenced: number[];
  private loops: readonly Loop[] = [];

  constructor(
    tree: Node,
    private readonly dialect: Dialect,
  ) {
    this.referenced = [...new Set(nodesOf(tree).flatMap((node) => (node.kind === "reference" ? [node.number] : [])))];
    this.registers = this.groupRegisters = this.referenced.length * GROUP_REGISTERS;
    this.start = this.alone(tree, Op.Accept);
  }

  private add(op: Op, fields: Partial<Instruction> = {}): Instruction {
    const instruction = Object.assign(new Instruction(op, this.instructions.length, this.loops), fields);
    this.instructions.push(instruction);
    return instruction;
  }

  private within(loops: readonly Loop[], compile: () => Instruction): Instruction {
    const outer = this.loops;
    this.loops = loops;
    const first = compile();
    this.loops = outer;
    return first;
  }

  private alone(node: Node, end: Op): Instruction {
    return this.within([], () => this.compile(node, this.add(end)));
  }

  /** The first instruction of a node that `next` follows. */
  private compile(node: Node, next: Instruction): Instruction {
    switch (node.kind) {
      case "set":
        return this.add(Op.Character, { next, characters: new CharacterTest(node, this.dialect) });
      case "anchor":
        return this.add(Op.Anchor, { next, anchor: { name: node.name, test: new RegExp(sourceOf(node), "svy") } });
      case "reference":
        return this.add(Op.Reference, {
          next,
          register: this.registerOf(node),
          flags: node.flags.includes("i") ? node.flags : "",
        });
      case "sequence":
        return node.items.reduceRight((after, item) => this.compile(item, after), next);
      case "choice":
        return node.items
          .map((item) => this.compile(item, next))
          .reduceRight((other, first) => this.add(Op.Fork, { next: first, other }));
      case "repeat":
        return this.repeat(node, next);
      case "group":
        return this.group(node, next);
      case "atomic":
        return this.add(Op.Atomic, { next, other: this.alone(node.body, Op.Accept) });
      case "lookAhead":
        return this.add(Op.LookAhead, { next, other: this.alone(node.body, Op.Accept), negated: node.negated });
      case "lookBehind": {
        const other = this.alone(node.body, Op.AcceptAtTarget);
        return this.add(Op.LookBehind, { next, other, negated: node.negated, ...lengthOf(node.body) });
      }
    }
  }

  private registerOf({ number }: { number: number }): number {
    return this.referenced.indexOf(number) * GROUP_REGISTERS;
  }

  private group(node: NodeOf<"group">, next: Instruction): Instruction {
    if (!this.referenced.includes(node.number)) return this.compile(node.body, next);
    const register = this.registerOf(node);
    const close = this.add(Op.CloseGroup, { next, register });
    return this.add(Op.OpenGroup, { next: this.compile(node.body, close), register });
  }

  private repeat(node: NodeOf<"repeat">, next: Instruction): Instruction {
    const { body, min, max, lazy } = node;
    if (body.kind === "set" && !lazy) {
      return this.add(Op.Run, { next, min, max, characters: new CharacterTest(body, this.dialect) });
    }
    const mayBeEmpty = lengthOf(body).min === 0;
    const isOptional = min === 0 && max === 1;
    const needsNoCount = min <= 1 && max === Infinity && !mayBeEmpty;
    if (!isOptional && !needsNoCount) return this.loop(node, mayBeEmpty, next);
    const fork = this.add(Op.Fork);
    const turn = this.compile(body, isOptional ? next : fork);
    [fork.next, fork.other] = lazy ? [next, turn] : [turn, next];
    return min === 0 ? fork : turn;
  }

  private loop({ body, min, max, lazy }: NodeOf<"repeat">, mayBeEmpty: boolean, next: Instruction): Instruction {
    const register = this.registers;
    this.registers += 2;
    const lastCount = max === Infinity ? min : max;
    const outer = this.loops;
    const between = [...outer, { register, lastCount, mayBeEmpty: false }];
    const head = this.within(between, () => this.add(Op.Loop, { next, register, min, max, lazy }));
    const turn = this.within([...outer, { register, lastCount, mayBeEmpty }], () =>
      this.compile(body, this.add(Op.EndTurn, { next: head, other: next, register })),
    );
    head.other = this.add(Op.StartTurn, { next: turn, register, max: lastCount });
    return this.add(Op.EnterLoop, { next: head, register });
  }
}
