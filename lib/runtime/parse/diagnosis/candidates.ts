// Failures are frequent, so these objects are filled in again and again.
import type { LayerReader } from "../layer-reader.js";
import type { Reader } from "../reader.js";

/** What went wrong at a site. */
export class Attempt {
  site = 0;
  id = 0;
  detail: unknown;
  /** The converter that refused `detail`, the value that an assertion tested, or the bits of a whole box. */
  subject: unknown;

  set(site: number, id: number, detail: unknown, subject: unknown): void {
    this.site = site;
    this.id = id;
    this.detail = detail;
    this.subject = subject;
  }
}

/** An attempt, and where it was. Positions are in bits. */
export class Failure extends Attempt {
  reader: Reader | undefined;
  /** In the reader's data, which within a layer is what it decodes. */
  position = -1;
  /** The end of the data at hand, and of the enclosing box. */
  end = 0;
  limit = Infinity;
  layerFault: string | undefined;
  /** How far it got: in the data as it comes, then within a layer. */
  rank = -1;
  layerRank = -1;
  /** Where its alternative began, or -1, and how many backtracks came before it. */
  start = -1;
  backtracks = 0;
  readonly index: Float64Array;

  constructor(arrayDepth: number) {
    super();
    this.index = new Float64Array(arrayDepth);
  }

  locate(reader: Reader, rank: number): void {
    const layer = reader.depth > 0 ? (reader as LayerReader) : undefined;
    this.rank = layer ? layer.origin : rank;
    this.layerRank = layer ? rank : -1;
    this.reader = reader;
    this.position = reader.position;
    this.end = reader.base + reader.end;
    this.limit = reader.limit;
    this.layerFault = layer?.fault;
  }

  /** In the data as it comes; within a layer, where the layer starts. */
  get dataPosition(): number {
    return this.reader!.depth > 0 ? (this.reader as LayerReader).origin : this.position;
  }
}
