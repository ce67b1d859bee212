import { addMixedTable } from "../mixed-pages.js";
import table from "../mixed-tables/ibm1390.cjs";

addMixedTable("ibm1390", table);
