import type { InfosetQueue } from "../runtime/infoset-queue.js";
import { unwrapRoot, type Envelope } from "./envelope.js";
import { ObjectWalker } from "./object-walker.js";
import type { InfosetReader } from "./reader.js";

/** Reads `{rootName: value}` objects, or bare records. */
export class ObjectReader implements InfosetReader {
  private readonly walker: ObjectWalker;
  private walking = false;

  constructor(
    queue: InfosetQueue,
    private readonly envelope: Envelope,
    private readonly bare: boolean,
  ) {
    this.walker = new ObjectWalker(queue);
  }

  write(input: unknown): void {
    const { top } = this.envelope;
    const value = this.bare ? input : unwrapRoot(input, top);
    this.envelope.beforeTop();
    this.walker.enter(top, value);
    this.walking = true;
  }

  fill(): boolean {
    if (this.walker.resume()) return true;
    if (this.walking) this.envelope.afterTop();
    return (this.walking = false);
  }

  end(): void {}
}
