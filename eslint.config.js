import path from "node:path";
import { fileURLToPath } from "node:url";
import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders and files of lib/, lowest first. Each imports only from the rows before its own. */
const runtimeRows = [
  ["diagnostics/"],
  ["xml/"],
  ["encodings/", "values/"],
  ["runtime/"],
  ["infoset/", "files/"],
  ["streams/"],
  ["public"],
  ["module-runtime"],
];
const rows = [
  ...runtimeRows,
  ["schema/"],
  ["expressions/"],
  ["regions/"],
  ["codegen/"],
  ["compiler/"],
  ["copybook/"],
  ["parallel/"],
  ["index"],
  ["explain/", "tdml/"],
  ["cli/"],
  ["spark/"],
  ["build/"],
];

const lib = fileURLToPath(new URL("lib", import.meta.url));

function partOf(file) {
  const [first, ...rest] = path.relative(lib, file).split(path.sep);
  return rest.length > 0 ? `${first}/` : path.parse(first).name;
}

const rowOf = (part) => rows.findIndex((row) => row.includes(part));

const layering = {
  create(context) {
    const own = partOf(context.filename);
    const report = (node, message) => context.report({ node, message });
    if (rowOf(own) < 0) return { Program: (node) => report(node, `Give ${own} a place in \`rows\`.`) };
    const forBrowsers = rowOf(own) < runtimeRows.length && own !== "files/";
    return {
      "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration"(node) {
        const source = node.source?.value ?? "";
        if (source.startsWith(".")) {
          const other = partOf(path.resolve(path.dirname(context.filename), source));
          if (other !== own && rowOf(other) >= rowOf(own))
            report(node, `${own} may not import ${other}: see \`rows\`.`);
        } else if (forBrowsers && source.startsWith("node:") && node.importKind !== "type") {
          report(node, `${own} must bundle for a browser.`);
        }
      },
    };
  },
};

/** The members of JavaScript's own objects that generated code uses. */
const builtInMembers = /^(asIntN|asUintN|fromCharCode|includes|isInteger|isNaN|length|max|min|push|test|toLowerCase)$/;

/** Text in a template escapes tsc, and what a piece of code needs is not searched for afterwards. */
const templates = {
  create: (context) => ({
    "TaggedTemplateExpression[tag.name='js'] > TemplateLiteral > TemplateElement"(node) {
      const text = node.value.raw.replace(/"[^"]*"/g, "");
      for (const [, name] of text.matchAll(/(?<!\.)\.([A-Za-z_]\w*)/g)) {
        if (!builtInMembers.test(name)) context.report({ node, message: `Name ${name} through the contract.` });
      }
      if (/\byield\b/.test(text)) context.report({ node, message: "Write ${YIELD}." });
    },
  }),
};

export default [
  { ignores: ["dist", ".tap", "test/modules/stored", "test/modules/consumer"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  {
    files: ["lib/**/*.ts"],
    plugins: { local: { rules: { layering, templates } } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "local/layering": "error",
      "local/templates": "error",
    },
  },
];
