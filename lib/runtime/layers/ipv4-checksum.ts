import { checksumLayer } from "./checksum.js";

const HEADER_BYTES = 20;
const CHECKSUM_OFFSET = 10;

/** RFC 791 §3.1: the ones' complement of the ones' complement sum of the header's words, its own taken as zero. */
export const ipv4Checksum = checksumLayer({
  name: "IPv4Checksum",
  namespace: "urn:owlcyberdefense.com:schema:dfdl:IPv4Checksum:ipv4cs",
  length: HEADER_BYTES,
  result: "IPv4Checksum",
  compute(header) {
    let sum = 0;
    for (let at = 0; at < HEADER_BYTES; at += 2) if (at !== CHECKSUM_OFFSET) sum += (header[at] << 8) | header[at + 1];
    while (sum > 0xffff) sum = (sum & 0xffff) + (sum >>> 16);
    return sum ^ 0xffff;
  },
  store(header, checksum) {
    header[CHECKSUM_OFFSET] = checksum >> 8;
    header[CHECKSUM_OFFSET + 1] = checksum & 0xff;
  },
});
