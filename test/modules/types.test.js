import { readFileSync } from "node:fs";
import t from "tap";
import { inCheckout, Project } from "../support/project.js";
import { typeCheck } from "./type-check.js";

const project = new Project(t).link();
await project.compile("test/modules/shop.dfdl.xsd", "shop.js");
await typeCheck(t, project, ["typed.ts", "compiled.ts"], {
  typeRoots: [inCheckout("node_modules/@types")],
  types: ["node"],
  skipLibCheck: true,
});

const declarations = readFileSync(project.path("shop.d.ts"), "utf8");
t.match(declarations, "* One sale. *\\/ export const escaped: 1; /*\n   * &#64;deprecated\n   */\n  sale: Sale[];");
