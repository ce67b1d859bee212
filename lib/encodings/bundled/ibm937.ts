import { addMixedTable } from "../mixed-pages.js";
import table from "../mixed-tables/ibm937.cjs";

addMixedTable("ibm937", table);
