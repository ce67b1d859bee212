// Published schemas, run unedited. They and their samples are no part of this project: see ../README.md.
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { itchPacket } from "./generators.js";

const formats = resolve(
  process.env.DFDL_CORPUS ?? fileURLToPath(new URL("../../../shared/corpus", import.meta.url)),
  "formats",
);
const at = (path) => join(formats, path);

/** Cuts a sample around the part that may repeat. */
function repeating(sample, start, end = sample.length) {
  return { head: sample.subarray(0, start), record: () => sample.subarray(start, end), tail: sample.subarray(end) };
}

const itch = () => ({
  name: "itch",
  schema: at("exchange-feeds/NsmEquities_TotalView_v5_0_2017.dfdl.xsd"),
  root: "packet",
  repeat: true,
  records: "/packet",
  select: ["/packet/messages/payload/nonCrossTradeMessage/price"],
  record: itchPacket,
  size: 1e6,
});

function pcap() {
  const sample = readFileSync(at("PCAP/com/tresys/pcap/data/dns.cap"));
  return {
    name: "pcap",
    schema: at("PCAP/com/tresys/pcap/xsd/pcap.dfdl.xsd"),
    includePaths: [at("PCAP"), at("ethernetIP")],
    root: "PCAP",
    records: "/PCAP/Packet",
    enveloped: true,
    select: ["/PCAP/Packet/PacketHeader/Seconds"],
    ...repeating(sample, 24),
    size: 3e5,
  };
}

function milStd2045() {
  const folder = "mil-std-2045/com/owlcyberdefense/mil-std-2045";
  return {
    name: "mil-std-2045",
    schema: at(`${folder}/xsd/milstd2045_hdr_test.dfdl.xsd`),
    includePaths: [at("mil-std-2045")],
    root: "milstd2045_messages",
    // The root holds at most 10,000 messages.
    repeat: true,
    records: "/milstd2045_messages/message",
    ...repeating(readFileSync(at(`${folder}/D1_all_fields.dat`)), 0),
    size: 2e5,
  };
}

function nacha() {
  const sample = readFileSync(at("NACHA/2013/TestData_2013/ppd_valid_1.txt"));
  return {
    name: "nacha",
    schema: at("NACHA/2013/nacha_file.xsd"),
    tunables: { unqualifiedPathStepPolicy: "defaultNamespace" },
    root: "ACHFile",
    records: "/ACHFile/Batch",
    enveloped: true,
    ...repeating(sample, sample.indexOf("\n5") + 1, sample.indexOf("\n9") + 1),
    size: 5e5,
  };
}

/** With these, Daffodil gives the infoset that is published with the sample. */
const EDIFACT_EDITS = [
  // It demands properties that this data never uses.
  ['type="xsd:hexBinary"', '$& dfdl:encoding="ISO-8859-1" dfdl:lengthUnits="bytes"'],
  ['textStandardBase="10"', '$& textStandardGroupingSeparator="_"'],
  // With the discriminator inside a header segment, it does not backtrack when the segment's initiator is missing.
  [/<dfdl:discriminator test="\{fn:true\(\)\}"\/>/g, ""],
  // It cannot unparse what follows the choice of groups or messages, so the groups become optional instead.
  [
    /<xsd:choice>(\s*<xsd:element name="FunctionGroup")([^]*?)<\/xsd:choice>/,
    '<xsd:sequence>$1 minOccurs="0"$2</xsd:sequence>',
  ],
];

function edifact() {
  const folder = "EDIFACT/EDIFACT-SupplyChain-D03B";
  const sample = readFileSync(at(`${folder}/TestData/ORDERS_D.03B_Interchange.txt`));
  return {
    name: "edifact",
    schema: at(`${folder}/EDIFACT-SupplyChain-Messages-D.03B.xsd`),
    forDaffodil: { folder: at("EDIFACT"), edits: EDIFACT_EDITS },
    tunables: { defaultEmptyElementParsePolicy: "treatAsAbsent" },
    root: "Interchange",
    records: "/Interchange/Message",
    enveloped: true,
    ...repeating(sample, sample.indexOf("UNH+"), sample.indexOf("UNZ+")),
    size: 1e5,
  };
}

export const publishedWorkloads = existsSync(formats) ? [itch(), pcap(), milStd2045(), nacha(), edifact()] : [];
