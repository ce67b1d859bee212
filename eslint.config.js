import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders of lib/, lowest first. A folder imports only from the rows before its own. */
const rows = [
  ["diagnostics"],
  ["xml"],
  ["encodings", "values"],
  ["runtime"],
  ["schema"],
  ["expressions"],
  ["regions"],
  ["codegen"],
  ["infoset", "files"],
  ["streams"],
  ["explain", "tdml"],
  ["cli"],
];

const layering = rows.flatMap((row, index) =>
  row.map((folder) => {
    const forbidden = rows.slice(index).flatMap((later) => later.filter((other) => other !== folder));
    const pattern = { regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: "Imports go one way: see `rows`." };
    return { files: [`lib/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] } };
  }),
);

export default [
  { ignores: ["dist", ".tap", "test/modules/stored", "test/modules/consumer"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  {
    files: ["lib/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  ...layering,
];
