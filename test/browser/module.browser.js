import { once } from "node:events";
import { createServer } from "node:http";
import { build } from "esbuild";
import t from "tap";
import { Project } from "../support/project.js";
import { samples } from "../modules/samples.js";
import { openPage } from "./chromium.js";

const project = new Project(t).link();
await project.compile("test/modules/shop.dfdl.xsd", "shop.js");
await project.compile("docs/examples/ebcdic/accounts.dfdl.xsd", "accounts.js");
project.write(
  "main.js",
  `import { ParseError } from "dfdl-stream/runtime";
  import accounts from "./accounts.js";
  import shop from "./shop.js";

  const body = async (url) => (await fetch(url)).body;
  const thrown = (action) => { try { action(); } catch (error) { return error; } };
  const result = { codes: [], roundTrips: [] };
  for await (const sale of (await body("/shop")).pipeThrough(shop.createWebParser({ records: "/shop/sale" }))) {
    result.codes.push(sale.code);
  }
  for (const infoset of [undefined, "xml", "json"]) {
    const events = (await body("/accounts")).pipeThrough(accounts.createWebParser({ infoset }));
    const bytes = await new Response(events.pipeThrough(accounts.createWebUnparser({ infoset }))).arrayBuffer();
    result.roundTrips.push([...new Uint8Array(bytes)]);
  }
  result.parseError = thrown(() => shop.parse(new Uint8Array(3))) instanceof ParseError;
  result.evaluation = thrown(() => new Function("")).name;
  document.body.append(Object.assign(document.createElement("output"), { textContent: JSON.stringify(result) }));`,
);
const bundle = await build({
  entryPoints: [project.path("main.js")],
  bundle: true,
  minify: true,
  format: "esm",
  write: false,
});

const files = new Map([
  ["/", ["text/html", '<!doctype html><script type="module" src="/main.js"></script>']],
  ["/main.js", ["text/javascript", bundle.outputFiles[0].contents]],
  ["/shop", ["application/octet-stream", samples.shop.data]],
  ["/accounts", ["application/octet-stream", samples.accounts.data]],
]);
const server = createServer(({ url }, response) => {
  const [type, content] = files.get(url) ?? ["text/plain", ""];
  response.writeHead(200, { "content-type": type, "content-security-policy": "default-src 'self'" }).end(content);
}).listen(0, "127.0.0.1");
await once(server, "listening");

await t.test("a compiled module runs in a page that forbids eval", async (t) => {
  const page = await openPage(t);
  const failure = new Promise((_, reject) => page.on("pageerror", reject));
  const shown = page.goto(`http://127.0.0.1:${server.address().port}/`).then(() => page.textContent("output"));
  t.strictSame(JSON.parse(await Promise.race([shown, failure])), {
    codes: ["A,", "CR", "TE"],
    roundTrips: Array(3).fill([...samples.accounts.data]),
    parseError: true,
    evaluation: "EvalError",
  });
});
server.close();
