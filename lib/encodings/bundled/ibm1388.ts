import { addMixedTable } from "../mixed-pages.js";
import table from "../mixed-tables/ibm1388.cjs";

addMixedTable("ibm1388", table);
