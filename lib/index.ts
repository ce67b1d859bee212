// The public interface: `compile`, and all that the users of a compiled module have too.
export { compile, type CompileOptions } from "./compiler/compile.js";
export {
  copybookToSchema,
  type CopybookField,
  type CopybookOptions,
  type CopybookSchema,
  type CopybookSource,
  type RedefinesRule,
} from "./copybook/index.js";
export { parseInParallel, type ParallelOptions } from "./parallel/index.js";
export * from "./public.js";
export type { SchemaResolver, SchemaSource } from "./schema/index.js";
