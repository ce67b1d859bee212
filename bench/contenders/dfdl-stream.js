// Our side, through the public Transforms alone.
import { chunksOf, pump } from "../support/streams.js";
import { compileWorkload } from "../workloads/index.js";

/** What the root holds before and after its records, as the unparser's options. */
function envelopeOf(format, bytes, { records }) {
  const [[root, content]] = Object.entries(format.parse(bytes));
  const members = Object.entries(content);
  const at = members.findIndex(([key]) => key === records.split("/")[2]);
  const part = (start, end) => ({ [root]: Object.fromEntries(members.slice(start, end)) });
  return { header: part(0, at), trailer: part(at + 1) };
}

export async function prepare(bytes, workload, work) {
  const format = await compileWorkload(workload);
  const { records, repeat, select } = workload;
  const chunks = chunksOf(bytes);
  const parsing = (options) => (onItem) => pump(chunks, format.createParser({ repeat, ...options }), onItem);
  const listening = (listen) => (onItem) => pump(chunks, listen(format.createParser({ repeat }), onItem));

  switch (work) {
    case "records":
      return parsing({ records });
    case "select":
      return parsing({ records, select });
    case "xml":
    case "json":
      return parsing({ infoset: work });
    case "ndjson":
      return parsing({ infoset: work, records });
    case "listeners":
      return listening((parser, onItem) => parser.on("value", (element, value) => onItem(value)));
    case "null":
      return listening((parser) => parser.on("endElement", () => {}));
    case "unparse-xml":
      return (onItem) => pump(chunks, format.createUnparser({ repeat, infoset: "xml" }), onItem);
    case "unparse-records": {
      const items = [];
      await parsing({ records })((record) => items.push(record));
      const options = { repeat, records, ...(workload.enveloped && envelopeOf(format, bytes, workload)) };
      return (onItem) => pump(items, format.createUnparser(options), onItem);
    }
  }
}
