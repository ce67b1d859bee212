import { many, textSchema } from "../recovery/formats.js";
import { complex, element, sequence } from "../support/schemas.js";

/** Lines of a number, a text and a number. */
export const lines = textSchema(
  complex(
    "f",
    "",
    sequence(
      "",
      complex(
        "r",
        `${many} dfdl:terminator="%NL;"`,
        sequence('dfdl:separator=","', element("id", "int"), element("s", "string"), element("n", "int")),
      ),
    ),
  ),
);
