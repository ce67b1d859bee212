import { base64Mime } from "./base64.js";
import { boundaryMark } from "./boundary-mark.js";
import { fourByteSwap, twoByteSwap } from "./byte-swap.js";
import { fixedLength } from "./fixed-length.js";
import { gzip } from "./gzip.js";
import { ipv4Checksum } from "./ipv4-checksum.js";
import type { Layer } from "./layer.js";
import { lineFoldedICalendar, lineFoldedImf } from "./line-folded.js";

export { checksumLayer, type ChecksumOptions } from "./checksum.js";
export type { Layer, LayerDecoder, LayerEncoder, LayerStep, LayerVariables } from "./layer.js";

export const builtInLayers: readonly Layer[] = [
  base64Mime,
  boundaryMark,
  fixedLength,
  fourByteSwap,
  gzip,
  ipv4Checksum,
  lineFoldedICalendar,
  lineFoldedImf,
  twoByteSwap,
];
