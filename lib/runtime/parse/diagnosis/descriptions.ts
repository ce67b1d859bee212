// One failure in words, without its place.
import { quote } from "../../../diagnostics/errors.js";
import { hexFromBytes } from "../../../values/lexical.js";
import type { Converter } from "../../../values/types.js";
import { Delimiters } from "../../text/delimiters.js";
import type { Site } from "../sites.js";
import type { Failure } from "./candidates.js";

type Described = Pick<Failure, "detail" | "subject" | "position" | "end" | "limit" | "layerFault">;

const counted = (count: number, unit: string): string => `${count} ${unit}${count === 1 ? "" : "s"}`;
export const sizeText = (bits: number): string => (bits % 8 === 0 ? counted(bits / 8, "byte") : counted(bits, "bit"));

function shown(value: unknown): string {
  // What is wrong with a long value is as often at its end.
  if (typeof value === "string")
    return value.length > 80 ? `${quote(value.slice(0, 50))}...${quote(value.slice(-30))}` : quote(value);
  return value instanceof Uint8Array ? hexFromBytes(value.subarray(0, 40)) : String(value);
}

interface Description {
  readonly detail: string;
  readonly expected?: string;
  /** Only where `detail` says it too. */
  readonly found?: string;
}

function describeEnd(failure: Described, region: string): Description {
  const { detail, subject, position, end, limit } = failure;
  if (typeof subject === "number") {
    const [expected, found] = [sizeText(subject), sizeText(subject - Number(detail))];
    return { detail: `the length is ${expected}, but the data ends after ${found} of it`, expected, found };
  }
  const needed = typeof detail === "number" && detail !== Infinity ? detail : undefined;
  const inBox = needed === undefined ? end === limit : position + needed > limit;
  const found = sizeText((inBox ? limit : end) - position);
  const expected = needed === undefined ? undefined : sizeText(needed);
  // An enclosing length can reach beyond the data, so what it leaves need not be there.
  const rest = inBox ? `that length leaves room for ${found}` : `${found} left`;
  const sizes = expected ? `${expected} needed, ${rest}` : rest;
  return { detail: `${inBox ? "the enclosing length" : "the data"} ends within ${region} (${sizes})`, expected, found };
}

export function describe({ detail, subject }: Pick<Described, "detail" | "subject">, [code, text]: Site): Description {
  if (detail instanceof Error) return { detail: detail.message };
  if (detail instanceof Delimiters) return describeDelimiters([detail], false);
  if (code === "UNEXPECTED_END") return { detail: `too little is left for ${text}` };
  if (code === "INVALID_VALUE" && subject) {
    const found = shown(detail);
    const reason = (subject as Converter<unknown>).explain(detail);
    return { detail: `${found} is not a valid ${text} (${reason})`, expected: text, found };
  }
  if (code === "NO_MATCHING_BRANCH" && detail !== undefined)
    return { detail: `${text} ${shown(detail)}`, found: shown(detail) };
  const found = subject === undefined ? undefined : shown(subject);
  return { detail: [found ? `${text} for the value ${found}` : text, detail].filter(Boolean).join(": "), found };
}

export function describeFailure(failure: Described, site: Site): Description {
  if (failure.layerFault !== undefined) return { detail: `the layer cannot decode the data: ${failure.layerFault}` };
  return site[0] === "UNEXPECTED_END" ? describeEnd(failure, site[1]) : describe(failure, site);
}

export function describeDelimiters(all: readonly Delimiters[], hasMore: boolean): Description {
  const kinds = [...new Set(all.map(({ kind }) => kind))].map((kind) => {
    const sources = new Set(all.filter((each) => each.kind === kind).map(({ source }) => quote(source)));
    return `the ${kind} ${[...sources].join(" or ")}`;
  });
  const expected = kinds.join(" or ") + (hasMore ? " (among others)" : "");
  return { detail: `${expected} was not found`, expected };
}
