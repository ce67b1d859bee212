// Whether a data file fits a layout, and if it does not, what it seems to be instead.
import type { Conversion } from "./convert.js";
import { DESCRIPTOR_BYTES, usualLengthBytes, type Descriptor } from "./settings.js";

/** The start of a file, and the size of all of it. */
export interface DataSample {
  readonly head: Uint8Array;
  readonly size: number;
}

export interface Misfit {
  readonly message: string;
  /** Otherwise the data fits, but looks like another format too. */
  readonly isCertain: boolean;
}

interface Span {
  readonly start: number;
  readonly end: number;
}

const forms: Descriptor[] = (["big", "little"] as const).flatMap((byteOrder) =>
  (["first", "last"] as const).flatMap((lengthBytes) =>
    [true, false].map((countsItself) => ({ byteOrder, lengthBytes, countsItself })),
  ),
);

/** What each descriptor word is followed by, as far as `bytes` go. Undefined unless they divide the span exactly. */
function divide(bytes: Uint8Array, { start, end }: Span, form: Descriptor): Span[] | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [lengthAt, zerosAt] = form.lengthBytes === "first" ? [0, 2] : [2, 0];
  const spans: Span[] = [];
  for (let at = start; at < end; at = spans.at(-1)!.end) {
    const first = at + DESCRIPTOR_BYTES;
    if (first > end) return undefined;
    if (first > bytes.length) break;
    const length = view.getUint16(at + lengthAt, form.byteOrder === "little");
    const last = (form.countsItself ? at : first) + length;
    if (view.getUint16(at + zerosAt) !== 0 || last <= first || last > end) return undefined;
    spans.push({ start: first, end: last });
  }
  return spans;
}

function flagsFor(bytes: Uint8Array, span: Span, form: Descriptor): string | undefined {
  const spans = divide(bytes, span, form);
  if (!spans?.length) return undefined;
  const isBlocked = spans.every((block) => divide(bytes, block, form));
  return formatFlags(isBlocked ? "blocked" : "variable", form);
}

function formatFlags(recordFormat: string, { byteOrder, lengthBytes, countsItself }: Descriptor): string {
  const flags = [`--record-format ${recordFormat}`];
  if (byteOrder !== "big") flags.push(`--descriptor-byte-order ${byteOrder}`);
  if (lengthBytes !== usualLengthBytes(byteOrder)) flags.push(`--descriptor-length-bytes ${lengthBytes}`);
  if (!countsItself) flags.push("--descriptor-excludes-itself");
  return flags.join(" ");
}

function hasLineEnds({ head }: DataSample, start: number, { recordLength, settings }: Conversion): boolean {
  const end = Math.min(head.length, start + recordLength + 1);
  const text = settings.charset.decode(head, Math.min(start, end), end, false) ?? "";
  return /^\P{Cc}+[\r\n\x85]/u.test(text);
}

function sizeMisfit({ size }: DataSample, { start, end }: Span, { recordLength }: Conversion): string | undefined {
  const [whole, over] = [Math.floor((end - start) / recordLength), (end - start) % recordLength];
  if (over === 0) return undefined;
  const records = `${whole} record${whole === 1 ? "" : "s"}`;
  const margins = size > end - start ? ", after the header and trailer are taken off," : "";
  return `its size does not fit the layout: ${size} bytes${margins} are ${records} of ${recordLength} bytes and ${over} more`;
}

export function misfitOf(sample: DataSample, conversion: Conversion): Misfit | undefined {
  const { recordFormat, descriptor } = conversion.settings;
  const [before, after] = conversion.margins ?? [0, 0];
  const span = { start: before, end: sample.size - after };
  if (span.end < span.start)
    return { message: `its ${sample.size} bytes are fewer than the header and trailer take`, isCertain: true };
  if (span.end === span.start) return undefined;
  const found = forms.flatMap((form) => flagsFor(sample.head, span, form) ?? []);
  const advice = found.length > 0 ? `its records have descriptor words: give ${found[0]}` : undefined;
  if (descriptor) {
    if (found.includes(formatFlags(recordFormat, descriptor))) return undefined;
    const message = "it does not divide into records as the flags say";
    return { message: `${message}; ${advice ?? "it has no descriptor words of any form"}`, isCertain: true };
  }
  const wrongSize = recordFormat === "fixed" && conversion.isLengthConstant && sizeMisfit(sample, span, conversion);
  if (!wrongSize) return advice ? { message: `it seems that ${advice}`, isCertain: false } : undefined;
  const otherwise = hasLineEnds(sample, span.start, conversion)
    ? "it has line ends: give --record-format lines"
    : "see --header, --trailer, --record-length and --occurs";
  return { message: `${wrongSize}; ${advice ?? otherwise}`, isCertain: true };
}
