import { SchemaFault } from "../../diagnostics/faults.js";
import type { Value } from "../../values/types.js";
import type { Awaited, Scheduler, Task, Work } from "./scheduler.js";
import type { ValueWarnings } from "./value-warnings.js";

/** §7.7: one instance of a variable. Work that waits keeps the instances that were in scope where it began. */
export class Instance implements Awaited, Work {
  waiters: Task | undefined = undefined;
  provider: Task | undefined = undefined;
  private isSet = false;
  private isRead = false;
  /** Whether an expression or a layer is still to give the value. */
  private pending = false;
  private initial: (() => Value) | undefined = undefined;

  constructor(
    private readonly scheduler: Scheduler & { readonly warnings: ValueWarnings },
    readonly name: string,
    private value: Value | undefined,
  ) {
    scheduler.epoch++;
  }

  describe(): string {
    return `the variable ${this.name}`;
  }

  /** An expression that may wait does so for a variable with no value, since a later statement may set it. */
  read(placeholder: Value): Value {
    const { scheduler, value } = this;
    if (this.pending || (value === undefined && scheduler.mayWait)) return scheduler.block(this, placeholder);
    if (value === undefined) {
      throw new SchemaFault(`the variable ${this.name} has no value: it is not set, and has no default`);
    }
    if (scheduler.blocker === undefined) this.isRead = true;
    return value;
  }

  /** §7.7.2: the default value of a new instance. */
  initialize(compute: () => Value): void {
    this.pending = true;
    this.initial = compute;
    this.scheduler.start(this, this);
  }

  /** Works out the default value. */
  run(): void {
    const value = this.initial!();
    if (this.scheduler.blocker !== undefined) return;
    this.initial = undefined;
    if (!this.isSet) this.give(value);
  }

  /** §7.7.3 */
  set(compute: () => Value): void {
    this.promise();
    this.scheduler.start(() => {
      const value = compute();
      if (this.scheduler.blocker === undefined) this.give(value);
    }, this);
  }

  /** It counts as set from here on, and readers wait for `give`. */
  promise(): void {
    if (this.isSet) throw new SchemaFault(`the variable ${this.name} cannot be set twice`);
    this.isSet = this.pending = true;
    this.scheduler.epoch++;
  }

  /**
   * §7.7.3 makes it an error to set a variable whose default has been read. As in Daffodil, it is a warning. There is
   * none for the same value, as where the default has decided the element that sets it.
   */
  give(value: Value): void {
    if (this.isRead && value !== this.value) this.scheduler.warnings.variableChanged(this.name);
    this.value = value;
    this.pending = false;
    this.scheduler.epoch++;
    this.scheduler.wake(this);
  }
}
