import type { CopybookOptions, CopybookSchema, CopybookSource } from "./api.js";

export type { CopybookField, CopybookOptions, CopybookSchema, CopybookSource, RedefinesRule } from "./api.js";

/** Turns a COBOL copybook into a DFDL schema. The code for it is loaded by the first call. */
export async function copybookToSchema(source: CopybookSource, options: CopybookOptions = {}): Promise<CopybookSchema> {
  const { convert } = await import("./convert.js");
  const { schema, fields, recordLength, warnings } = convert(source, options);
  return { schema, fields, recordLength, warnings };
}
