import { readFileSync } from "node:fs";
import { inCheckout } from "../support/project.js";

const sample = (schema, data) => ({ schema: inCheckout(schema), data: readFileSync(inCheckout(data)) });

export const samples = {
  shop: sample("test/modules/shop.dfdl.xsd", "test/modules/shop.txt"),
  feed: sample("docs/examples/feed/feed.dfdl.xsd", "docs/examples/feed/feed.bin"),
  accounts: sample("docs/examples/ebcdic/accounts.dfdl.xsd", "docs/examples/ebcdic/accounts.bin"),
};
