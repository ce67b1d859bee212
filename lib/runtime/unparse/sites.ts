/** A term: its place in the schema, and the id of its element less the base of its function. */
export type Site = readonly [file: number, line: number, offset: number];

/** What a generated unparser tells of its places. */
export interface Sites {
  readonly files: readonly string[];
  readonly sites: readonly Site[];
}
