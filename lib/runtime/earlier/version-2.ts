// Runs the generated code of compiled modules of versions 1 and 2 on today's runtime.
import { SchemaFault } from "../../diagnostics/faults.js";
import type { InfosetQueue } from "../infoset-queue.js";
import type { ParserProgram } from "../parse/program.js";
import type { Reader } from "../parse/reader.js";
import type { Site } from "../parse/sites.js";
import type { ParseState } from "../parse/state.js";
import type { UnparserProgram } from "../unparse/program.js";

/** What such a parser knows as `p.failures`. */
export class Failures {
  constructor(private readonly state: ParseState) {}

  exhausted(site: number, position: number, reader: Reader): void {
    this.state.failChoice(reader, site, position);
  }

  stalledAt(reader: Reader, position: number): boolean {
    return this.state.lastFailure.isAt(reader, position);
  }

  get refusedValue(): boolean {
    return this.state.lastFailure.isOfValue();
  }
}

/** What such a parser finds in `p`, besides today's members. */
export interface AddedToParser {
  readonly failures: Failures;
  setBitOrder(this: ParseState, reader: Reader, site: number, id: number, lsb: boolean): void;
}

/** §11.4 */
function setBitOrder(this: ParseState, reader: Reader, site: number, id: number, lsb: boolean): void {
  if (reader.pos % 8 !== 0)
    throw this.fatal(site, id, new SchemaFault("the bitOrder can change only at a byte boundary"));
  reader.lsb = lsb;
}

/** Only its wording tells the site of a discriminator from that of an assert. */
function upgradedSite([code, text, file, line]: Site): Site {
  return [code, text, file, line, code === "ASSERTION_FAILED" && text.startsWith("the discriminator")];
}

export function upgradedParser(program: ParserProgram): ParserProgram {
  return {
    ...program,
    sites: program.sites.map(upgradedSite),
    run(state, repeat) {
      const added: AddedToParser = { failures: new Failures(state), setBitOrder };
      return program.run(Object.assign(state, added), repeat);
    },
  };
}

/** What such an unparser knows as `u.queue`. It counts the kinds of entry from 0 for none, and so is one ahead. */
export class Queue {
  constructor(private readonly queue: InfosetQueue) {}

  get kind(): number {
    return this.queue.kind + 1;
  }

  get name(): string {
    return this.queue.name;
  }

  get namespace(): string | undefined {
    return this.queue.namespace;
  }

  get value(): unknown {
    return this.queue.value;
  }

  get line(): number | undefined {
    return this.queue.line;
  }

  set seenLine(line: number | undefined) {
    this.queue.seenLine = line;
  }

  shift(): void {
    this.queue.shift();
  }

  isWhole(): boolean {
    return this.queue.isWhole();
  }

  wantsTurn(): boolean {
    return this.queue.wantsTurn();
  }
}

export interface WithQueue {
  readonly queue: Queue;
}

export function upgradedUnparser(program: UnparserProgram): UnparserProgram {
  return {
    ...program,
    run(state) {
      const added: WithQueue = { queue: new Queue(state.infoset) };
      return program.run(Object.assign(state, added));
    },
  };
}
