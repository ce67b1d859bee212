// The errors of work on files, which no schema has a part in.
import { brand } from "./brand.js";

/** The command line is wrong, or names something that cannot be used. */
export class UsageError extends Error {}

/** The input is bad in a way that no schema sees. */
export class DataError extends Error {}

brand({ UsageError, DataError });
