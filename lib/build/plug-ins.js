// What esbuild needs to be told, so that the bundles start quickly and run as fast as the modules do.
import { readFileSync } from "node:fs";
import path from "node:path";

/**
 * Loads the modules that `import()` names along with the rest. esbuild would otherwise set them up later, and all that
 * they import too. V8 would then not know their constants for constants, which the writers' speed rests on.
 * @param {RegExp} except the specifiers to leave as they are
 */
export const staticImports = (except) => ({
  name: "static-imports",
  setup(build) {
    build.onLoad({ filter: /\.js$/, namespace: "file" }, ({ path: file }) => {
      const imports = [];
      const code = readFileSync(file, "utf8").replace(/\bimport\(("[.#][^"]+")\)/g, (call, specifier) => {
        if (except.test(specifier)) return call;
        return `Promise.resolve(imported${imports.push(specifier)})`;
      });
      const statements = imports.map((specifier, at) => `import * as imported${at + 1} from ${specifier};`);
      return { contents: [code, ...statements].join("\n") };
    });
  },
});

/** Stands for a module, and for its default export. esbuild looks named exports up on its prototype at each use. */
const standIn = (specifier) => `let loaded;
const load = () => (loaded ??= require(${JSON.stringify(specifier)}));
module.exports = new Proxy(function () {}, {
  getPrototypeOf: () => module.exports,
  get: (_, name) => load()[name],
  apply: (_, that, args) => load().apply(that, args),
  construct: (_, args) => new (load())(...args),
});`;

/**
 * Loads packages when they are first used.
 * @param {RegExp} filter their specifiers
 */
export const lazyPackages = (filter) => ({
  name: "lazy-packages",
  setup(build) {
    const namespace = "lazy";
    build.onResolve({ filter, namespace: "file" }, ({ path: specifier }) => ({ path: specifier, namespace }));
    build.onLoad({ filter, namespace }, ({ path: specifier }) => ({ contents: standIn(specifier) }));
  },
});

/**
 * Leaves out the modules that `import()` names, which are then loaded from dist/ as they are.
 * @param {string} except the folder whose modules are taken in all the same
 */
export const dynamicImportsLeftOut = (except) => ({
  name: "dynamic-imports-left-out",
  setup(build) {
    build.onResolve({ filter: /^[.#]/ }, async ({ path: specifier, kind, resolveDir }) => {
      if (kind !== "dynamic-import") return undefined;
      const { path: file } = await build.resolve(specifier, { kind: "import-statement", resolveDir });
      if (file.startsWith(except)) return undefined;
      return { path: path.relative(build.initialOptions.outdir, file).replaceAll(path.sep, "/"), external: true };
    });
  },
});
