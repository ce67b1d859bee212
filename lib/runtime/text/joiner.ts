/** So many pieces are simply added, which is quickest, and then they are joined in groups of so many. */
const FEW = 64;
const GROUP = 4096;

/** Joins any number of strings. With `+=` alone, V8 would keep a node of 32 bytes for each. */
export class Joiner {
  private joined = "";
  private count = 0;
  private group: string[] | undefined = undefined;

  add(piece: string): void {
    if (++this.count <= FEW) this.joined += piece;
    else if ((this.group ??= []).push(piece) === GROUP) {
      this.joined = this.toString();
      this.group = undefined;
    }
  }

  toString(): string {
    return this.group === undefined ? this.joined : this.joined + this.group.join("");
  }
}
