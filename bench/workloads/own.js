import { fileURLToPath } from "node:url";
import { csvRow, ebcdicAccount, feedMessage, packedHeader, taggedShipment } from "./generators.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const example = (path) => here(`../../docs/examples/${path}`);

export const ownWorkloads = [
  {
    name: "feed",
    schema: example("feed/feed.dfdl.xsd"),
    root: "feed",
    records: "/feed/message",
    select: ["/feed/message/body/trade/price"],
    record: feedMessage,
    size: 2e6,
  },
  {
    name: "bits",
    schema: example("header/header.dfdl.xsd"),
    root: "headers",
    records: "/headers/header",
    select: ["/headers/header/sender"],
    record: packedHeader,
    size: 5e5,
  },
  {
    name: "csv",
    schema: example("csv/orders.dfdl.xsd"),
    root: "orders",
    records: "/orders/order",
    select: ["/orders/order/quantity"],
    head: Buffer.from("id,customer,city,quantity,price,note\n"),
    record: csvRow,
    size: 1e6,
  },
  {
    name: "ebcdic",
    schema: example("ebcdic/accounts.dfdl.xsd"),
    root: "accounts",
    records: "/accounts/account",
    select: ["/accounts/account/balance"],
    record: ebcdicAccount,
    size: 1e6,
  },
  {
    name: "tagged",
    schema: here("tagged.dfdl.xsd"),
    root: "shipments",
    records: "/shipments/shipment",
    select: ["/shipments/shipment/id"],
    record: taggedShipment,
    size: 5e5,
  },
].map((workload) => ({ ...workload, exact: true }));
