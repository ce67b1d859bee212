// Stands in for blobs.ts where there is no file system, as in a browser.
import type * as files from "./blobs.js";

function refuse(): never {
  throw new TypeError("blobs.directory needs a file system: here, give blobs as streams");
}

export const newBlobFile: typeof files.newBlobFile = refuse;
export const appendToBlobFile: typeof files.appendToBlobFile = refuse;
export const removeBlobFile: typeof files.removeBlobFile = refuse;
export const readBlobFile: typeof files.readBlobFile = refuse;
