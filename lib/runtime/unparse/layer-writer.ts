import type { Limits } from "../../diagnostics/limits.js";
import { toValue } from "../../values/lexical.js";
import type { PrimitiveType, Value } from "../../values/types.js";
import { checkedBytes } from "../layers/checked.js";
import type { Layer, LayerEncoder } from "../layers/index.js";
import type { Instance } from "./instances.js";
import { Output } from "./output.js";
import type { Tape } from "./tape.js";

export type LayerInstances = ReadonlyMap<string, readonly [Instance, PrimitiveType]>;

/** One use of a dfdlx:layer. Its sequence writes to `inner`, and what leaves that is encoded onto the outer output. */
export class LayerWriter {
  readonly inner: Output;
  private encoder: LayerEncoder | undefined = undefined;

  constructor(
    readonly outer: Output,
    private readonly layer: Layer,
    private readonly variables: LayerInstances,
    private readonly limits: Limits,
  ) {
    this.inner = new Output(outer.scheduler, limits, true);
    this.inner.tape.lsb = outer.tape.lsb;
    for (const name of layer.results ?? []) variables.get(name)![0].promise();
    outer.scheduler.attempt(() => this.begin());
  }

  /** While the sequence is open. */
  flush(): void {
    if (this.encoder === undefined && this.outer.scheduler.attempt(() => this.begin()))
      return this.inner.checkAllHeld();
    const bytes = this.inner.take();
    if (bytes.length > 0) this.encode(this.outer.tape, bytes);
  }

  close(): void {
    const { outer } = this;
    const { scheduler } = outer;
    const blocker = scheduler.attempt(() => this.await());
    if (blocker === undefined) this.end(outer.tape);
    else {
      const task = scheduler.suspend(blocker, () => {
        this.await();
        if (scheduler.blocker !== undefined) return;
        this.end(outer.draft(gap));
        outer.fill(gap);
      });
      const gap = outer.gap("content", 0);
      gap.provider = task;
      for (const name of this.layer.results ?? []) this.variables.get(name)![0].provider = task;
    }
    scheduler.settle();
  }

  /** Makes the encoder, once its parameters are known. */
  private begin(): void {
    const { layer, variables } = this;
    const values = new Map<string, Value>();
    for (const name of layer.parameters ?? []) values.set(name, variables.get(name)![0].read(""));
    if (this.outer.scheduler.blocker !== undefined) return;
    const set = (name: string, value: Value): void => {
      const [instance, type] = variables.get(name)!;
      instance.give(toValue(type, value));
    };
    this.encoder = layer.encoder({ get: (name) => values.get(name)!, set }, this.limits);
  }

  private await(): void {
    if (this.encoder === undefined) this.begin();
    const open = this.inner.firstOpen;
    if (open !== undefined) this.outer.scheduler.block(open, undefined);
  }

  private encode(tape: Tape, bytes: Uint8Array): void {
    const encoded = checkedBytes(this.layer, "the result of write", this.encoder!.write(bytes));
    tape.units(encoded, encoded.length);
  }

  private end(tape: Tape): void {
    this.encode(tape, this.inner.take(true));
    const rest = checkedBytes(this.layer, "the result of end", this.encoder!.end());
    tape.units(rest, rest.length);
  }
}
