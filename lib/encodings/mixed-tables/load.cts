// CommonJS, since only `require` loads a module on demand and at once. Each name is spelt out, for bundlers.
/* eslint-disable @typescript-eslint/no-require-imports */
const loaders: Record<string, () => unknown> = {
  ibm930: () => require("./ibm930.cjs"),
  ibm933: () => require("./ibm933.cjs"),
  ibm935: () => require("./ibm935.cjs"),
  ibm937: () => require("./ibm937.cjs"),
  ibm1364: () => require("./ibm1364.cjs"),
  ibm1388: () => require("./ibm1388.cjs"),
  ibm1390: () => require("./ibm1390.cjs"),
};

export = (name: string): unknown => loaders[name]();
