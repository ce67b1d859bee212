import { addMixedTable } from "../mixed-pages.js";
import table from "../mixed-tables/ibm935.cjs";

addMixedTable("ibm935", table);
