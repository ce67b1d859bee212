/** What stands for a nilled record, since `null` would end the stream. */
export const nilRecord = Symbol.for("dfdl-stream.nil");
