import { addMixedTable } from "../mixed-pages.js";
import table from "../mixed-tables/ibm930.cjs";

addMixedTable("ibm930", table);
