// The kinds of difference from Daffodil that docs/conformance.md lists, under these names. Each has a `symptom`, which
// the summary of a difference must match, says which terms can cause it, and has the `edit` of those terms' plans that
// takes the cause away: see ../explain.js. The first kind that fits is taken, so a narrow one comes before a
// wider one with the same symptom.
import { FAILURES_OF_DAFFODIL } from "./failures.js";
import { FEATURES_THAT_DAFFODIL_LACKS } from "./features.js";
import { POSITIONS } from "./positions.js";
import { SEPARATORS } from "./separators.js";

export const KINDS = [...FEATURES_THAT_DAFFODIL_LACKS, ...FAILURES_OF_DAFFODIL, ...SEPARATORS, ...POSITIONS];
