import { fileOf } from "../../support/cache.js";
import { binaryNumbers } from "./binary-numbers.js";
import { calendars } from "./calendars.js";
import { expressions } from "./expressions.js";
import { formats } from "./formats.js";
import { groups } from "./groups.js";
import { layers } from "./layers.js";
import { lengths } from "./lengths.js";
import { stringRows } from "./strings.js";
import { textValues } from "./text-values.js";

/** The rows of the matrix, as workloads: see ../../workloads/index.js. */
export const rows = [binaryNumbers, textValues, calendars, stringRows, lengths, groups, expressions, layers, formats]
  .flat()
  .map((row) => ({ ...row, schema: fileOf(`${row.name}-schema`, row.text) }));
