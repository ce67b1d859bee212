import { addMixedTable } from "../mixed-pages.js";
import table from "../mixed-tables/ibm1364.cjs";

addMixedTable("ibm1364", table);
