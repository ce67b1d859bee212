// All that generated code may touch. Emitters name the runtime only through these types, so a rename in the runtime
// fails the build. Users store generated code: see "Stored modules" in docs/architecture.md before you change one.
export type * from "./common.js";
export * from "./layouts.js";
export type { AnyMembers } from "./members.js";
export type * from "./parse.js";
export type * from "./support.js";
export type * from "./unparse.js";
