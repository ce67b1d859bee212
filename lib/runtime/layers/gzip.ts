// RFC 1952
import { Deflate, type DeflateOptions } from "pako";
import crc32 from "pako/lib/zlib/crc32.js";
import zlib from "pako/lib/zlib/inflate.js";
import ZStream from "pako/lib/zlib/zstream.js";
import { LimitFault, ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import { joined, NEED_INPUT, NO_BYTES, STEP_BYTES } from "./bytes.js";
import type { Layer, LayerDecoder, LayerEncoder, LayerStep } from "./layer.js";

/** The magic number and the method. */
const SIGNATURE = [0x1f, 0x8b, 8];
/** No name, time or system, so that output is the same everywhere. */
const HEADER = Uint8Array.of(...SIGNATURE, 0, 0, 0, 0, 0, 0, 0xff);

const GZIP_WINDOW_BITS = 16 + 15;
const Z_NO_FLUSH = 0;
const Z_OK = 0;
const Z_STREAM_END = 1;
const Z_BUF_ERROR = -5;

/** Drives zlib directly, as pako's `Inflate` can neither stop at a full buffer nor say where a member ends. */
class GzipDecoder implements LayerDecoder {
  private readonly stream = new ZStream();
  private betweenMembers = false;
  private total = 0;
  /** Thrown once the output that precedes it has been given. */
  private fault: Error | undefined = undefined;

  constructor(private readonly limit: number) {
    zlib.inflateInit2(this.stream, GZIP_WINDOW_BITS);
    this.stream.avail_out = 0;
  }

  decode(input: Uint8Array, final: boolean): LayerStep {
    if (this.fault) throw this.fault;
    if (this.betweenMembers) {
      const differsAt = SIGNATURE.findIndex((byte, at) => input[at] !== byte);
      if (differsAt === input.length && !final) return NEED_INPUT;
      if (differsAt >= 0) return { consumed: 0, output: NO_BYTES, done: true };
      zlib.inflateReset(this.stream);
    }
    const step = this.inflate(input);
    if (step.consumed === 0 && step.output.length === 0) {
      if (this.fault) throw this.fault;
      if (final) throw new ProcessingFault("The gzip data is cut short");
    }
    return step;
  }

  private inflate(input: Uint8Array): LayerStep {
    const { stream, limit } = this;
    if (stream.avail_out === 0) {
      stream.output = new Uint8Array(STEP_BYTES);
      stream.next_out = 0;
      stream.avail_out = STEP_BYTES;
    }
    const start = stream.next_out;
    stream.input = input;
    stream.next_in = 0;
    stream.avail_in = input.length;
    const status = zlib.inflate(stream, Z_NO_FLUSH);
    this.betweenMembers = status === Z_STREAM_END;
    if (status !== Z_OK && status !== Z_STREAM_END && status !== Z_BUF_ERROR) {
      this.fault = new ProcessingFault(`The gzip data is not valid: ${stream.msg}`);
    }
    let output = stream.output.subarray(start, stream.next_out);
    if (this.total + output.length > limit) {
      output = output.subarray(0, limit - this.total);
      this.fault = new LimitFault(`The gzip data expands past the limit decompressedBytes (${limit})`);
    }
    this.total += output.length;
    return { consumed: stream.next_in, output, done: false };
  }
}

/** Frames a raw deflate stream itself, as zlib's own header varies with the level. */
class GzipEncoder implements LayerEncoder {
  private readonly deflate: Deflate;
  private readonly ready: Uint8Array[] = [HEADER];
  /** Where deflate ends a block can depend on how its input is cut, so it is given full buffers. */
  private readonly buffer = new Uint8Array(STEP_BYTES);
  private total = 0;
  private crc = 0;

  constructor(level: number) {
    if (!Number.isInteger(level) || level < -1 || level > 9) {
      throw new SchemaFault(`compressionLevel must be from -1 to 9, not ${level}`);
    }
    this.deflate = new Deflate({ level: level as DeflateOptions["level"], raw: true });
    this.deflate.onData = this.keep.bind(this);
  }

  write(bytes: Uint8Array): Uint8Array {
    this.crc = crc32(this.crc, bytes, bytes.length, 0);
    for (let at = 0; at < bytes.length;) {
      const filled = this.total % STEP_BYTES;
      const part = bytes.subarray(at, at + STEP_BYTES - filled);
      this.buffer.set(part, filled);
      at += part.length;
      this.total += part.length;
      if (filled + part.length === STEP_BYTES) this.deflate.push(this.buffer);
    }
    return joined(this.ready.splice(0));
  }

  end(): Uint8Array {
    this.deflate.push(this.buffer.subarray(0, this.total % STEP_BYTES), true);
    const trailer = new DataView(new ArrayBuffer(8));
    trailer.setUint32(0, this.crc, true);
    trailer.setUint32(4, this.total, true);
    return joined([...this.ready, new Uint8Array(trailer.buffer)]);
  }

  private keep(chunk: unknown): void {
    this.ready.push(chunk as Uint8Array);
  }
}

export const gzip: Layer = {
  name: "gzip",
  namespace: "urn:org.apache.daffodil.layers.gzip",
  parameters: ["compressionLevel"],
  decoder: (_, limits) => new GzipDecoder(limits.decompressedBytes),
  encoder: (variables) => new GzipEncoder(Number(variables.get("compressionLevel"))),
};
