/** The data that a `Reader` has at hand, as its windows and the reads of bits see it. `Reader` explains each member. */
export interface Buffered {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly filled: number;
  pos: number;
  readonly end: number;
  readonly base: number;
  readonly position: number;
  readonly limit: number;
  lsb: boolean;
  readonly mayLend: boolean;
  mayGrow(): boolean;
  lend(count: number): Uint8Array;
}
