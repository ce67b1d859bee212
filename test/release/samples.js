import { readFileSync } from "node:fs";
import { samples as examples } from "../modules/samples.js";
import { inCheckout } from "../support/project.js";

const values = {
  schema: inCheckout("test/release/values.dfdl.xsd"),
  data: readFileSync(inCheckout("test/release/values.bin")),
};

/** `infosets/` has what release 0.2.0 wrote for each: its whole XML and JSON, and its records as NDJSON. */
export const samples = {
  shop: { ...examples.shop, records: "/shop/sale" },
  feed: { ...examples.feed, records: "/feed/message" },
  accounts: { ...examples.accounts, records: "/accounts/account" },
  values: { ...values, records: "/values/row" },
};
