import path from "node:path";
import { pathToFileURL } from "node:url";
import t from "tap";
import { lines } from "../explain/lines.js";
import { dfdl } from "../support/command.js";
import { openPage } from "./chromium.js";

const hostile = `</td></script><img src=x onerror="document.title=1">&amp;`;
const cwd = t.testdir({ "s.xsd": lines, "<b>.csv": `${"10,abc,2\n".repeat(1000)}7,${hostile},8\n3,b,<u>\n` });

await t.test("the page of dfdl explain", async (t) => {
  t.equal((await dfdl(cwd, "explain -s s.xsd --html page.html <b>.csv")).status, 1);
  const page = await openPage(t);
  const [requests, problems] = [[], []];
  page.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => problems.push(error)).on("console", (message) => problems.push(message.text()));
  const url = pathToFileURL(path.join(cwd, "page.html")).href;
  await page.goto(url);
  const litText = async () => (await page.locator("#bytes i.lit").allTextContents()).join("");

  for (const selector of ["#bytes b.failed", "tr.failed"]) {
    const { y } = await page.locator(`${selector}.focus`).boundingBox();
    t.ok(y > 0 && y < page.viewportSize().height, "it opens at the failure");
  }

  await page.hover('[data-path="/f/r[1001]/s"]');
  t.equal(await litText(), hostile, "an element lights its bytes");
  await page.hover('[data-path="/f/r[1000]"]');
  t.equal(await litText(), "10,abc,2·");
  await page.focus('[data-path="/f/r[999]/id"]');
  t.equal(await litText(), "10", "from the keyboard too");

  await page.hover('b[data-at="8995"]');
  t.same(
    await page.locator("tr.lit").evaluateAll((rows) => rows.map((row) => row.dataset.path)),
    ["/f/r[1000]/s"],
    "a byte lights its element",
  );
  t.equal(await litText(), "abc");

  const isShown = (path) => page.isVisible(`[data-path="${path}"]`);
  const shown = () => Promise.all(["/f/r[1000]", "/f/r[1000]/s", "/f/r[999]/s"].map(isShown));
  await page.click('[data-path="/f/r[1000]"]');
  t.same(await shown(), [true, false, true], "an element folds");
  await page.hover('b[data-at="8995"]');
  t.equal(await page.getAttribute("tr.lit", "data-path"), "/f/r[1000]", "and then stands for its bytes");
  await page.press('[data-path="/f/r[1000]"]', "Enter");
  t.same(await shown(), [true, true, true], "it unfolds from the keyboard");
  await page.click('[data-path="/f/r[1000]"]', { modifiers: ["Shift"] });
  t.same(await shown(), [true, false, false], "all at one depth fold");

  t.match(await page.textContent("#error"), '"<u>" is not a valid xs:int');
  t.equal(await page.title(), "<b>.csv");
  t.equal(await page.locator("img, u, h1 b").count(), 0, "data stays text");
  t.same([requests, problems], [[url], []], "it needs nothing else");
});
