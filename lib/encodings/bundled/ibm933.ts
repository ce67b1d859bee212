import { addMixedTable } from "../mixed-pages.js";
import table from "../mixed-tables/ibm933.cjs";

addMixedTable("ibm933", table);
