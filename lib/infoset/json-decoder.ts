import { syntaxError } from "./reader.js";
import type { TextDecoding } from "./text-reader.js";

/** Decodes UTF-8 or UTF-16, with or without a byte order mark. JSON starts with an ASCII character, which tells which. */
export class JsonDecoder implements TextDecoding {
  private decoder: InstanceType<typeof TextDecoder> | undefined;
  /** The first byte, until there is a second. */
  private head: Uint8Array = new Uint8Array(0);
  private started = false;

  write(chunk: Uint8Array | string): string {
    if (typeof chunk !== "string") return this.decode(chunk, false);
    const marked = !this.started && chunk.startsWith("\ufeff");
    this.started ||= chunk !== "";
    return marked ? chunk.slice(1) : chunk;
  }

  end(): string {
    return this.decode(new Uint8Array(0), true);
  }

  private decode(bytes: Uint8Array, last: boolean): string {
    if (this.decoder === undefined) {
      if (this.head.length > 0) bytes = Uint8Array.of(...this.head, ...bytes);
      this.head = Uint8Array.from(bytes.subarray(0, 1));
      if (bytes.length < 2 && !last) return "";
      const [first, second] = bytes;
      const encoding =
        first === 0xfe || first === 0 ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8";
      this.decoder = new TextDecoder(encoding, { fatal: true });
    }
    try {
      return this.decoder.decode(bytes, { stream: !last });
    } catch {
      throw syntaxError(`the JSON has bytes that are not valid in ${this.decoder.encoding}`);
    }
  }
}
