/** The key of an option of `compile` that only the command gives: a list that gains the path of each schema document. */
export const filesReadOption: unique symbol = Symbol.for("dfdl-stream.filesRead");

export interface FilesRead {
  readonly [filesReadOption]?: string[];
}
