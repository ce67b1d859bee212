// RegExp follows every path that fits the text so far. Where no text has more than a few such paths to any one place in
// the pattern, its time is in proportion to the text. That is found by following all paths at once, over all texts.
import { costOf } from "./cost.js";
import { CharacterTest, type Dialect } from "./sets.js";
import type { CharacterSet, Node, NodeOf } from "./tree.js";

const MOST_PATHS = 8;
/** The work after which the search gives up. */
const MOST_WORK = 50_000;
/** A repetition with more turns than these is taken to have no bound. */
const MOST_REQUIRED_TURNS = 256;
const MOST_OPTIONAL_TURNS = 16;
const MOST_LOOK_BEHIND_STEPS = 1000;

/** Stands for every character beyond Latin-1, and is in each set that may hold one. */
const WIDE = 256;

/** A place in the pattern. With `characters` it consumes one of them. Then it goes to each of `next`, in order. */
interface Place {
  readonly id: number;
  readonly next: Place[];
  readonly characters?: Uint8Array;
  /** Whether a path through it may not be a real one. */
  readonly doubtful?: boolean;
}

interface Path {
  readonly place: Place;
  readonly doubtful: boolean;
}

type Texts = "any" | "latin1";

class GiveUp extends Error {}

function mayBeWide(set: CharacterSet, flags: string): boolean {
  if (set.kind === "range") return set.to >= WIDE || flags.includes("i");
  return "items" in set ? set.items.some((item) => mayBeWide(item, flags)) : true;
}

class PathSearch {
  private work = 0;
  private readonly members = new Map<Node, Uint8Array>();
  private readonly accept = this.place([]);

  constructor(private readonly dialect: Dialect) {}

  /** Throws `GiveUp` unless the paths are few for all such texts. */
  check(tree: Node, texts: Texts): void {
    const first = this.advance([{ place: this.place([this.build(tree, this.accept)]), doubtful: false }]);
    const alphabet = texts === "any" ? [...this.latin1Kinds(), WIDE] : this.latin1Kinds();
    const keyOf = (paths: Path[]): string => paths.map(({ place, doubtful }) => place.id * 2 + Number(doubtful)).join();
    const seen = new Map([[keyOf(first), first]]);
    for (const paths of seen.values()) {
      for (const code of alphabet) {
        this.spend();
        const fitting = paths.filter(({ place }) => place.characters![code] === 1);
        const after = this.advance(code === WIDE ? fitting.map(({ place }) => ({ place, doubtful: true })) : fitting);
        const key = keyOf(after);
        if (!seen.has(key)) seen.set(key, after);
      }
    }
  }

  /** One character of each kind that the pattern's sets tell apart. */
  private latin1Kinds(): number[] {
    const sets = [...this.members.values()];
    const kinds = new Map<string, number>();
    for (let code = 0; code < WIDE; code++) kinds.set(sets.map((set) => set[code]).join(""), code);
    return [...kinds.values()];
  }

  /** The paths that go on from these to the next character, in the order in which they are tried. */
  private advance(from: Path[]): Path[] {
    const paths: Path[] = [];
    const arrivals = new Map<Place, number>();
    /** True at a match, after which no other path is tried. */
    const reach = (place: Place, doubtful: boolean): boolean => {
      this.spend();
      if (place === this.accept) return !doubtful;
      const count = (arrivals.get(place) ?? 0) + 1;
      if (count > MOST_PATHS) throw new GiveUp();
      arrivals.set(place, count);
      if (!place.characters) return place.next.some((next) => reach(next, doubtful || place.doubtful === true));
      paths.push({ place, doubtful });
      return false;
    };
    from.some(({ place, doubtful }) => reach(place.next[0], doubtful));
    return paths;
  }

  private spend(): number {
    if (this.work === MOST_WORK) throw new GiveUp();
    return this.work++;
  }

  private place(next: Place[], more?: Partial<Place>): Place {
    return { id: this.spend(), next, ...more };
  }

  private doubt(next: Place): Place {
    return this.place([next], { doubtful: true });
  }

  private build(node: Node, next: Place): Place {
    switch (node.kind) {
      case "set":
        return this.place([next], { characters: this.membersOf(node) });
      case "sequence":
        return node.items.reduceRight((after, item) => this.build(item, after), this.place([next]));
      case "choice":
        return this.place(node.items.map((item) => this.build(item, next)));
      case "repeat":
        return this.repeat(node, next);
      case "group":
        return this.build(node.body, next);
      case "atomic":
        return this.build(node.body, this.doubt(next));
      case "lookAhead":
        return this.place([this.build(node.body, this.place([])), this.doubt(next)]);
      case "lookBehind":
        if (!(costOf(node, Infinity).steps <= MOST_LOOK_BEHIND_STEPS)) throw new GiveUp();
        return this.doubt(next);
      default:
        return this.doubt(next);
    }
  }

  private repeat({ body, min, max, lazy }: NodeOf<"repeat">, next: Place): Place {
    const inOrder = (turn: Place, leave: Place): Place[] => (lazy ? [leave, turn] : [turn, leave]);
    const required = Math.min(min, MOST_REQUIRED_TURNS);
    let first = next;
    if (max - required <= MOST_OPTIONAL_TURNS && required === min) {
      for (let turn = min; turn < max; turn++) first = this.place(inOrder(this.build(body, first), next));
    } else {
      first = this.place([], { doubtful: max !== Infinity || required < min });
      first.next.push(...inOrder(this.build(body, first), next));
    }
    for (let turn = 0; turn < required; turn++) first = this.build(body, first);
    return first;
  }

  private membersOf(node: NodeOf<"set">): Uint8Array {
    let members = this.members.get(node);
    if (members) return members;
    const test = new CharacterTest(node, this.dialect);
    members = new Uint8Array(WIDE + 1).map((_, code) => Number(test.endAt(String.fromCharCode(code), 0) > 0));
    members[WIDE] = Number(mayBeWide(node.set, node.flags));
    this.members.set(node, members);
    return members;
  }
}

/** Whether RegExp is sure to take time in proportion to the text: any text, or only that in Latin-1. */
export function takesLinearTime(tree: Node, dialect: Dialect, texts: Texts): boolean {
  try {
    new PathSearch(dialect).check(tree, texts);
    return true;
  } catch (error) {
    if (error instanceof GiveUp || error instanceof RangeError) return false;
    throw error;
  }
}
