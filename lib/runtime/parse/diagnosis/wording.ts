// Puts a final failure into words.
import { ParseError, quote, SchemaDefinitionError, type DfdlError } from "../../../diagnostics/errors.js";
import { hexDump, hexOf } from "../../../diagnostics/excerpt.js";
import { UnguardedFault } from "../../../diagnostics/faults.js";
import type { Charset } from "../../../encodings/index.js";
import { hexFromBytes } from "../../../values/lexical.js";
import type { Converter } from "../../../values/types.js";
import { Delimiters } from "../../text/delimiters.js";
import type { Attempt, Failure } from "./candidates.js";
import type { Site } from "../sites.js";
import { placeOf, type Ranking } from "./ranking.js";
import { likelyCause, type Evidence } from "./likely-causes.js";
import type { Sample } from "./surroundings.js";

const counted = (count: number, unit: string): string => `${count} ${unit}${count === 1 ? "" : "s"}`;
const sizeText = (bits: number): string => (bits % 8 === 0 ? counted(bits / 8, "byte") : counted(bits, "bit"));

function shown(value: unknown): string {
  if (typeof value === "string") return quote(value);
  return value instanceof Uint8Array ? hexFromBytes(value.subarray(0, 40)) : String(value);
}

interface Description {
  readonly detail: string;
  readonly expected?: string;
  /** Only where `detail` says it too. */
  readonly found?: string;
}

function describeEnd(failure: Failure, region: string): Description {
  const { detail, subject, position, end, limit } = failure;
  if (typeof subject === "number") {
    const [expected, found] = [sizeText(subject), sizeText(subject - Number(detail))];
    return { detail: `the length is ${expected}, but the data ends after ${found} of it`, expected, found };
  }
  const needed = typeof detail === "number" && detail !== Infinity ? detail : undefined;
  const inBox = needed === undefined ? end === limit : position + needed > limit;
  const found = sizeText((inBox ? limit : end) - position);
  const expected = needed === undefined ? undefined : sizeText(needed);
  const sizes = `${expected ? `${expected} needed, ` : ""}${found} left`;
  return { detail: `${inBox ? "the enclosing length" : "the data"} ends within ${region} (${sizes})`, expected, found };
}

