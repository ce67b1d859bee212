// `dfdl documents` lists what must be copied to compile a schema elsewhere.
import path from "node:path";
import { zipSync } from "fflate";
import t from "tap";
import { element, schemaOf, schemaText } from "../support/schemas.js";
import { folder } from "./folder.js";

const including = (...locations) =>
  schemaOf(element("r", "string"), undefined, {
    imports: locations.map((location) => `<xs:include schemaLocation="${location}"/>`).join(""),
  });

t.test("each path once, the main one first, and no built-in schema", async (t) => {
  const here = folder(t, {
    "main.xsd": including("part.xsd", "link.xsd", "./part.xsd", "/com/packed.xsd"),
    "part.xsd": schemaText(""),
    "link.xsd": t.fixture("symlink", "part.xsd"),
    "broken.xsd": including("none.xsd"),
    lib: { "a.jar": Buffer.from(zipSync({ "com/packed.xsd": Buffer.from(schemaText("")) })) },
  });
  const { stdout } = await here.dfdl("documents -s main.xsd --include-path lib");
  t.ok(JSON.parse(stdout).every(path.isAbsolute));
  t.strictSame(
    JSON.parse(stdout).map((file) => path.relative(here.path(""), file)),
    ["main.xsd", "part.xsd", "link.xsd", "lib/a.jar!/com/packed.xsd"],
  );
  t.match(await here.dfdl("documents -s broken.xsd"), { status: 3, stdout: /^$/, stderr: /cannot find .*none.xsd/ });
});
