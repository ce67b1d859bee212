import { syntaxError } from "./reader.js";
import type { TextDecoding } from "./text-reader.js";

/** Decodes UTF-8 or UTF-16, with or without a byte order mark. JSON starts with an ASCII character, which tells which. */
export class JsonDecoder implements TextDecoding {
  private decoder: InstanceType<typeof TextDecoder> | undefined;
  /** The first byte, until there is a second. */
  private head: Uint8Array = new Uint8Array(0);
  private started = false;

  write(chunk: Uint8Array | string): string {
    return this.withoutMark(typeof chunk === "string" ? chunk : this.decode(chunk, false));
  }

  end(): string {
    return this.withoutMark(this.decode(new Uint8Array(0), true));
  }

  private withoutMark(text: string): string {
    const marked = !this.started && text.startsWith("\ufeff");
    this.started ||= text !== "";
    return marked ? text.slice(1) : text;
  }

  private decode(bytes: Uint8Array, last: boolean): string {
    if (this.decoder === undefined) {
      if (this.head.length > 0) bytes = Uint8Array.of(...this.head, ...bytes);
      this.head = Uint8Array.from(bytes.subarray(0, 1));
      if (bytes.length < 2 && !last) return "";
      const [first, second] = bytes;
      const encoding =
        first === 0xfe || first === 0 ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8";
      this.decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    }
    try {
      return this.decoder.decode(bytes, { stream: !last });
    } catch {
      throw syntaxError(`the JSON has bytes that are not valid in ${this.decoder.encoding}`);
    }
  }
}
