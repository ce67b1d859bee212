// Stands in for data.ts where there is no file system, as in a browser.
import type * as files from "./data.js";

export const openDataFile: typeof files.openDataFile = () => {
  throw new TypeError("A path needs a file system: here, give the data as bytes or as a stream");
};