function describe({ detail, subject }: Attempt, [code, text]: Site): Description {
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

function describeFailure(failure: Failure, site: Site): Description {
  if (failure.layerFault !== undefined) return { detail: `the layer cannot decode the data: ${failure.layerFault}` };
  return site[0] === "UNEXPECTED_END" ? describeEnd(failure, site[1]) : describe(failure, site);
}

function describeDelimiters(all: readonly Delimiters[], hasMore: boolean): Description {
  const kinds = [...new Set(all.map(({ kind }) => kind))].map((kind) => {
    const sources = new Set(all.filter((each) => each.kind === kind).map(({ source }) => quote(source)));
    return `the ${kind} ${[...sources].join(" or ")}`;
  });
  const expected = kinds.join(" or ") + (hasMore ? " (among others)" : "");
  return { detail: `${expected} was not found`, expected };
}

const decoded = (bytes: Uint8Array, charset: Charset | undefined): string =>
  charset ? charset.decode(bytes, 0, bytes.length, false)! : String.fromCharCode(...bytes);

/** What comes next: as text up to the end of its line, or as bytes. */
function nextData({ after, ends }: Sample, charset: Charset | undefined): string | undefined {
  if (after.length === 0) return ends ? "the end of the data" : undefined;
  const text = decoded(after, charset);
  const [start] = /^[^\n]{0,15}./su.exec(text)!;
  if (/[^\P{Cc}\t\r\n]|\ufffd/u.test(start) || !charset) {
    return `the byte${after.length > 1 ? "s" : ""} ${hexOf(after.subarray(0, 8))}${after.length > 8 ? " ..." : ""}`;
  }
  return quote(start) + (start.length < text.length && !start.endsWith("\n") ? "..." : "");
}

function badNumber({ detail, subject, position, end, limit }: Failure, [code, text]: Site): Evidence["badNumber"] {
  if (code === "UNEXPECTED_END") {
    const value = Number(subject ?? detail) / 8;
    const available =
      subject === undefined
        ? (value * 8 > limit - position ? limit : end) - position
        : Number(subject) - Number(detail);
    return { value, fits: (other) => other * 8 <= available && other * 16 < value };
  }
  const tested = code === "NO_MATCHING_BRANCH" ? detail : code === "ASSERTION_FAILED" ? subject : undefined;
  if (!/^(number|bigint|string)$/.test(typeof tested)) return undefined;
  const value = Number(tested);
  const isNamed = (other: number): boolean =>
    new RegExp(`\\b(${other}|x?${other.toString(16)})\\b`, "i").test(`${text} ${String(detail)}`);
  return { value, fits: (other) => (other < 256 && other * 256 <= value) || isNamed(other) };
}

/** The other alternatives that got as far as the cause, and failed in other ways. */
function tieNotes({ sites, elements }: Ranking, ties: readonly Attempt[], cause: string): string[] {
  const byDetail = new Map(ties.map((tie) => [describe(tie, sites[tie.site]).detail, tie.id]));
  byDetail.delete(cause);
  const notes = [...byDetail].map(([detail, id]) => `also tried ${elements.get(id).name}: ${detail}`);
  return notes.length > 4 ? [...notes.slice(0, 3), `also tried ${notes.length - 3} more alternatives`] : notes;
}

export function failureError(ranking: Ranking): DfdlError {
  const { cause, last, sites, surroundings } = ranking;
  const site = sites[cause.site];
  const reader = cause.reader!;
  const inLayer = reader.depth > 0;
  const ties = ranking.ties.slice(0, ranking.tieCount);
  const delimiters = [...ties, cause].map(({ detail }) => detail).filter((each) => each instanceof Delimiters);
  const listed = cause.detail instanceof Delimiters && cause.layerFault === undefined;
  const description = listed ? describeDelimiters(delimiters, ranking.hasMoreTies) : describeFailure(cause, site);
  const place = placeOf(site, ranking.elements.get(cause.id), cause.dataPosition, cause.index);
  if (cause.detail instanceof UnguardedFault) return new SchemaDefinitionError(description.detail, place);

  const delimiterCharset = delimiters.map(({ coding }) => coding.charset).find(({ unitBits }) => unitBits === 8);
  const charset = surroundings.charset ?? delimiterCharset;
  const sample = surroundings.sample(reader, cause.position);
  // An assertion or an expression is about what came before.
  const looksBack = site[0] === "ASSERTION_FAILED" || site[0] === "EXPRESSION_FAILED";
  const next = description.found !== undefined || looksBack ? undefined : nextData(sample, charset);
  const notes = next === undefined ? [] : [`found ${next}`];
  if (inLayer) notes.push(`a layer starts at that byte, and had given ${sizeText(cause.position)} of data`);
  const others = ties.filter(
    (tie) =>
      !(listed && tie.detail instanceof Delimiters) &&
      !(site[0] === "UNEXPECTED_END" && sites[tie.site][0] === site[0]),
  );
  notes.push(...tieNotes(ranking, others, description.detail));

  let code = cause.layerFault === undefined ? site[0] : "LAYER_FAILED";
  const { choiceSite, choicePosition } = ranking;
  if (choiceSite >= 0 || last !== cause) {
    const lastSite = sites[choiceSite >= 0 ? choiceSite : last.site];
    const position = choiceSite >= 0 ? choicePosition : last.dataPosition;
    const outcome = choiceSite >= 0 ? lastSite[1] : describeFailure(last, lastSite).detail;
    notes.push(`as a result, at byte ${Math.floor(position / 8)}: ${outcome}`);
    const sumsUp = choiceSite >= 0 || lastSite[0] === "LEFT_OVER_DATA";
    if (sumsUp && !inLayer && position === cause.position) code = lastSite[0];
  }

  const byteOffset = Math.floor(cause.position / 8);
  const hint = inLayer
    ? undefined
    : likelyCause({
        head: surroundings.head(),
        byteOffset,
        charset,
        marked: surroundings.marked,
        before: decoded(sample.before, charset),
        after: decoded(sample.after, charset),
        ends: sample.ends,
        delimiters,
        badText: site[0] === "INVALID_VALUE" && typeof cause.detail === "string" ? cause.detail : undefined,
        badNumber: badNumber(cause, site),
      });
  const bytes = Uint8Array.from([...sample.before, ...sample.after]);
  return new ParseError(code, description.detail, {
    ...place,
    ...(inLayer ? undefined : surroundings.textPosition(cause.position)),
    expected: description.expected,
    found: description.found ?? next,
    notes,
    hint,
    excerpt: hexDump(bytes, byteOffset - sample.before.length, byteOffset, charset?.table),
  });
}
