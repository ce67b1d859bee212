const ASCII = 0x80;

const lowerCase = (code: number): number => (code >= 0x41 && code <= 0x5a ? code + 0x20 : code);

/** The words that start with some letters of ASCII. */
class Branch<Meaning> {
  /** Of the word that ends here. */
  meaning: Meaning | undefined = undefined;
  readonly next = new Map<number, Branch<Meaning>>();
}

interface WordMatch<Meaning> {
  readonly meaning: Meaning;
  readonly end: number;
}

/** Words that stand for values, matched without regard to case. */
export class Vocabulary<Meaning> {
  private readonly meanings = new Map<string, Meaning>();
  /** Of the words with each first letter, longest first. */
  private readonly lengths = new Map<string, number[]>();
  /** For text in ASCII, whose case can be folded a letter at a time. */
  private readonly root = new Branch<Meaning>();

  /** Of two entries with the same word, the first counts. */
  constructor(entries: Iterable<readonly [string, Meaning]>) {
    for (const [word, meaning] of entries) {
      const folded = word.toLowerCase();
      if (word === "" || this.meanings.has(folded)) continue;
      this.meanings.set(folded, meaning);
      this.branchOf(folded).meaning = meaning;
      const lengths = new Set(this.lengths.get(folded[0])).add(word.length);
      this.lengths.set(
        folded[0],
        [...lengths].sort((a, b) => b - a),
      );
    }
  }

  private branchOf(word: string): Branch<Meaning> {
    let branch = this.root;
    for (let at = 0; at < word.length; at++) {
      const next = branch.next.get(word.charCodeAt(at)) ?? new Branch();
      branch.next.set(word.charCodeAt(at), next);
      branch = next;
    }
    return branch;
  }

  /** The longest word at `start`. */
  match(text: string, start: number): WordMatch<Meaning> | undefined {
    let longest: WordMatch<Meaning> | undefined;
    let branch: Branch<Meaning> | undefined = this.root;
    for (let at = start; branch !== undefined && at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= ASCII) return this.matchAny(text, start);
      branch = branch.next.get(lowerCase(code));
      if (branch?.meaning !== undefined) longest = { meaning: branch.meaning, end: at + 1 };
    }
    return longest;
  }

  private matchAny(text: string, start: number): WordMatch<Meaning> | undefined {
    for (const length of this.lengths.get(text.charAt(start).toLowerCase().charAt(0)) ?? []) {
      const end = start + length;
      const meaning = end <= text.length ? this.meanings.get(text.slice(start, end).toLowerCase()) : undefined;
      if (meaning !== undefined) return { meaning, end };
    }
    return undefined;
  }
}
