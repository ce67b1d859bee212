import { createHash } from "node:crypto";

/** Of a page's codes in order, each with its bytes in hex, its text, and the bytes that the text is written as. */
export const digestOf = (codes) =>
  createHash("sha256")
    .update(codes.map(({ bytes, text, written }) => `${bytes} ${text} ${written}\n`).join(""))
    .digest("hex");
