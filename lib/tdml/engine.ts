// Drives a format's streams over the whole of a small input.
import type { EventEmitter } from "node:events";
import type { DfdlError } from "../diagnostics/errors.js";
import type { Format, ParserEvent } from "../index.js";
import type { Data } from "./document.js";

export interface EngineOptions {
  readonly variables: Record<string, string>;
  readonly validate: boolean;
  readonly chunkSize?: number;
}

/** What the latest parse or unparse reported without stopping. */
export interface Reports {
  /** Validation errors and recoverable errors. */
  readonly invalid: DfdlError[];
  readonly warnings: string[];
}

interface Stream {
  on(event: string, listener: Parameters<EventEmitter["on"]>[1]): unknown;
  write(input: unknown): unknown;
  end(): unknown;
}

export class Engine {
  reports: Reports = { invalid: [], warnings: [] };

  constructor(
    private readonly format: Format,
    private readonly options: EngineOptions,
  ) {}

  parse({ bytes, bitLength }: Data, blobFolder: string): Promise<ParserEvent[]> {
    const { variables, validate } = this.options;
    const parser = this.format.createParser({
      variables,
      validate,
      bitLength,
      blobs: { directory: blobFolder },
    });
    return this.drain(parser, this.chunks(bytes));
  }

  /** @param infoset XML, or a parser's events */
  async unparse(infoset: Uint8Array | readonly ParserEvent[], blobFolder: string): Promise<Data> {
    const { variables, validate } = this.options;
    const isXml = infoset instanceof Uint8Array;
    const unparser = this.format.createUnparser({
      variables,
      validate,
      infoset: isXml ? "xml" : undefined,
      blobs: { directory: blobFolder },
    });
    const output = await this.drain<Uint8Array>(unparser, isXml ? this.chunks(infoset) : infoset);
    return { bytes: Buffer.concat(output), bitLength: unparser.bitLength };
  }

  private *chunks(bytes: Uint8Array): Iterable<Uint8Array> {
    const size = this.options.chunkSize ?? bytes.length;
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }

  private drain<Output>(stream: Stream, inputs: Iterable<unknown>): Promise<Output[]> {
    const { invalid, warnings } = (this.reports = { invalid: [], warnings: [] } as Reports);
    const output: Output[] = [];
    return new Promise((resolve, reject) => {
      stream.on("validationError", (error: DfdlError) => invalid.push(error));
      stream.on("recoverableError", (error: DfdlError) => invalid.push(error));
      stream.on("warning", ({ message }: { message: string }) => warnings.push(message));
      stream.on("data", (item: Output) => output.push(item));
      stream.on("error", reject);
      stream.on("end", () => resolve(output));
      for (const input of inputs) stream.write(input);
      stream.end();
    });
  }
}
