import { bytesChecksum, Checksum, xmlChecksum } from "../support/checksum.js";

function ofValues(items) {
  const checksum = new Checksum();
  checksum.addRecord(items);
  return String(checksum);
}

const joined = (chunks) => Buffer.concat(chunks.map((chunk) => Buffer.from(chunk)));
const ofXml = (chunks, { root }) => xmlChecksum(joined(chunks), [`/${root}`]);
const ofBytes = (chunks) => bytesChecksum(joined(chunks));

/**
 * The timed works. Each has:
 * - `checksum(items, workload)`: of what a pass hands over;
 * - `covers(workload)`: the paths whose values a parse hands over;
 * - `targets`: for each workload, or `all`, how many times as fast as each peer we mean to be;
 * - `daffodil`: the work of Daffodil's driver that it is set against.
 */
export const works = {
  records: {
    checksum: ofValues,
    covers: ({ records }) => [records],
    targets: {
      feed: { "binary-parser": 3, "binary-parser-stock": 3, kaitai: 3, "hand-written": 0.7 },
      csv: { "csv-parse": 4, udsv: 0.5 },
    },
  },
  listeners: {
    checksum: ofValues,
    covers: ({ root }) => [`/${root}`],
    targets: { feed: { "binary-parser": 1.2, "binary-parser-stock": 1.2 } },
  },
  null: {
    checksum: ofValues,
    covers: ({ root }) => [`/${root}`],
    targets: { all: { daffodil: 10 } },
    daffodil: "null",
  },
  xml: { checksum: ofXml, covers: ({ root }) => [`/${root}`], targets: { all: { daffodil: 10 } }, daffodil: "xml" },
  "unparse-xml": { checksum: ofBytes, targets: { all: { daffodil: 3 } }, daffodil: "unparse" },
  "unparse-records": { checksum: ofBytes, targets: { all: { daffodil: 10 } }, daffodil: "unparse" },
  select: { checksum: ofValues, covers: ({ select }) => select, targets: { all: { unselected: 1 } } },
};
